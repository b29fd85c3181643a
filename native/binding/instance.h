#pragma once

#include <napi.h>

#include <memory>

#include "entry/states.h"
#include "runtime/executor.h"
#include "runtime/isa.h"
#include "runtime/thread_pool.h"

namespace argand::binding {

// The addon's state for one JavaScript thread.
class Instance {
 public:
  static constexpr size_t kMaxThreads = 256;

  Isa isa = bestIsa();
  size_t threads = 1;
  std::shared_ptr<ThreadPool> pool = std::make_shared<ThreadPool>();
  Napi::FunctionReference arrayBufferConstructor, promiseConstructor;
  entry::States states;

  Executor executor() const { return {*pool, threads}; }
};

}  // namespace argand::binding
