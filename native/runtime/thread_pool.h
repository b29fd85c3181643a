#pragma once

#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace argand {

// Threads that help whoever calls run(). They start on demand and sleep when idle. The caller always works too, so
// a batch finishes even when every helper is busy with another, or none could be started.
class ThreadPool {
 public:
  using Task = std::function<void(size_t index, size_t slot)>;

  ThreadPool() = default;
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  ~ThreadPool();

  // Runs tasks 0 to count − 1 on at most `slots` threads. Several threads may call it at once.
  void run(size_t count, size_t slots, const Task& task);

 private:
  struct Batch;

  void grow(size_t helpers);
  void help();

  std::mutex mutex_;
  std::condition_variable batchOpened_;
  std::condition_variable helperLeft_;
  std::vector<Batch*> open_;  // the batches that have a free slot
  std::vector<std::thread> helpers_;
  bool stopping_ = false;
};

}  // namespace argand
