// Polyphase filtering: each output is the product of one row of a bank of taps with a run of samples.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/isa.h"

namespace argand::signal::polyphase {

// The `ROW_UNIT` of lib/signal/resample/seam.ts: a row's width is a multiple of this.
inline constexpr size_t kRowUnit = 8;

// Output m takes the `width` samples from ⌊t/up⌋ on and row t mod up, where t = phase + m·down. If `intervals` is not
// 0, there are instead intervals + 1 rows, which span the phases from 0 to `up` evenly, and the two nearest are
// blended.
template <class Real>
struct Bank {
  const Real* rows;
  size_t width, intervals;
  uint64_t up, down;
};

// Writes `count` outputs, all of whose samples must exist, and returns whether all are finite.
template <class Real>
using Kernel = bool (*)(const Bank<Real>&, const Real* samples, uint64_t phase, size_t count, Real* out);

struct KernelTable {
  Kernel<float> floats;
  Kernel<double> doubles;
};

ARGAND_DECLARE_KERNELS(KernelTable, avx512)

}  // namespace argand::signal::polyphase
