#include "runtime/executor.h"

#include <algorithm>

#include "runtime/progress.h"
#include "runtime/thread_pool.h"

namespace argand {

void Executor::run(size_t count, Task task, const void* context) const {
  const auto step = [&](size_t index, size_t slot) {
    throwIfCancelled();
    task(context, index, slot);
  };
  if (threads_ > 1 && count > 1) return pool_->run(count, std::min(threads_, count), std::ref(step));
  for (size_t index = 0; index < count; ++index) step(index, 0);
}

void Executor::checkpoint(double fraction) const {
  throwIfCancelled();
  if (progress_) progress_->fraction.store(start_ + span_ * fraction, std::memory_order_relaxed);
}

void Executor::throwIfCancelled() const {
  if (progress_ && progress_->cancelled.load(std::memory_order_relaxed)) throw Cancelled();
}

}  // namespace argand
