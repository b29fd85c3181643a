// A stretch of a linear convolution. lib/signal/seam.ts says what each function computes.
#pragma once

#include <span>

#include "signal/transform.h"

namespace argand::signal {

// `out` takes the values from index `start` on, and must end within the full convolution. Neither input is empty.
struct Convolution {
  std::span<const double> signal, taps;
  size_t start;
  std::span<double> out;
};

void convolveDirectly(const Convolution&, Isa, const Executor&);

// Whether blocks of `step` values, and the taps, fit in a transform of `fftLength` points.
bool blocksFit(const Convolution&, size_t parts, size_t step, size_t fftLength);

bool convolveInBlocks(const Convolution&, const Transform&, size_t step, Isa, const Executor&);

}  // namespace argand::signal
