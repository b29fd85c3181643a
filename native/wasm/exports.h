// Tells JavaScript a module's entry points.
#pragma once

#include <type_traits>

#include "wasm/arguments.h"
#include "wasm/holds.h"
#include "wasm/job.h"

namespace argand::wasm {

class Exports {
 public:
  template <class Call, auto function>
  void add(const char* name) {
    js::declare(name, returnsOf<std::invoke_result_t<decltype(function), const Call&>>(), enter<Call, function>);
  }

 private:
  template <class Result>
  static constexpr Returns returnsOf() {
    if (std::is_void_v<Result>) return Returns::nothing;
    if (std::is_same_v<Result, bool>) return Returns::boolean;
    if (std::is_same_v<Result, Started>) return Returns::job;
    return std::is_same_v<Result, Holder> ? Returns::holder : Returns::number;
  }

  template <class Call, auto function>
  static double enter() {
    const Call call{Arguments()};
    double result = 0;
    if constexpr (std::is_arithmetic_v<decltype(function(call))>)
      result = function(call);
    else
      function(call);
    call.arguments().finish();
    return result;
  }
};

}  // namespace argand::wasm
