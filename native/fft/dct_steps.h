// The steps around the Fourier transform inside a cosine transform. None of them turns +0 into −0.
//
// Types 2 and 3 follow Makhoul (1980): put the even samples first, and then the odd ones backwards. Bin k of that
// sequence, turned by exp(−πi·k/2n), is (y[k] − i·y[n − k])/2.
//
// A sine transform of type 2 is the cosine transform of the samples with alternating signs, read backwards. One of
// type 3 or 4 is the cosine transform of the samples backwards, with alternating signs.
#pragma once

#include "fft/dct_kernels.h"
#include "fft/pointwise.h"

namespace argand::fft::ARGAND_ISA {

// How a step reaches items j, j + 1, … of one sequence, or item j of each sequence of a panel.
template <class LaneType, bool kPanel>
struct Items {
  using Lanes = LaneType;
  using Real = typename Lanes::Real;
  using Pair = Complex<Lanes>;
  static constexpr size_t kPitch = kPanel ? Lanes::kWidth : 1, kReach = kPanel ? 0 : Lanes::kWidth - 1;

  // Backwards, the items are j, j − 1, …
  ARGAND_INLINE static Lanes load(const Real* x, size_t j, bool backwards = false) {
    return backwards && !kPanel ? Lanes::load(x + j - kReach).reversed() : Lanes::load(x + j * kPitch);
  }
  ARGAND_INLINE static void store(Lanes value, Real* x, size_t j, bool backwards = false) {
    backwards && !kPanel ? value.reversed().store(x + j - kReach) : value.store(x + j * kPitch);
  }

  // Pair j is the items 2j and 2j + 1.
  ARGAND_INLINE static Pair loadPair(const Real* x, size_t j) {
    return kPanel ? Pair::loadSplit(x + 2 * j * kPitch) : Pair::loadInterleaved(x + 2 * j);
  }
  ARGAND_INLINE static Pair loadPairBackwards(const Real* x, size_t j) { return loadPair(x, j - kReach).reversed(); }
  ARGAND_INLINE static void storePair(Pair z, Real* x, size_t j) {
    kPanel ? z.storeSplit(x + 2 * j * kPitch) : z.storeInterleaved(x + 2 * j);
  }

  ARGAND_INLINE static Pair root(const RootTable<Real>& roots, size_t k) {
    if constexpr (!kPanel) return consecutive<Lanes>(roots, k);
    const Pair base = broadcast<Lanes>(roots.coarse(k));
    return base + base * Pair::broadcast(*roots.fineRe(k), *roots.fineIm(k));
  }

