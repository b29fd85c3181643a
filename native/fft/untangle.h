#pragma once

#include "fft/sharing.h"

namespace argand::fft {

// Between the transform of 2·half real samples, read as `half` complex points, and their own spectrum, but for its
// two real bins, which are the sum and the difference of the first point's parts. The table is of order 2·half.
inline void untangle(const Kernels& kernels, const double* from, double* to, size_t half, const RootTable& roots,
                     Sense sense, const Executor& executor) {
  share(executor, {1, half / 2 + 1}, 2, kernels.wide.lanes,
        [&](Range bins, size_t) { kernels.untangle(from, to, half, bins, roots, sense); });
}

// Sets `sum` and `difference`, which may be where a and b came from.
inline void untangleEnds(double a, double b, double scale, double& sum, double& difference) {
  sum = (a + b) * scale;
  difference = (a - b) * scale;
}

}  // namespace argand::fft
