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
  Isa isa;      // a narrower set serves a matrix whose sides do not fill the widest registers
  double cost;  // roughly, instructions
};

template <class Real>
Recipe recipeFor(size_t n, Isa isa);

// The next set down, whose kernels every processor with this set can run. Isa{} is the narrowest.
inline Isa narrower(Isa isa) { return static_cast<Isa>(static_cast<int>(isa) - 1); }

// Up to this much data a table of every twiddle is faster. Beyond, reading it costs more than multiplying its factors.
inline constexpr size_t kTabulatedBytes = 128 << 10;

// The largest radix for panels that are cut from n points. When n is a multiple of 4096, all legs of a butterfly fall
// in one set of the first-level cache, which may have no more than eight ways.
inline size_t maxRadixFor(size_t n, size_t maxRadix) { return n % 4096 == 0 && maxRadix > 8 ? 8 : maxRadix; }

// The radices of a panel of this many rows, the leaves' first. Empty if a prime factor is too large for a butterfly.
std::vector<size_t> radicesFor(size_t rows, size_t maxRadix);

}  // namespace argand::fft
