// The algorithms that plans are made of.
#pragma once

#include <memory>

#include "fft/plan.h"
#include "fft/recipe.h"

namespace argand::fft {

template <class Real>
std::unique_ptr<Algorithm<Real>> makeComplex(size_t n, Isa isa);

// For that many points, or twice as many real samples. Null if no set up to `isa` has a kernel of that length.
template <class Real>
std::unique_ptr<Algorithm<Real>> makeInRegisters(size_t points, bool isReal, Isa isa);

template <class Real>
std::unique_ptr<Algorithm<Real>> makeFourStep(size_t height, size_t width, const Kernels<Real>& kernels);
template <class Real>
std::unique_ptr<Algorithm<Real>> makeBluestein(size_t n, size_t length, Isa isa);

}  // namespace argand::fft
