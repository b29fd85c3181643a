// The linear-time steps around a complex transform.
#pragma once

#include "fft/butterflies.h"

namespace argand::fft::ARGAND_ISA {

// Calls body(Lanes(), index) across a range: on whole registers first, then on single items.
template <class Wide = simd::Doubles, class Single = simd::Scalar, class Body>
ARGAND_INLINE void acrossLanes(Range range, const Body& body) {
  size_t index = range.begin;
  for (; index + Wide::kWidth <= range.end; index += Wide::kWidth) body(Wide(), index);
  for (; index < range.end; ++index) body(Single(), index);
}

// The same with packs of floats or doubles.
template <class Real, class Body>
ARGAND_INLINE void acrossPacks(Range range, const Body& body) {
  acrossLanes<simd::Widest<Real>, simd::One<Real>>(range, body);
}

// The real FFT by a complex one of half the length (Cooley, Lewis and Welch 1970). Let Z be the transform of the
// samples paired up, and Z' = conj Z[half − k]. The even samples have the transform (Z[k] + Z')/2 and the odd ones
// (Z[k] − Z')/2i, so
//   X[k] = Z' + t   and   X[half − k] = conj(Z[k] − t),   where t = (Z[k] − Z')·(1 − i·w^k)/2.
// The same steps with the conjugate of that weight give Z from X.
template <bool kInverse, class Lanes>
ARGAND_INLINE void untanglePair(Complex<Lanes>& low, Complex<Lanes>& high, Complex<Lanes> weight) {
  const Complex<Lanes> difference{low.re - high.re, low.im + high.im};
  const Complex<Lanes> t = kInverse ? mulConj(difference, weight) : difference * weight;
  const Complex<Lanes> newLow{high.re + t.re, t.im - high.im};
  high = {low.re - t.re, t.im - low.im};
  low = newLow;
}

// A bin that is its own partner has the weight 0, and is written twice, alike.
template <bool kInverse, class Real>
void untangleBins(const Real* from, Real* to, size_t half, Range bins, const RootTable<Real>& roots,
                  const Real* weights) {
  acrossPacks<Real>(bins, [&]<class Lanes>(Lanes, size_t k) ARGAND_INLINE_LAMBDA {
    Complex<Lanes> weight;
    if (Lanes::kWidth > 1 && weights) {
      weight = Complex<Lanes>::loadSplit(weights + 2 * (k - 1));
    } else {
      constexpr auto kOrder = [](size_t lane) { return pointIn<Real>(lane, Lanes::kWidth); };
      const Complex<Lanes> w = consecutive<Lanes>(roots, k) * Lanes::broadcast(0.5);
      weight = {Lanes::template shuffle<kOrder>(w.im, w.im) + Lanes::broadcast(0.5),
                -Lanes::template shuffle<kOrder>(w.re, w.re)};
    }
    const size_t mirror = half - k - (Lanes::kWidth - 1);
    Complex<Lanes> low = loadPoints<Lanes>(from + 2 * k), high = loadPoints<Lanes>(from + 2 * mirror).reversed();
    untanglePair<kInverse>(low, high, weight);
    storePoints(high.reversed(), to + 2 * mirror);
    storePoints(low, to + 2 * k);
  });
}

template <class Real>
void untangle(const Real* from, Real* to, size_t half, Range bins, const RootTable<Real>& roots, const Real* weights,
              bool inverse) {
  (inverse ? untangleBins<true, Real> : untangleBins<false, Real>)(from, to, half, bins, roots, weights);
}

template <class Real>
void multiply(const Real* from, const Real* factors, Real* to, Range points, Sense sense) {
  acrossPacks<Real>(points, [&]<class Lanes>(Lanes, size_t k) ARGAND_INLINE_LAMBDA {
    const auto z = loadPoints<Lanes>(from + 2 * k), w = loadPoints<Lanes>(factors + 2 * k);
    storePoints((sense.inverse ? mulConj(z, w) : z * w) * Lanes::broadcast(sense.scale), to + 2 * k);
  });
}

// The compiler vectorises this loop.
template <class Real>
void widen(const float* from, Real* to, size_t count) {
  for (size_t index = 0; index < count; ++index) to[index] = from[index];
}

}  // namespace argand::fft::ARGAND_ISA
