// Work that runs off the JavaScript thread.
#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

#include "binding/call.h"

namespace argand::binding {

// A job works only on memory that JavaScript cannot reach until it ends: its own, and the arrays made here.
class Job {
 public:
  explicit Job(const Call& call) : call_(call), arrays_(Napi::Array::New(call.env())) {}

  // Adds a zeroed typed array to the job's result.
  template <class T>
  std::span<T> output(size_t length) {
    return {static_cast<T*>(addArray(Call::arrayTypeOf<T>(), length, sizeof(T))), length};
  }

  // Adds a copy of `input` to the job's result, for work in place.
  template <class T>
  std::span<T> outputFrom(std::span<const T> input) {
    const std::span<T> copy = output<T>(input.size());
    std::ranges::copy(input, copy.begin());
    return copy;
  }

  // Queues `work`, and returns the `Job` of lib/common/jobs.ts. Its result is the array of the outputs, in order.
  Napi::Value start(std::function<void(const Executor&)> work);

 private:
  void* addArray(napi_typedarray_type type, size_t length, size_t itemBytes);

  const Call& call_;
  Napi::Array arrays_;
};

}  // namespace argand::binding
