// The step that gives the real FFT from a complex one of half the length; pointwise.h derives it.
#pragma once

#include "fft/sharing.h"

namespace argand::fft {

// (1 − i·w^k)/2, for the root w of order n.
inline Root untanglingWeight(size_t k, size_t n) {
  const Root w = unitRoot(k, n);
  return {(1 + w.im) / 2, -w.re / 2};
}

// Between the transform of n real samples, read as n/2 complex points, and their own spectrum.
template <class Real>
class Untangler {
 public:
  // A table of every weight takes half the memory of the samples. Without one, the tables have about √n entries.
  Untangler(size_t n, bool tabulated, const Kernels<Real>& kernels) : kernels_(kernels), half_(n / 2), roots_(n) {
    if (!tabulated) return;
    const size_t lanes = kernels.wide.lanes;
    weights_ = Aligned<Real>(half_ / 2 / lanes * 2 * lanes);
    for (size_t at = 0; at < weights_.size(); at += 2 * lanes)
      writeRow(&weights_[at], lanes, [&](size_t point) { return untanglingWeight(1 + at / 2 + point, n); });
  }

  // Bin 0 of the spectrum is real, and so is the top bin, which lies at `top`. It may work in place.
  void toBins(Real* data, size_t top, const Executor& executor) const {
    pairs(data, data, false, executor);
    const Real a = data[0], b = data[1];
    data[0] = a + b;
    data[top] = a - b;
  }
  // The unscaled inverse transform of the result is half of that of the spectrum.
  void fromBins(const Real* from, size_t top, Real* to, const Executor& executor) const {
    pairs(from, to, true, executor);
    const Real a = from[0], b = from[top];
    to[0] = (a + b) / 2;
    to[1] = (a - b) / 2;
  }

  size_t bytes() const { return roots_.bytes() + weights_.bytes(); }

 private:
  ARGAND_INLINE void pairs(const Real* from, Real* to, bool inverse, const Executor& executor) const {
    share(executor, {1, half_ / 2 + 1}, 2, kernels_.wide.lanes, [=, this](Range bins, size_t) {
      kernels_.untangle(from, to, half_, bins, roots_, weights_.data(), inverse);
    });
  }

  const Kernels<Real>& kernels_;
  size_t half_;
  RootTable<Real> roots_;
  Aligned<Real> weights_;
};

}  // namespace argand::fft
