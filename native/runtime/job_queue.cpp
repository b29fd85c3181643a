#include "runtime/job_queue.h"

#include <new>
#include <system_error>

#include "runtime/float_mode.h"

namespace argand {

JobQueue::~JobQueue() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  submitted_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void JobQueue::submit(Job& job) {
  {
    const std::lock_guard lock(mutex_);
    try {
      if (threads_.size() < width_ && threads_.size() <= running_ + waiting_.size())
        threads_.emplace_back(&JobQueue::serve, this);
    } catch (const std::system_error&) {
      if (threads_.empty()) throw std::bad_alloc();
    }
    waiting_.push_back(&job);
  }
  submitted_.notify_one();
}

bool JobQueue::withdraw(Job& job) {
  const std::lock_guard lock(mutex_);
  return std::erase(waiting_, &job) > 0;
}

void JobQueue::waitFor(const Job& job) {
  std::unique_lock lock(mutex_);
  finished_.wait(lock, [&] { return !job.running_; });
}

void JobQueue::serve() {
  // A thread starts in the mode of the one that made it.
  const DefaultFloatMode mode;
  std::unique_lock lock(mutex_);
  for (;;) {
    submitted_.wait(lock, [&] { return stopping_ || !waiting_.empty(); });
    if (stopping_) return;
    Job& job = *waiting_.front();
    waiting_.pop_front();
    job.running_ = true;
    ++running_;
    lock.unlock();
    job.run();
    lock.lock();
    job.running_ = false;
    --running_;
    finished_.notify_all();
  }
}

}  // namespace argand
