#include <atomic>
#include <cfenv>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <thread>
#include <vector>

#include "../backend/flush_subnormals.h"
#include "check.h"
#include "runtime/aligned.h"
#include "runtime/cache.h"
#include "runtime/executor.h"
#include "runtime/float_mode.h"
#include "runtime/job_queue.h"
#include "runtime/progress.h"
#include "runtime/thread_pool.h"

using namespace argand;

namespace {

template <class Exception, class Action>
bool throws(const Action& action) {
  try {
    action();
  } catch (const Exception&) {
    return true;
  }
  return false;
}

// Whether every task ran once, with a slot that no other task had at the time.
bool runsEachTaskOnce(const Executor& executor, size_t count) {
  std::vector<std::atomic<int>> runs(count), occupants(executor.threads());
  std::atomic<bool> shared = false;
  executor.forEach(count, [&](size_t index, size_t slot) {
    if (slot >= count || occupants.at(slot)++ > 0) shared = true;
    std::this_thread::yield();
    ++runs[index];
    --occupants[slot];
  });
  for (const auto& each : runs) {
    if (each != 1) return false;
  }
  return !shared;
}

bool hasDefaultFloatMode() {
  volatile double tiny = 0x1p-1074, one = 1;
  return tiny + tiny > 0 && one + tiny == one;
}

// Flushes subnormals and rounds upward, while it lives.
struct HostileFloatMode {
  HostileFloatMode() { flushSubnormals(true), std::fesetround(FE_UPWARD); }
  ~HostileFloatMode() { flushSubnormals(false), std::fesetround(FE_TONEAREST); }
};

struct Action final : JobQueue::Job {
  explicit Action(std::function<void()> action) : action(std::move(action)) {}
  void run() noexcept override { action(); }
  std::function<void()> action;
};

template <class Condition>
void waitUntil(const Condition& holds) {
  while (!holds()) std::this_thread::yield();
}

struct Sized {
  size_t size;
  size_t bytes() const { return size; }
};

}  // namespace

TEST(eachTaskRunsOnceInItsOwnSlot) {
  ThreadPool pool;
  for (const size_t threads : {1, 2, 5}) {
    for (const size_t count : {0, 1, 3, 100}) CHECK(runsEachTaskOnce(Executor(pool, threads), count));
  }
}

TEST(severalThreadsShareOnePool) {
  ThreadPool pool;
  std::atomic<int> correct = 0;
  std::vector<std::thread> callers;
  for (int caller = 0; caller < 4; ++caller) {
    callers.emplace_back([&] {
      for (int round = 0; round < 10; ++round) correct += runsEachTaskOnce(Executor(pool, 3), 10);
    });
  }
  for (std::thread& caller : callers) caller.join();
  CHECK(correct == 40);
}

TEST(anExceptionReachesTheCallerAndSparesThePool) {
  ThreadPool pool;
  const Executor executor(pool, 3);
  CHECK(throws<std::range_error>([&] { executor.forEach(50, [](size_t, size_t) { throw std::range_error(""); }); }));
  CHECK(runsEachTaskOnce(executor, 50));
}

TEST(aCancelledJobStartsNoFurtherTask) {
  ThreadPool pool;
  Progress progress;
  size_t started = 0;
  CHECK(throws<Cancelled>(
      [&] { Executor(pool, 1, &progress).forEach(10, [&](size_t, size_t) { progress.cancelled = ++started == 3; }); }));
  CHECK(started == 3);
}

TEST(stretchesOfProgressNest) {
  ThreadPool pool;
  Progress progress;
  Executor(pool, 1, &progress).stretch(0.5, 1).stretch(0, 0.5).checkpoint(0.5);
  CHECK(progress.fraction == 0.625);
}

TEST(theGuardSetsTheDefaultFloatModeAndRestoresTheHosts) {
  const HostileFloatMode hostile;
  CHECK(!hasDefaultFloatMode());
  {
    const DefaultFloatMode mode;
    CHECK(hasDefaultFloatMode());
  }
  CHECK(!hasDefaultFloatMode());
}

TEST(threadsDoNotInheritTheHostsFloatMode) {
  const HostileFloatMode hostile;
  std::atomic<int> arrived = 0, sound = 0;
  const auto check = [&] {
    sound += hasDefaultFloatMode();
    ++arrived;
    waitUntil([&] { return arrived == 3; });
  };
  Action job(check);
  JobQueue queue(1);
  queue.submit(job);
  ThreadPool().run(2, 2, [&](size_t, size_t) { check(); });
  // The caller's own thread is the one that is not.
  CHECK(sound == 2);
}

TEST(theQueueRunsAFewJobsAtOnceAndGivesBackThoseThatWait) {
  std::atomic<int> started = 0, ended = 0;
  std::atomic<bool> released = false;
  std::vector<Action> jobs(4, Action([&] {
                             ++started;
                             waitUntil([&] { return released.load(); });
                             ++ended;
                           }));
  JobQueue queue(2);
  for (Action& job : jobs) queue.submit(job);
  waitUntil([&] { return started >= 2; });
  CHECK(!queue.withdraw(jobs[0]) && queue.withdraw(jobs[2]));
  released = true;
  waitUntil([&] { return started == 3; });
  for (const Action& job : jobs) queue.waitFor(job);
  CHECK(ended == 3);
}

TEST(alignedMemoryStartsOnACacheLineOrThrows) {
  CHECK(reinterpret_cast<uintptr_t>(Aligned<double>(3).data()) % 64 == 0);
  CHECK(throws<std::bad_alloc>([] { Aligned<double>(SIZE_MAX / 4); }));
  CHECK(throws<std::bad_alloc>([] { Aligned<double>(SIZE_MAX / 32); }));
  Aligned<char> large((size_t{32} << 20) + 1);
  large[large.size() - 1] = 1;
  CHECK(reinterpret_cast<uintptr_t>(large.data()) % 64 == 0);
}

TEST(theCacheDropsTheOldestValueThatNobodyHolds) {
  Cache<int, Sized> cache(100);
  int made = 0;
  const auto get = [&](int key, size_t size) {
    return cache.get(key, [&] { return ++made, std::make_shared<Sized>(Sized{size}); });
  };
  const auto held = get(1, 30);
  for (const int key : {2, 3, 2, 4}) get(key, 30);
  CHECK(made == 4 && cache.bytes() == 90);
  for (const int key : {1, 2}) get(key, 30);
  CHECK(made == 4);
  get(3, 30);
  CHECK(made == 5);

  get(5, 1000);
  cache.trim();
  CHECK(cache.bytes() == 30);

  auto loan = cache.lend(get(6, 1000));
  cache.trim();
  CHECK(cache.bytes() == 1030);
  loan.reset();
  CHECK(cache.bytes() == 30);
}
