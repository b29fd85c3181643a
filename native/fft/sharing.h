// How the plans divide their scratch memory, and share work among threads.
#pragma once

#include <algorithm>
#include <cstddef>

#include "fft/kernels.h"
#include "runtime/aligned.h"
#include "runtime/executor.h"

namespace argand::fft {

// Waking a thread takes about as long as transforming this many points, so no task is smaller.
inline constexpr size_t kTaskPoints = 16384;
// Below this many points, moving the data between cores costs more than a second core saves.
inline constexpr size_t kSharedPoints = 131072;

// Rounds a count of numbers up, so that what follows it in scratch memory starts on a cache line.
template <class Real = double>
size_t wholeLines(size_t count) {
  constexpr size_t kLine = kCacheLine / sizeof(Real);
  return (count + kLine - 1) / kLine * kLine;
}

// How many threads may work at once on this many points.
inline size_t slotsFor(size_t points, const Executor& executor) {
  return points < kSharedPoints ? 1 : std::min(executor.threads(), points / kTaskPoints);
}

template <class Work>
[[gnu::noinline]] void shareInTasks(Executor executor, Range items, size_t weight, size_t unit, Work work) {
  const size_t count = items.end - items.begin;
  const size_t size = (kTaskPoints + weight * unit - 1) / (weight * unit) * unit;
  const size_t tasks = std::max<size_t>(1, count / size);
  executor.forEach(tasks, [&](size_t task, size_t slot) {
    const size_t begin = items.begin + task * size;
    work(Range{begin, task + 1 < tasks ? begin + size : items.end}, slot);
    executor.checkpoint((task + 1.0) / tasks);
  });
}

// Calls work(range, slot) on ranges that tile `items`, each item standing for `weight` points. Every range starts a
// multiple of `unit` items in, and the last takes the remainder. Slots are below slotsFor(all the points).
template <class Work>
ARGAND_INLINE void share(const Executor& executor, Range items, size_t weight, size_t unit, const Work& work) {
  if ((items.end - items.begin) * weight < kSharedPoints) return work(items, 0);
  shareInTasks(executor, items, weight, unit, work);
}

}  // namespace argand::fft
