#pragma once

#include "fft/sharing.h"

namespace argand::fft {

// Between the transform of 2·half real samples, read as `half` complex points, and their own spectrum, but for its
// two real bins, which are the sum and the difference of the first point's parts. The table is of order 2·half.
template <class Real>
void untangle(const Kernels<Real>& kernels, const Real* from, Real* to, size_t half, const RootTable<Real>& roots,
              Sense sense, const Executor& executor) {
  share(executor, {1, half / 2 + 1}, 2, kernels.wide.lanes,
        [&](Range bins, size_t) { kernels.untangle(from, to, half, bins, roots, sense); });
}

// Sets `sum` and `difference`, which may be where a and b came from.
template <class Real>
void untangleEnds(Real a, Real b, double scale, Real& sum, Real& difference) {
  sum = (a + b) * static_cast<Real>(scale);
  difference = (a - b) * static_cast<Real>(scale);
}

}  // namespace argand::fft
