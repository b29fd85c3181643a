// A stretch of a linear convolution. lib/signal/seam.ts says what each function computes.
#pragma once

#include <span>

#include "signal/transform.h"

namespace argand::signal {

// `out` takes the values from index `start` on, and must end within the full convolution. Neither input is empty.
template <class Real>
struct Convolution {
  std::span<const Real> signal, taps;
  size_t start;
  std::span<Real> out;
};

template <class Real>
void convolveDirectly(const Convolution<Real>&, Isa, const Executor&);

// Whether blocks of `step` values, and the taps, fit in a transform of `fftLength` points.
template <class Real>
bool blocksFit(const Convolution<Real>&, size_t parts, size_t step, size_t fftLength);

template <class Real>
bool convolveInBlocks(const Convolution<Real>&, const Transform<Real>&, size_t step, Isa, const Executor&);

}  // namespace argand::signal
