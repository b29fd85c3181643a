// Chooses how to transform a length, from a model of the costs. It measures nothing, so a choice always repeats.
#pragma once

#include <cstddef>
#include <vector>

#include "fft/kernels.h"

namespace argand::fft {

struct Recipe {
  enum class Method {
    direct,    // one scalar column: for lengths too short, or too nearly prime, to fill the lanes
    fourStep,  // `size` is the height of the matrix
    bluestein  // `size` is the length of the convolution
  };
  Method method;
  size_t size;
  double cost;  // roughly, instructions
};

// What the model knows of an instruction set, in one precision.
struct Machine {
  size_t lanes, maxRadix;
  size_t pointBytes;
};

template <class Real>
Machine machineOf(const Kernels<Real>& kernels) {
  return {kernels.wide.lanes, kernels.wide.maxRadix, 2 * sizeof(Real)};
}

Recipe recipeFor(size_t n, Machine machine);

// The largest radix for panels that are cut from n points. When n is a multiple of 4096, all legs of a butterfly fall
// in one set of the first-level cache, which may have no more than eight ways.
inline size_t maxRadixFor(size_t n, size_t maxRadix) { return n % 4096 == 0 ? 8 : maxRadix; }

// The radices of a panel of this many rows, the leaves' first. Empty if a prime factor is too large for a butterfly.
std::vector<size_t> radicesFor(size_t rows, size_t maxRadix);

}  // namespace argand::fft
