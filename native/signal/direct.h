// Convolution term by term. Nothing is padded with zeros, which would turn an infinite tap into NaN.
#pragma once

#include "signal/pointwise.h"

namespace argand::signal::ARGAND_ISA {

// Independent sums: enough to keep two multiply-add units busy.
inline constexpr size_t kSums = 8;
template <class Real>
inline constexpr size_t kBundle = kSums * Widest<Real>::kWidth;

// Σ taps[j]·newest[−j] for j < count, with the lanes across the taps.
template <class Real>
Real oneValue(const Real* newest, const Real* taps, size_t count) {
  using Lanes = Widest<Real>;
  constexpr size_t kWidth = Lanes::kWidth;
  Lanes sums[kSums] = {};
  size_t j = 0;
  while (j + kBundle<Real> <= count) {
    for (size_t k = 0; k < kSums; ++k, j += kWidth) {
      sums[k] = mulAdd(Lanes::load(taps + j), Lanes::load(newest - j - (kWidth - 1)).reversed(), sums[k]);
    }
  }
  Real total = 0;
  if (j > 0) {
    for (size_t k = 1; k < kSums; ++k) sums[0] = sums[0] + sums[k];
    total = sumOfLanes(sums[0]);
  }
  for (; j < count; ++j) total += taps[j] * *(newest - j);
  return total;
}

// kBundle consecutive values that each use every tap, with the lanes across the values.
template <class Real>
ARGAND_INLINE void bundleOfValues(const Real* newest, const Real* taps, size_t count, Real* out) {
  using Lanes = Widest<Real>;
  Lanes sums[kSums] = {};
  for (size_t j = 0; j < count; ++j) {
    const Lanes tap = Lanes::broadcast(taps[j]);
    for (size_t k = 0; k < kSums; ++k) sums[k] = mulAdd(tap, Lanes::load(newest - j + k * Lanes::kWidth), sums[k]);
  }
  for (size_t k = 0; k < kSums; ++k) sums[k].store(out + k * Lanes::kWidth);
}

template <class Real>
void convolve(const Real* signal, size_t length, const Real* taps, size_t tapCount, size_t start, size_t count,
              Real* out) {
  const size_t end = start + count;
  for (size_t index = start; index < end;) {
    if (index + 1 >= tapCount && index + kBundle<Real> <= length && index + kBundle<Real> <= end) {
      bundleOfValues(signal + index, taps, tapCount, out + (index - start));
      index += kBundle<Real>;
    } else {
      const size_t firstTap = index < length ? 0 : index - length + 1;
      const size_t endTap = index < tapCount ? index + 1 : tapCount;
      out[index - start] = oneValue(signal + (index - firstTap), taps + firstTap, endTap - firstTap);
      ++index;
    }
  }
}

}  // namespace argand::signal::ARGAND_ISA
