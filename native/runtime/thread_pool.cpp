#include "runtime/thread_pool.h"

#include <atomic>
#include <exception>
#include <system_error>

#include "runtime/float_mode.h"

namespace argand {

struct ThreadPool::Batch {
  const Task& task;
  const size_t count;
  const size_t slots;
  size_t slotsTaken = 1;  // guarded by the pool's mutex, like helpersInside
  size_t helpersInside = 0;
  std::atomic<size_t> next{0};
  std::atomic<bool> failed{false};
  std::exception_ptr failure{};

  void drain(size_t slot) noexcept {
    try {
      for (size_t index; !failed && (index = next++) < count;) task(index, slot);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
};

ThreadPool::~ThreadPool() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  batchOpened_.notify_all();
  for (std::thread& helper : helpers_) helper.join();
}

void ThreadPool::run(size_t count, size_t slots, const Task& task) {
  Batch batch{task, count, slots};
  if (slots > 1) {
    const std::lock_guard lock(mutex_);
    grow(slots - 1);
    open_.push_back(&batch);
  }
  for (size_t slot = 1; slot < slots; ++slot) batchOpened_.notify_one();
  batch.drain(0);

  std::unique_lock lock(mutex_);
  std::erase(open_, &batch);
  helperLeft_.wait(lock, [&] { return batch.helpersInside == 0; });
  if (batch.failure) std::rethrow_exception(batch.failure);
}

void ThreadPool::grow(size_t helpers) {
  try {
    while (helpers_.size() < helpers) helpers_.emplace_back(&ThreadPool::help, this);
  } catch (const std::system_error&) {
    // The system has no more threads to give. Fewer threads get the same result.
  }
}

void ThreadPool::help() {
  // A thread starts in the mode of the one that made it.
  const DefaultFloatMode mode;
  std::unique_lock lock(mutex_);
  for (;;) {
    batchOpened_.wait(lock, [&] { return stopping_ || !open_.empty(); });
    if (stopping_) return;
    Batch& batch = *open_.front();
    const size_t slot = batch.slotsTaken++;
    if (batch.slotsTaken == batch.slots) open_.erase(open_.begin());
    ++batch.helpersInside;
    lock.unlock();
    batch.drain(slot);
    lock.lock();
    if (--batch.helpersInside == 0) helperLeft_.notify_all();
  }
}

}  // namespace argand
