// The algorithms that a Recipe chooses among.
#pragma once

#include <memory>

#include "fft/plan.h"

namespace argand::fft {

template <class Real>
std::unique_ptr<Algorithm<Real>> makeFourStep(size_t height, size_t width, const Kernels<Real>& kernels);
template <class Real>
std::unique_ptr<Algorithm<Real>> makeBluestein(size_t n, size_t length, Isa isa);

}  // namespace argand::fft
