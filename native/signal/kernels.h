// The loops over one segment or block. Complex data is interleaved, and nothing needs alignment.
#pragma once

#include <cstddef>

#include "runtime/isa.h"

namespace argand::signal {

// The `Detrend` of lib/signal/seam.ts.
enum class Detrend { none, constant, linear };

// Each sample has `parts` doubles: 1 if it is real, and 2 if it is complex.
struct Kernels {
  // to = (from − its trend)·window, for `length` samples. `to` may be `from`.
  void (*taper)(const double* from, const double* window, size_t length, size_t parts, Detrend, double* to);
  // sums += from·window
  void (*addWeighted)(const double* from, const double* window, size_t length, size_t parts, double* sums);
  // sums += |x|²
  void (*addPower)(const double* x, size_t bins, double* sums);
  // sums += conj(x)·y
  void (*addCrossPower)(const double* x, const double* y, size_t bins, double* sums);
  // Copies `count` doubles, and returns whether all are finite.
  bool (*copyFinite)(const double* from, size_t count, double* to);
  // out[k] = Σ taps[j]·signal[start + k − j] for k < count, over the terms that exist. There must be one in each sum.
  void (*convolve)(const double* signal, size_t length, const double* taps, size_t tapCount, size_t start, size_t count,
                   double* out);
};

ARGAND_DECLARE_KERNELS(Kernels, avx512)

}  // namespace argand::signal
