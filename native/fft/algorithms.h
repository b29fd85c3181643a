// The algorithms that a Recipe chooses among.
#pragma once

#include <memory>

#include "fft/plan.h"

namespace argand::fft {

std::unique_ptr<Algorithm> makeTwoStep(size_t height, size_t width, const Kernels& kernels);
std::unique_ptr<Algorithm> makeBluestein(size_t n, size_t length, Isa isa);

}  // namespace argand::fft
