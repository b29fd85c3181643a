// Cutting a range of work into tasks.
#pragma once

#include <cstddef>

#include "isa/current.h"
#include "runtime/executor.h"

namespace argand::field::ARGAND_ISA {

// About this many multiplications make a task that is worth waking a thread for.
inline constexpr size_t kTaskProducts = size_t{1} << 14;

constexpr size_t lesser(size_t a, size_t b) { return a < b ? a : b; }

constexpr size_t greater(size_t a, size_t b) { return a < b ? b : a; }

constexpr size_t divideRoundingUp(size_t a, size_t b) { return (a + b - 1) / b; }

// Calls work(start, end, slot) on consecutive ranges of `size` items that cover [0, count), and reports progress.
template <class Work>
void forEachRange(const Executor& executor, size_t count, size_t size, const Work& work) {
  executor.forEach(divideRoundingUp(count, size), [&](size_t index, size_t slot) {
    const size_t start = index * size;
    executor.checkpoint(static_cast<double>(start) / static_cast<double>(count));
    work(start, lesser(start + size, count), slot);
  });
}

}  // namespace argand::field::ARGAND_ISA
