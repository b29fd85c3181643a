// A job runs to its end inside the call that starts it. JavaScript makes that call in a Worker.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "runtime/aligned.h"
#include "wasm/arguments.h"

namespace argand::wasm {

struct Started {};

class Job {
 public:
  explicit Job(const Arguments&) {}

  void* addArray(entry::Element element, size_t length, size_t itemBytes);
  Started start(std::function<void(const Executor&)> work);

 private:
  struct Array {
    entry::Element element;
    size_t length;
    Aligned<std::byte> bytes;
  };
  std::vector<Array> arrays_;
};

}  // namespace argand::wasm
