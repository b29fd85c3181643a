// Convolution term by term. Nothing is padded with zeros, which would turn an infinite tap into NaN.
#pragma once

#include "isa/current.h"

namespace argand::signal::ARGAND_ISA {

using simd::Doubles;

// Independent sums: enough to keep two multiply-add units busy.
inline constexpr size_t kSums = 8;
inline constexpr size_t kBundle = kSums * Doubles::kWidth;

// Σ taps[j]·newest[−j] for j < count, with the lanes across the taps.
inline double oneValue(const double* newest, const double* taps, size_t count) {
  constexpr size_t kWidth = Doubles::kWidth;
  Doubles sums[kSums] = {};
  size_t j = 0;
  while (j + kBundle <= count) {
    for (size_t k = 0; k < kSums; ++k, j += kWidth) {
      sums[k] = mulAdd(Doubles::load(taps + j), Doubles::load(newest - j - (kWidth - 1)).reversed(), sums[k]);
    }
  }
  double total = 0;
  if (j > 0) {
    for (const Doubles& sum : sums) total += sum.sum();
  }
  for (; j < count; ++j) total += taps[j] * *(newest - j);
  return total;
}

// kBundle consecutive values that each use every tap, with the lanes across the values.
ARGAND_INLINE void bundleOfValues(const double* newest, const double* taps, size_t count, double* out) {
  Doubles sums[kSums] = {};
  for (size_t j = 0; j < count; ++j) {
    const Doubles tap = Doubles::broadcast(taps[j]);
    for (size_t k = 0; k < kSums; ++k) sums[k] = mulAdd(tap, Doubles::load(newest - j + k * Doubles::kWidth), sums[k]);
  }
  for (size_t k = 0; k < kSums; ++k) sums[k].store(out + k * Doubles::kWidth);
}

inline void convolve(const double* signal, size_t length, const double* taps, size_t tapCount, size_t start,
                     size_t count, double* out) {
  const size_t end = start + count;
  for (size_t index = start; index < end;) {
    if (index + 1 >= tapCount && index + kBundle <= length && index + kBundle <= end) {
      bundleOfValues(signal + index, taps, tapCount, out + (index - start));
      index += kBundle;
    } else {
      const size_t firstTap = index < length ? 0 : index - length + 1;
      const size_t endTap = index < tapCount ? index + 1 : tapCount;
      out[index - start] = oneValue(signal + (index - firstTap), taps + firstTap, endTap - firstTap);
      ++index;
    }
  }
}

}  // namespace argand::signal::ARGAND_ISA
