#include "fft/unit_roots.h"

#include <cmath>
#include <cstdint>
#include <utility>

namespace argand::fft {

Root unitRoot(size_t k, size_t n) {
  constexpr double kQuarterPi = 0.7853981633974483, kQuarterPiTail = 3.061616997868383e-17;

  // Fold the angle into the first octant, in integers. It is then (π/4)·units/n.
  const uint64_t eighths = uint64_t{8} * (k % n);
  const uint64_t octant = eighths / n;
  const double units = static_cast<double>(octant % 2 ? n - eighths % n : eighths % n);

  // The head of π/(4n) has 24 bits, so its products with n and with `units` are exact.
  const double head = static_cast<float>(kQuarterPi / n);
  const double tail = (kQuarterPi - head * n + kQuarterPiTail) / n;
  const double angle = units * head + units * tail;
  const double rest = units * head - angle + units * tail;

  const double roughCos = std::cos(angle), roughSin = std::sin(angle);
  double cos = roughCos - rest * roughSin, sin = roughSin + rest * roughCos;
  if (units == n) cos = sin = std::sqrt(0.5);
  if ((octant + 1) & 2) std::swap(cos, sin);
  return {(octant + 2) & 4 ? -cos : cos, octant & 4 ? sin : -sin};
}

template <class Real>
RootTable<Real>::RootTable(size_t n) {
  // A fine table that spans at most 1/64 of the circle keeps w^k − 1 below 0.1.
  while (4 * step() * step() <= n && 128 * step() <= n) ++shift_;
  coarse_ = Aligned<RootOf<Real>>((n - 1) / step() + 1);
  for (size_t index = 0; index < coarse_.size(); ++index) coarse_[index] = rounded<Real>(unitRoot(index * step(), n));

  fineRe_ = Aligned<Real>(step() + kOverhang);
  fineIm_ = Aligned<Real>(step() + kOverhang);
  for (size_t k = 0; k < fineRe_.size(); ++k) {
    const Root w = unitRoot(k, n);
    // cos − 1 = −sin²/(1 + cos), which does not cancel.
    fineRe_[k] = w.re > 0.5 ? -w.im * w.im / (1 + w.re) : w.re - 1;
    fineIm_[k] = w.im;
  }
}

template class RootTable<float>;
template class RootTable<double>;

}  // namespace argand::fft
