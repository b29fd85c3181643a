// Runs work off the JavaScript thread, and settles a promise with its outcome.
#pragma once

#include <napi.h>

#include <functional>

#include "binding/instance.h"
#include "runtime/executor.h"

namespace argand::binding {

// Queues `work`, and returns the `Job` of lib/common/jobs.ts, whose result is `outputs`.
Napi::Object startInBackground(const Instance& instance, Napi::Array outputs,
                               std::function<void(const Executor&)> work);

}  // namespace argand::binding
