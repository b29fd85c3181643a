// The object through which JavaScript reaches one module.
#pragma once

#include <napi.h>

#include <type_traits>

#include "binding/arguments.h"
#include "binding/errors.h"
#include "runtime/float_mode.h"

namespace argand::binding {

class Exports {
 public:
  Exports(Napi::Object object, Instance& instance) : object_(object), instance_(instance) {}

  template <class Call, auto function>
  void add(const char* name) {
    object_.Set(name, Napi::Function::New<enter<Call, function>>(object_.Env(), name, &instance_));
  }

 private:
  template <class Call, auto function>
  static Napi::Value enter(const Napi::CallbackInfo& info) {
    const DefaultFloatMode mode;
    try {
      const Call call{Arguments(info)};
      if constexpr (std::is_void_v<decltype(function(call))>) {
        function(call);
        return {};
      } else {
        return toValue(info.Env(), function(call));
      }
    } catch (...) {
      throw toError(info.Env(), std::current_exception());
    }
  }

  static Napi::Value toValue(Napi::Env, Napi::Value value) { return value; }
  static Napi::Value toValue(Napi::Env env, bool value) { return Napi::Boolean::New(env, value); }
  static Napi::Value toValue(Napi::Env env, double value) { return Napi::Number::New(env, value); }
  static Napi::Value toValue(Napi::Env env, int value) {
    napi_value result;
    napi_create_int32(env, value, &result);
    return {env, result};
  }

  Napi::Object object_;
  Instance& instance_;
};

}  // namespace argand::binding
