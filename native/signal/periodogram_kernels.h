// The periodogram's loops over the samples.
#pragma once

#include <cstddef>

#include "runtime/isa.h"

namespace argand::signal::periodogram {

// The window is I₀(β·√(1 − (d/kReach)²)) at a distance of d cells. On a grid of two cells to each frequency, this β
// puts the nearest alias just past the main lobe of its transform, and the sums are right to about 1e-14.
inline constexpr size_t kReach = 8;
inline constexpr double kPi = 3.141592653589793;
inline constexpr double kBeta = 1.5 * kPi * kReach;

struct Observations {
  const double *times, *weights, *values;
  size_t count;
};

// Three interleaved complex grids of `length` cells. Each has 2·kReach more, for windows that run past its end.
struct Grids {
  double *ofValues, *ofWeights, *atDouble;
  size_t length;
};

struct KernelTable {
  // Adds each sample to the grids, so that mode k of their inverse transforms is for the frequency middle + k·step.
  void (*spread)(const Observations&, double middle, double step, const Grids&);
  // The power at one frequency. A part of the sinusoid whose variance is at most `noise` is left out of the fit.
  // The scratch has two numbers for each sample.
  double (*fit)(const Observations&, double frequency, double noise, double* scratch);
};

ARGAND_DECLARE_KERNELS(KernelTable, avx512)

}  // namespace argand::signal::periodogram
