// Work that runs in the background. entry/job.h says how it is used.
#pragma once

#include <functional>

#include "binding/arguments.h"

namespace argand::binding {

using Started = Napi::Value;

class Job {
 public:
  explicit Job(const Arguments& call) : call_(call), arrays_(Napi::Array::New(call.env())) {}

  void* addArray(entry::Element element, size_t length, size_t itemBytes);
  Started start(std::function<void(const Executor&)> work);

 private:
  const Arguments& call_;
  Napi::Array arrays_;
};

}  // namespace argand::binding