  ARGAND_INLINE static Lanes times(Lanes value, Real factor) {
    return mulAdd(value, Lanes::broadcast(factor), Lanes{});
  }
};

template <class Real, bool kPanel>
using OneItem = Items<std::conditional_t<kPanel, simd::Widest<Real>, simd::One<Real>>, kPanel>;

// Calls body(items, j) across a range. The last register of a sequence overlaps the one before it.
template <class Real, bool kPanel, class Body>
ARGAND_INLINE void forEachItem(size_t begin, size_t end, const Body& body) {
  using Wide = Items<simd::Widest<Real>, kPanel>;
  constexpr size_t kStep = Wide::kReach + 1;
  if (kStep > 1 && end < begin + kStep) {
#pragma GCC unroll 1
    for (size_t j = begin; j < end; ++j) body(OneItem<Real, kPanel>(), j);
  } else {
#pragma GCC unroll 1
    for (size_t j = begin; j < end; j += kStep) body(Wide(), j + kStep <= end ? j : end - kStep);
  }
}

template <bool kPanel, class Real>
void toMakhoulOrder(const Real* from, Real* to, size_t n, DctForm form, const DctTables<Real>&) {
  const Real sign = form.isSine ? -1 : 1;
  forEachItem<Real, kPanel>(0, n / 2, [&](auto items, size_t m) ARGAND_INLINE_LAMBDA {
    const auto [even, odd] = items.loadPair(from, m);
    items.store(even, to, m);
    items.store(items.times(odd, sign), to, n - 1 - m, true);
  });
  if (!kPanel && n % 2 == 1) to[n / 2] = from[n - 1];
}

template <bool kPanel, class Real>
void fromMakhoulOrder(const Real* from, Real* to, size_t n, DctForm form, const DctTables<Real>&) {
  const Real sign = form.isSine ? -1 : 1;
  forEachItem<Real, kPanel>(0, n / 2, [&](auto items, size_t m) ARGAND_INLINE_LAMBDA {
    items.storePair({items.load(from, m), items.times(items.load(from, n - 1 - m, true), sign)}, to, m);
  });
  if (!kPanel && n % 2 == 1) to[n - 1] = from[n / 2];
}

// The roots are of order 4n. For even n the last bin gives y[n/2] twice, alike but for rounding.
template <bool kPanel, class Real>
void cosinesFromBins(const Real* from, Real* to, size_t n, DctForm form, const DctTables<Real>& tables) {
  const bool isSine = form.isSine;
  const Real scale = 2 * form.scale;
  forEachItem<Real, kPanel>(1, n / 2 + 1, [&](auto items, size_t k) ARGAND_INLINE_LAMBDA {
    const auto z = items.loadPair(from, k) * items.root(tables.roots, k);
    items.store(items.times(z.im, -scale), to, isSine ? k - 1 : n - k, !isSine);
    items.store(items.times(z.re, scale), to, isSine ? n - 1 - k : k, isSine);
  });
  const OneItem<Real, kPanel> end;
  const Real endScale = form.isOrthogonal ? form.scale / kSqrtHalf : scale;
  end.store(end.times(end.load(from, 0), endScale), to, isSine ? n - 1 : 0);
}

template <bool kPanel, class Real>
void binsFromCosines(const Real* from, Real* to, size_t n, DctForm form, const DctTables<Real>& tables) {
  const bool isSine = form.isSine;
  const Real scale = form.scale;
  forEachItem<Real, kPanel>(1, n / 2 + 1, [&](auto items, size_t k) ARGAND_INLINE_LAMBDA {
    const auto re = items.times(items.load(from, isSine ? n - 1 - k : k, isSine), scale);
    const auto im = items.times(items.load(from, isSine ? k - 1 : n - k, !isSine), -scale);
    items.storePair(mulConj({re, im}, items.root(tables.roots, k)), to, k);
  });
  const OneItem<Real, kPanel> end;
  const Real endScale = form.isOrthogonal ? form.scale / kSqrtHalf : scale;
  const auto first = end.times(end.load(from, isSine ? n - 1 : 0), endScale);
  end.storePair({first, decltype(first){}}, to, 0);
}

// Type 4 for even n, with w = exp(−πi/n) as the table's root. Transform the points (x[2m] + i·x[n − 1 − 2m])·w^(m +
// 1/4). Bin k, turned by w^k, is then (y[2k] − i·y[n − 1 − 2k])/2.
template <class Real>
void pairEnds(const Real* from, Real* to, size_t n, DctForm form, const DctTables<Real>& tables) {
  const bool isSine = form.isSine;
  const Root quarter = tables.quarter;
  forEachItem<Real, false>(0, n / 2, [&]<class Access>(Access items, size_t m) ARGAND_INLINE_LAMBDA {
    const typename Access::Pair z{items.loadPair(from, m).re, items.loadPairBackwards(from, n / 2 - 1 - m).im};
    items.storePair(
        (isSine ? z.swapped() : z) * items.root(tables.roots, m) * broadcast<typename Access::Lanes>(quarter), to, m);
  });
}

template <class Real>
void separateEnds(const Real* from, Real* to, size_t n, DctForm form, const DctTables<Real>& tables) {
  const Real scale = 2 * form.scale, oddScale = form.isSine ? -scale : scale;
  forEachItem<Real, false>(0, n / 2, [&](auto items, size_t k) ARGAND_INLINE_LAMBDA {
    // w^(n/2 − 1 − k) is −i times the conjugate of w^(k + 1).
    const auto low = items.loadPair(from, k) * items.root(tables.roots, k);
    const auto high = mulConj(items.loadPairBackwards(from, n / 2 - 1 - k), items.root(tables.roots, k + 1));
    items.storePair({items.times(low.re, scale), items.times(high.re, oddScale)}, to, k);
  });
}

}  // namespace argand::fft::ARGAND_ISA
