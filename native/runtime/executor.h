// What a kernel knows of the call that runs it: its threads, and whether anyone still wants the result.
#pragma once

#include <cstddef>

#include "runtime/inline.h"

namespace argand {

class ThreadPool;
struct Progress;

// Thrown by Executor::checkpoint to unwind a cancelled job.
struct Cancelled {};

class Executor {
 public:
  using Task = void (*)(const void* context, size_t index, size_t slot);

  // Runs everything on the calling thread.
  ARGAND_INLINE Executor() {}
  ARGAND_INLINE Executor(ThreadPool& pool, size_t threads, Progress* progress = nullptr)
      : pool_(&pool), threads_(threads), progress_(progress) {}

  ARGAND_INLINE size_t threads() const { return threads_; }

  // Calls task(index, slot) for each index below count, in any order, and returns when all are done. Tasks that run
  // at the same time have different slots, each below min(threads(), count), so a slot can own scratch memory.
  // The first exception is rethrown, and a cancelled job starts no further task.
  // For results to repeat, `count` must depend on the size of the work alone.
  template <class Function>
  ARGAND_INLINE void forEach(size_t count, const Function& task) const {
    run(count, &call<Function>, &task);
  }

  // Records the fraction of the job that is done, and throws Cancelled if it is not wanted. Any thread may call it.
  void checkpoint(double fraction) const;

  // The same threads, for the stretch [from, to] of this executor's progress.
  ARGAND_INLINE Executor stretch(double from, double to) const {
    Executor part = *this;
    part.start_ = start_ + span_ * from;
    part.span_ = span_ * (to - from);
    return part;
  }

  // The same job on the calling thread alone: for work too small to share, or already inside a task.
  ARGAND_INLINE Executor serial() const {
    Executor alone = *this;
    alone.threads_ = 1;
    return alone;
  }

 private:
  template <class Function>
  static void call(const void* task, size_t index, size_t slot) {
    (*static_cast<const Function*>(task))(index, slot);
  }
  void run(size_t count, Task task, const void* context) const;
  void throwIfCancelled() const;

  ThreadPool* pool_ = nullptr;
  size_t threads_ = 1;
  Progress* progress_ = nullptr;
  double start_ = 0;
  double span_ = 1;
};

}  // namespace argand
