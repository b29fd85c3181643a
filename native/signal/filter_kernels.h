// The loops of recursive filters: the `FilterKernels` of lib/signal/filter-seam.ts.
#pragma once

#include <cstddef>

#include "runtime/isa.h"

namespace argand::signal::filter {

// After each block of this many samples, a memory that holds no normal number is set to zero. Feedback would otherwise
// keep a dying signal among the subnormal numbers for ever, and some processors are a hundred times slower on those.
inline constexpr size_t kBlock = 2048;

// Second-order sections. Each has b0 b1 b2 a1 a2 in `coefficients`, and x[n − 1] x[n − 2] y[n − 1] y[n − 2] in `state`.
struct Sections {
  const double* coefficients;
  double* state;
  size_t count;
};

// `Real` is the type of the samples. The feedback is computed in doubles for both.
template <class Real>
struct Kernels {
  bool (*allFinite)(const Real* values, size_t length);
  // Filters x into out, which may be x, from the last sample if `backward`. Returns whether out is finite.
  bool (*runSections)(Sections, const Real* x, Real* out, size_t length, bool backward);
};

struct KernelTable {
  Kernels<float> floats;
  Kernels<double> doubles;
  // values[n] −= Σ a[k]·values[n − k], for each n in turn. `denominator` runs from a[order] down to a[1]. `line` starts
  // with the `order` values before these, is brought up to date, and has room for kBlock more.
  void (*feedBack)(double* values, size_t length, const double* denominator, size_t order, double* line);
};

ARGAND_DECLARE_KERNELS(KernelTable, avx512)

}  // namespace argand::signal::filter
