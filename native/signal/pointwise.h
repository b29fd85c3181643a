// The linear-time steps before and after a segment's transform.
#pragma once

#include "fft/pointwise.h"
#include "signal/kernels.h"
#include "simd/complex.h"

namespace argand::signal::ARGAND_ISA {

using fft::ARGAND_ISA::acrossPacks;
using simd::Complex;
using simd::One;
using simd::Widest;

template <class Lanes, class Real = typename Lanes::Real>
ARGAND_INLINE Real sumOfLanes(Lanes pack) {
  Real lanes[Lanes::kWidth];
  pack.store(lanes);
  for (size_t half = Lanes::kWidth / 2; half > 0; half /= 2) {
    for (size_t lane = 0; lane < half; ++lane) lanes[lane] += lanes[half + lane];
  }
  return lanes[0];
}

// A register of samples for each of their parts.
template <class Lanes, size_t kParts>
struct Samples {
  using Real = typename Lanes::Real;

  Lanes part[kParts];

  ARGAND_INLINE static Samples load(const Real* from) {
    Samples samples;
    for (size_t p = 0; p < kParts; ++p) samples.part[p] = Lanes::load(from + p * Lanes::kWidth);
    if constexpr (kParts == 2) deinterleave(samples.part[0], samples.part[1]);
    return samples;
  }
  ARGAND_INLINE void store(Real* to) {
    if constexpr (kParts == 2) interleave(part[0], part[1]);
    for (size_t p = 0; p < kParts; ++p) part[p].store(to + p * Lanes::kWidth);
  }
};

// first, first + 1, first + 2, …
template <class Lanes>
ARGAND_INLINE Lanes countingFrom(double first) {
  static constexpr typename Lanes::Real kSteps[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  static_assert(Lanes::kWidth <= sizeof kSteps / sizeof kSteps[0]);
  return Lanes::broadcast(first) + Lanes::load(kSteps);
}

// The line first + offset + slope·t, where t counts samples from the segment's centre. Measuring from the first sample
// keeps a large offset out of the sums, and leaves a constant signal exactly zero.
template <class Real, size_t kParts>
struct Trend {
  Real first[kParts] = {}, offset[kParts] = {}, slope[kParts] = {};
};

template <size_t kParts, bool kSloped, class Real>
Trend<Real, kParts> fitTrend(const Real* from, size_t length) {
  // Enough independent sums to hide an addition's latency.
  constexpr size_t kChains = 4 / kParts;
  const double centre = (length - 1) / 2.0;
  Trend<Real, kParts> trend;
  for (size_t p = 0; p < kParts; ++p) trend.first[p] = from[p];

  const auto accumulate = [&]<class Lanes>(size_t index, Lanes* sums, Lanes* moments) ARGAND_INLINE_LAMBDA {
    const auto samples = Samples<Lanes, kParts>::load(from + kParts * index);
    for (size_t p = 0; p < kParts; ++p) {
      const Lanes rise = samples.part[p] - Lanes::broadcast(trend.first[p]);
      sums[p] = sums[p] + rise;
      if constexpr (kSloped) moments[p] = mulAdd(rise, countingFrom<Lanes>(index - centre), moments[p]);
    }
  };
  Widest<Real> sums[kChains][kParts] = {}, moments[kChains][kParts] = {};
  One<Real> tailSums[kParts] = {}, tailMoments[kParts] = {};
  size_t index = 0;
  while (index + kChains * Widest<Real>::kWidth <= length) {
    for (size_t chain = 0; chain < kChains; ++chain, index += Widest<Real>::kWidth)
      accumulate(index, sums[chain], moments[chain]);
  }
  for (; index < length; ++index) accumulate(index, tailSums, tailMoments);

  const double n = length, sumOfSquares = n * (n * n - 1) / 12;
  for (size_t p = 0; p < kParts; ++p) {
    double sum = tailSums[p].raw, moment = tailMoments[p].raw;
    for (size_t chain = 0; chain < kChains; ++chain)
      sum += sumOfLanes(sums[chain][p]), moment += sumOfLanes(moments[chain][p]);
    trend.offset[p] = sum / n;
    if (kSloped && length > 1) trend.slope[p] = moment / sumOfSquares;
  }
  return trend;
}

template <size_t kParts, Detrend kDetrend, class Real>
void taperSamples(const Real* from, const Real* window, size_t length, Real* to) {
  constexpr bool kSloped = kDetrend == Detrend::linear;
  const Trend<Real, kParts> trend =
      kDetrend == Detrend::none ? Trend<Real, kParts>() : fitTrend<kParts, kSloped>(from, length);
  const double centre = (length - 1) / 2.0;
  acrossPacks<Real>({0, length}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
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

template <class Real>
void taper(const Real* from, const Real* window, size_t length, size_t parts, Detrend detrend, Real* to) {
  using enum Detrend;
  constexpr decltype(&taperSamples<1, none, Real>) kTapers[2][3] = {
      {taperSamples<1, none>, taperSamples<1, constant>, taperSamples<1, linear>},
      {taperSamples<2, none>, taperSamples<2, constant>, taperSamples<2, linear>}};
  kTapers[parts - 1][static_cast<size_t>(detrend)](from, window, length, to);
}

template <size_t kParts, class Real>
void addWeightedSamples(const Real* from, const Real* window, size_t length, Real* sums) {
  acrossPacks<Real>({0, length}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
    const auto samples = Samples<Lanes, kParts>::load(from + kParts * index);
    auto total = Samples<Lanes, kParts>::load(sums + kParts * index);
    for (size_t p = 0; p < kParts; ++p)
      total.part[p] = mulAdd(samples.part[p], Lanes::load(window + index), total.part[p]);
    total.store(sums + kParts * index);
  });
}

template <class Real>
void addWeighted(const Real* from, const Real* window, size_t length, size_t parts, Real* sums) {
  (parts == 2 ? addWeightedSamples<2, Real> : addWeightedSamples<1, Real>)(from, window, length, sums);
}

template <class Real>
void addPower(const Real* x, size_t bins, Real* sums) {
  acrossPacks<Real>({0, bins}, [&]<class Lanes>(Lanes, size_t bin) ARGAND_INLINE_LAMBDA {
    (Lanes::load(sums + bin) + Complex<Lanes>::loadInterleaved(x + 2 * bin).norm()).store(sums + bin);
  });
}

template <class Real>
void addCrossPower(const Real* x, const Real* y, size_t bins, Real* sums) {
  acrossPacks<Real>({0, bins}, [&]<class Lanes>(Lanes, size_t bin) ARGAND_INLINE_LAMBDA {
    using Bins = Complex<Lanes>;
    const Bins product = mulConj(Bins::loadInterleaved(y + 2 * bin), Bins::loadInterleaved(x + 2 * bin));
    (Bins::loadInterleaved(sums + 2 * bin) + product).storeInterleaved(sums + 2 * bin);
  });
}

// x − x is 0 if x is finite, and otherwise NaN.
template <class Real>
bool copyFinite(const Real* from, size_t count, Real* to) {
  Widest<Real> wide{};
  Real rest = 0;
  acrossPacks<Real>({0, count}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
    const Lanes values = Lanes::load(from + index);
    if constexpr (Lanes::kWidth > 1)
      wide = wide + (values - values);
    else
      rest += (values - values).raw;
    values.store(to + index);
  });
  return sumOfLanes(wide) + rest == 0;
}

}  // namespace argand::signal::ARGAND_ISA
