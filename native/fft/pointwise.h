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

// The real FFT by a complex one of half the length (Cooley, Lewis and Welch 1970).
// With Z the transform of the samples paired up, the even samples have the transform E = (Z[k] + Z*[half − k])/2 and
// the odd ones O = (Z[k] − Z*[half − k])/2i. Then X[k] = E + w^k·O and X[half − k] = (E − w^k·O)*.
// The inverse solves for 2·Z by the same steps. A bin that is its own partner is written twice, alike.
template <bool kInverse, class Real>
void untangleBins(const Real* from, Real* to, size_t half, Range bins, const RootTable<Real>& roots, double scale) {
  acrossPacks<Real>(bins, [&]<class Lanes>(Lanes, size_t k) ARGAND_INLINE_LAMBDA {
    using Bins = Complex<Lanes>;
    const size_t mirror = half - k - (Lanes::kWidth - 1);
    const Bins a = Bins::loadInterleaved(from + 2 * k), b = Bins::loadInterleaved(from + 2 * mirror).reversed();
    const Bins sum{a.re + b.re, a.im - b.im}, difference{a.re - b.re, a.im + b.im};
    const Lanes factor = Lanes::broadcast(kInverse ? scale : scale / 2);
    const Bins w = consecutive<Lanes>(roots, k);
    const Bins even = sum * factor, odd = kInverse ? mulConj(difference, w) : difference * w;
    // Forward, even ∓ i·odd; inverse, even ± i·odd.
    const Lanes signedFactor = kInverse ? -factor : factor;
    const Bins low{mulAdd(odd.im, signedFactor, even.re), negMulAdd(odd.re, signedFactor, even.im)};
    const Bins high{negMulAdd(odd.im, signedFactor, even.re), mulSub(odd.re, -signedFactor, even.im)};
    high.reversed().storeInterleaved(to + 2 * mirror);
    low.storeInterleaved(to + 2 * k);
  });
}

template <class Real>
void untangle(const Real* from, Real* to, size_t half, Range bins, const RootTable<Real>& roots, Sense sense) {
  (sense.inverse ? untangleBins<true, Real> : untangleBins<false, Real>)(from, to, half, bins, roots, sense.scale);
}

template <class Real>
void multiply(const Real* from, const Real* factors, Real* to, Range points, Sense sense) {
  acrossPacks<Real>(points, [&]<class Lanes>(Lanes, size_t k) ARGAND_INLINE_LAMBDA {
    const auto z = Complex<Lanes>::loadInterleaved(from + 2 * k), w = Complex<Lanes>::loadInterleaved(factors + 2 * k);
    ((sense.inverse ? mulConj(z, w) : z * w) * Lanes::broadcast(sense.scale)).storeInterleaved(to + 2 * k);
  });
}

// The compiler vectorises this loop.
template <class Real>
void widen(const float* from, Real* to, size_t count) {
  for (size_t index = 0; index < count; ++index) to[index] = from[index];
}

}  // namespace argand::fft::ARGAND_ISA
