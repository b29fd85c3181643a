// The linear-time steps before and after a segment's transform.
#pragma once

#include "fft/pointwise.h"
#include "signal/kernels.h"
#include "simd/complex.h"

namespace argand::signal::ARGAND_ISA {

using fft::ARGAND_ISA::acrossLanes;
using simd::Complex;
using simd::Doubles;

// A register of samples for each of their parts.
template <class Lanes, size_t kParts>
struct Samples {
  Lanes part[kParts];

  ARGAND_INLINE static Samples load(const double* from) {
    Samples samples;
    for (size_t p = 0; p < kParts; ++p) samples.part[p] = Lanes::load(from + p * Lanes::kWidth);
    if constexpr (kParts == 2) deinterleave(samples.part[0], samples.part[1]);
    return samples;
  }
  ARGAND_INLINE void store(double* to) {
    if constexpr (kParts == 2) interleave(part[0], part[1]);
    for (size_t p = 0; p < kParts; ++p) part[p].store(to + p * Lanes::kWidth);
  }
};

// first, first + 1, first + 2, …
template <class Lanes>
ARGAND_INLINE Lanes countingFrom(double first) {
  constexpr double kSteps[] = {0, 1, 2, 3, 4, 5, 6, 7};
  static_assert(Lanes::kWidth <= sizeof kSteps / sizeof(double));
  return Lanes::broadcast(first) + Lanes::load(kSteps);
}

// The line first + offset + slope·t, where t counts samples from the segment's centre. Measuring from the first sample
// keeps a large offset out of the sums, and leaves a constant signal exactly zero.
template <size_t kParts>
struct Trend {
  double first[kParts] = {}, offset[kParts] = {}, slope[kParts] = {};
};

template <size_t kParts, bool kSloped>
Trend<kParts> fitTrend(const double* from, size_t length) {
  // Enough independent sums to hide an addition's latency.
  constexpr size_t kChains = 4 / kParts;
  const double centre = (length - 1) / 2.0;
  Trend<kParts> trend;
  for (size_t p = 0; p < kParts; ++p) trend.first[p] = from[p];

  const auto accumulate = [&]<class Lanes>(size_t index, Lanes* sums, Lanes* moments) ARGAND_INLINE_LAMBDA {
    const auto samples = Samples<Lanes, kParts>::load(from + kParts * index);
    for (size_t p = 0; p < kParts; ++p) {
      const Lanes rise = samples.part[p] - Lanes::broadcast(trend.first[p]);
      sums[p] = sums[p] + rise;
      if constexpr (kSloped) moments[p] = mulAdd(rise, countingFrom<Lanes>(index - centre), moments[p]);
    }
  };
  Doubles sums[kChains][kParts] = {}, moments[kChains][kParts] = {};
  simd::Scalar tailSums[kParts] = {}, tailMoments[kParts] = {};
  size_t index = 0;
  while (index + kChains * Doubles::kWidth <= length) {
    for (size_t chain = 0; chain < kChains; ++chain, index += Doubles::kWidth)
      accumulate(index, sums[chain], moments[chain]);
  }
  for (; index < length; ++index) accumulate(index, tailSums, tailMoments);

  const double n = length, sumOfSquares = n * (n * n - 1) / 12;
  for (size_t p = 0; p < kParts; ++p) {
    double sum = tailSums[p].raw, moment = tailMoments[p].raw;
    for (size_t chain = 0; chain < kChains; ++chain) sum += sums[chain][p].sum(), moment += moments[chain][p].sum();
    trend.offset[p] = sum / n;
    if (kSloped && length > 1) trend.slope[p] = moment / sumOfSquares;
  }
  return trend;
}

template <size_t kParts, Detrend kDetrend>
void taperSamples(const double* from, const double* window, size_t length, double* to) {
  constexpr bool kSloped = kDetrend == Detrend::linear;
  const Trend<kParts> trend = kDetrend == Detrend::none ? Trend<kParts>() : fitTrend<kParts, kSloped>(from, length);
  const double centre = (length - 1) / 2.0;
  acrossLanes({0, length}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
    auto samples = Samples<Lanes, kParts>::load(from + kParts * index);
    for (size_t p = 0; p < kParts; ++p) {
      Lanes& value = samples.part[p];
      if (kDetrend != Detrend::none)
        value = value - Lanes::broadcast(trend.first[p]) - Lanes::broadcast(trend.offset[p]);
      if (kSloped) value = negMulAdd(Lanes::broadcast(trend.slope[p]), countingFrom<Lanes>(index - centre), value);
      value = value * Lanes::load(window + index);
    }
    samples.store(to + kParts * index);
  });
}

inline void taper(const double* from, const double* window, size_t length, size_t parts, Detrend detrend, double* to) {
  using enum Detrend;
  constexpr decltype(&taperSamples<1, none>) kTapers[2][3] = {
      {taperSamples<1, none>, taperSamples<1, constant>, taperSamples<1, linear>},
      {taperSamples<2, none>, taperSamples<2, constant>, taperSamples<2, linear>}};
  kTapers[parts - 1][static_cast<size_t>(detrend)](from, window, length, to);
}

template <size_t kParts>
void addWeightedSamples(const double* from, const double* window, size_t length, double* sums) {
  acrossLanes({0, length}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
    const auto samples = Samples<Lanes, kParts>::load(from + kParts * index);
    auto total = Samples<Lanes, kParts>::load(sums + kParts * index);
    for (size_t p = 0; p < kParts; ++p)
      total.part[p] = mulAdd(samples.part[p], Lanes::load(window + index), total.part[p]);
    total.store(sums + kParts * index);
  });
}

inline void addWeighted(const double* from, const double* window, size_t length, size_t parts, double* sums) {
  (parts == 2 ? addWeightedSamples<2> : addWeightedSamples<1>)(from, window, length, sums);
}

inline void addPower(const double* x, size_t bins, double* sums) {
  acrossLanes({0, bins}, [&]<class Lanes>(Lanes, size_t bin) ARGAND_INLINE_LAMBDA {
    (Lanes::load(sums + bin) + Complex<Lanes>::loadInterleaved(x + 2 * bin).norm()).store(sums + bin);
  });
}

inline void addCrossPower(const double* x, const double* y, size_t bins, double* sums) {
  acrossLanes({0, bins}, [&]<class Lanes>(Lanes, size_t bin) ARGAND_INLINE_LAMBDA {
    using Bins = Complex<Lanes>;
    const Bins product = mulConj(Bins::loadInterleaved(y + 2 * bin), Bins::loadInterleaved(x + 2 * bin));
    (Bins::loadInterleaved(sums + 2 * bin) + product).storeInterleaved(sums + 2 * bin);
  });
}

inline bool copyFinite(const double* from, size_t count, double* to) {
  unsigned spoiled = 0;
  acrossLanes({0, count}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
    const Lanes values = Lanes::load(from + index);
    spoiled |= (~(abs(values) < Lanes::broadcast(__builtin_inf()))).bits();
    values.store(to + index);
  });
  return spoiled == 0;
}

}  // namespace argand::signal::ARGAND_ISA
