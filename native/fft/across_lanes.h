// Batches of short transforms, with a whole sequence in each lane. Transposing interleaved points gives a panel in
// split form, and so does transposing real samples, which it pairs up as complex points.
#pragma once

#include "fft/panel.h"
#include "fft/pointwise.h"

namespace argand::fft::ARGAND_ISA {

// Reads a square of numbers from rows that are `pitch` apart, and leaves its columns in `tile`.
template <class Lanes, class Real>
ARGAND_INLINE void loadTile(const Real* from, size_t pitch, Lanes* tile) {
  forEachLeg(Fixed<Lanes::kWidth>(), from, pitch,
             [&](size_t lane, const Real* row) ARGAND_INLINE_LAMBDA { tile[lane] = Lanes::load(row); });
  Lanes::transpose(tile);
}

template <class Lanes, class Real>
ARGAND_INLINE void storeTile(Lanes* tile, double scale, Real* to, size_t pitch) {
  constexpr Fixed<Lanes::kWidth> kSide;
  if (scale != 1) repeat(kSide, [&](size_t j) ARGAND_INLINE_LAMBDA { tile[j] = tile[j] * Lanes::broadcast(scale); });
  Lanes::transpose(tile);
  forEachLeg(kSide, to, pitch, [&](size_t lane, Real* row) ARGAND_INLINE_LAMBDA { tile[lane].store(row); });
}

template <class Lanes>
class AcrossLanes {
 public:
  using Real = typename Lanes::Real;

  static void load(const Real* from, size_t pitch, size_t count, bool swapParts, Real* panel) {
    forEachTile(count, [&](size_t first) ARGAND_INLINE_LAMBDA {
      Lanes tile[kLanes];
      prefetchNextGroup(from, pitch, first);
      loadTile(from + first, pitch, tile);
      forEachNumber(panel + first * kLanes, swapParts,
                    [&](size_t j, Real* at) ARGAND_INLINE_LAMBDA { tile[j].store(at); });
    });
  }

  static void store(const Real* panel, size_t count, bool swapParts, double scale, Real* to, size_t pitch) {
    forEachTile(count, [&](size_t first) ARGAND_INLINE_LAMBDA {
      Lanes tile[kLanes];
      prefetchNextGroup(to, pitch, first);
      forEachNumber(panel + first * kLanes, swapParts,
                    [&](size_t j, const Real* at) ARGAND_INLINE_LAMBDA { tile[j] = Lanes::load(at); });
      storeTile(tile, scale, to + first, pitch);
    });
  }

  static void complex(const PanelLayout<Real>& layout, const Real* from, Real* to) {
    Panel<Lanes>::gatherSplit(layout, from, to);
    Panel<Lanes>::combine(layout, to);
  }

  static void real(const PanelLayout<Real>& layout, const RootOf<Real>* weights, bool inverse, Real* from, Real* to) {
    Real* const bins = inverse ? from : to;
    Real* const top = bins + layout.rows * kRow;
    if (inverse) {
      const Lanes first = Lanes::load(bins), last = Lanes::load(top), half = Lanes::broadcast(0.5);
      Row{(first + last) * half, (first - last) * half}.storeSplit(bins);
      untangle<true>(bins, top, weights);
    }
    complex(layout, from, to);
    if (!inverse) {
      const Row first = Row::loadSplit(bins);
      Row{first.re + first.im, Lanes{}}.storeSplit(bins);
      Row{first.re - first.im, Lanes{}}.storeSplit(top);
      untangle<false>(bins, top, weights);
    }
  }

 private:
  using Row = Complex<Lanes>;
  static constexpr Fixed<Lanes::kWidth> kLanes{};
  static constexpr size_t kRow = 2 * Lanes::kWidth;

  // The last tile overlaps the one before, unless the lanes divide `count`.
  ARGAND_INLINE static void forEachTile(size_t count, const auto& body) {
    for (size_t first = 0; first < count; first += kLanes) body(first + kLanes <= count ? first : count - kLanes);
  }

  ARGAND_INLINE static void forEachNumber(auto* first, bool swapParts, const auto& body) {
    const size_t shift = swapParts * kLanes;
    repeat(kLanes,
           [&](size_t j) ARGAND_INLINE_LAMBDA { body(j, first + (j % 2 ? j * kLanes - shift : j * kLanes + shift)); });
  }

  // The processor does not foresee tiles that cut across rows, so each one fetches its share of the next rows.
  ARGAND_INLINE static void prefetchNextGroup(const Real* rows, size_t pitch, size_t first) {
    prefetch<kLanes * kLanes>(rows, (pitch + first) * kLanes);
  }

  // For an inverse, each pair of bins also changes places, so that a forward transform completes the work.
  template <bool kInverse>
  ARGAND_INLINE static void untangle(Real* low, Real* high, const RootOf<Real>* weights) {
    for (low += kRow, high -= kRow; low <= high; low += kRow, high -= kRow) {
      Row a = Row::loadSplit(low), b = Row::loadSplit(high);
      untanglePair<kInverse>(a, b, broadcast<Lanes>(*++weights));
      b.storeSplit(kInverse ? low : high);
      a.storeSplit(kInverse ? high : low);
    }
  }
};

}  // namespace argand::fft::ARGAND_ISA
