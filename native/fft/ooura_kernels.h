// The table through which an OouraPlan calls its kernels.
#pragma once

#include "fft/kernels.h"

namespace argand::fft::ooura {

// In-place split radix on `rows` registers of points; see split_radix.h.
struct SplitRadixKernels {
  size_t lanes;
  void (*top)(double* data, size_t rows, Range butterflies, const RootTable<double>&, bool inverse);
  void (*pass)(double* block, size_t rows, Range butterflies, const RootTable<double>&, size_t n);
  void (*block)(double* block, size_t rows, const RootTable<double>&, size_t n);
  void (*finish)(double* data, size_t rows, Range tiles, const RootTable<double>&, Sense);
};

struct Kernels {
  SplitRadixKernels wide, scalar;

  // The steps before and after the real transform inside a cosine transform of n samples; see cosine_steps.h.
  void (*foldNeighbours)(double* data, size_t n, bool inverse);
  void (*rotateMirrored)(double* data, size_t n, const RootTable<double>&, Sense);
};

ARGAND_DECLARE_KERNELS(Kernels, avx512)

}  // namespace argand::fft::ooura
