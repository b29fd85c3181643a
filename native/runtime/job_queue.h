#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <mutex>
#include <thread>
#include <vector>

namespace argand {

// Runs jobs in the background, first come first served, on threads that start on demand and sleep when idle.
// Any thread may call any method.
class JobQueue {
 public:
  class Job {
   public:
    virtual void run() noexcept = 0;

   protected:
    ~Job() = default;

   private:
    friend JobQueue;
    bool running_ = false;  // guarded by the queue's mutex
  };

  // At most `width` jobs run at once.
  explicit JobQueue(size_t width) : width_(width) {}
  ~JobQueue();

  // The job must live until it is withdrawn or has run. Throws std::bad_alloc if there is no thread to run it.
  void submit(Job& job);

  // Takes a job out of the queue, and says whether it was still there.
  bool withdraw(Job& job);

  // Returns once `job` is not running.
  void waitFor(const Job& job);

 private:
  void serve();

  const size_t width_;
  std::mutex mutex_;
  std::condition_variable submitted_, finished_;
  std::deque<Job*> waiting_;
  std::vector<std::thread> threads_;
  size_t running_ = 0;
  bool stopping_ = false;
};

}  // namespace argand
