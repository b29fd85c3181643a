// The linear-time steps that turn a Fourier transform into a cosine or sine transform. dct_steps.h derives them.
#pragma once

#include "fft/kernels.h"

namespace argand::fft {

// A transform of type 1 to 4, as SciPy defines it.
struct DctForm {
  unsigned type;
  bool isSine;
  // Whether to weight by √2 an end that the transform counts half as often as the rest, which makes it orthogonal.
  bool isOrthogonal;
  double scale;
};

template <class Real>
struct DctTables {
  RootTable<Real> roots;
  Root quarter;  // for type 4, the fourth root of the table's own
};

// A step reads and writes sequences of n numbers, or their n/2 + 1 bins. It cannot work in place.
template <class Real>
using DctStep = void (*)(const Real* from, Real* to, size_t n, DctForm, const DctTables<Real>&);

template <class Real>
struct DctSteps {
  DctStep<Real> before, after;
};

template <class Real>
struct DctKernels {
  size_t lanes;
  // Around a real transform for type 2, an inverse real one for type 3, and a complex one of n/2 points for type 4.
  DctSteps<Real> ofType[3];
  // Types 2 and 3 on the panels of a LanePlan.
  DctSteps<Real> acrossLanes[2];
  // The whole of types 2 and 3 for n = 8, on a multiple of eight sequences. It may work in place.
  void (*ofEight)(const Real* input, Real* output, size_t count, DctForm);
};

namespace dct {

struct KernelTable {
  DctKernels<float> floats;
  DctKernels<double> doubles;
};

ARGAND_DECLARE_KERNELS(KernelTable, avx512)

template <class Real>
const DctKernels<Real>& kernelsFor(Isa isa) {
  if constexpr (sizeof(Real) == sizeof(double))
    return kernelsFor(isa).doubles;
  else
    return kernelsFor(isa).floats;
}

}  // namespace dct
}  // namespace argand::fft
