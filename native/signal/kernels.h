// The loops over one segment or block. Complex data is interleaved, and nothing needs alignment.
#pragma once

#include <cstddef>

#include "runtime/isa.h"

namespace argand::signal {

// The `Detrend` of lib/signal/seam.ts.
enum class Detrend { none, constant, linear };

// Each sample has `parts` numbers: 1 if it is real, and 2 if it is complex.
template <class Real>
struct Kernels {
  // to = (from − its trend)·window, for `length` samples. `to` may be `from`.
  void (*taper)(const Real* from, const Real* window, size_t length, size_t parts, Detrend, Real* to);
  // sums += |x|²
  void (*addPower)(const Real* x, size_t bins, Real* sums);
  // sums += conj(x)·y
  void (*addCrossPower)(const Real* x, const Real* y, size_t bins, Real* sums);
  // Copies `count` numbers, and returns whether all are finite.
  bool (*copyFinite)(const Real* from, size_t count, Real* to);
  // out[k] = Σ taps[j]·signal[start + k − j] for k < count, over the terms that exist. There must be one in each sum.
  void (*convolve)(const Real* signal, size_t length, const Real* taps, size_t tapCount, size_t start, size_t count,
                   Real* out);
};

struct KernelTable {
  Kernels<float> floats;
  Kernels<double> doubles;
  // sums += from·window
  void (*addWeighted)(const double* from, const double* window, size_t length, size_t parts, double* sums);
};

ARGAND_DECLARE_KERNELS(KernelTable, avx512)

template <class Real>
const Kernels<Real>& kernelsFor(Isa isa) {
  if constexpr (sizeof(Real) == sizeof(double))
    return kernelsFor(isa).doubles;
  else
    return kernelsFor(isa).floats;
}

}  // namespace argand::signal
