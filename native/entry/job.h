// Work that runs off the JavaScript thread.
#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <utility>

#include "entry/call.h"

namespace argand::entry {

// The `Job` of lib/common/jobs.ts, whose result is the array of the job's outputs, in order.
using host::Started;

// A job works only on memory that JavaScript cannot reach until it ends: its own, and the arrays made here.
class Job {
 public:
  explicit Job(const Call& call) : job_(call.arguments()) {}

  // Adds a zeroed typed array to the job's result.
  template <class T>
  std::span<T> output(size_t length) {
    return {static_cast<T*>(job_.addArray(elementOf<T>(), length, sizeof(T))), length};
  }

  // Adds a copy of `input` to the job's result, for work in place.
  template <class T>
  std::span<T> outputFrom(std::span<const T> input) {
    const std::span<T> copy = output<T>(input.size());
    std::ranges::copy(input, copy.begin());
    return copy;
  }

  Started start(std::function<void(const Executor&)> work) { return job_.start(std::move(work)); }

 private:
  host::Job job_;
};

}  // namespace argand::entry
