#pragma once

#include <napi.h>

#include <memory>
#include <vector>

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

  Executor executor() const { return {*pool, threads}; }

  // This instance's one object of type T, made at first use. A module keeps its caches in one.
  template <class T>
  T& state() {
    static const char kTag = 0;
    for (const Slot& slot : slots_) {
      if (slot.tag == &kTag) return *static_cast<T*>(slot.value.get());
    }
    return *static_cast<T*>(slots_.emplace_back(Slot{&kTag, std::make_shared<T>()}).value.get());
  }

 private:
  struct Slot {
    const void* tag;
    std::shared_ptr<void> value;
  };
  std::vector<Slot> slots_;
};

}  // namespace argand::binding
