// The kernels of the four-step FFT (Bailey 1990). Only the transposition between its halves knows the direction and the
// scale.
#pragma once

#include "fft/panel.h"

namespace argand::fft::ARGAND_ISA {

ARGAND_INLINE constexpr size_t reverseBits(size_t value, size_t count /* a power of two above value */) {
  uint32_t bits = static_cast<uint32_t>(value);
  bits = (bits & 0x55555555) << 1 | (bits >> 1 & 0x55555555);
  bits = (bits & 0x33333333) << 2 | (bits >> 2 & 0x33333333);
  bits = (bits & 0x0f0f0f0f) << 4 | (bits >> 4 & 0x0f0f0f0f);
  return static_cast<uint64_t>(__builtin_bswap32(bits)) * count >> 32;
}

template <class Lanes>
ARGAND_INLINE void transposeTile(Complex<Lanes>* tile) {
  constexpr Fixed<Lanes::kWidth> kSide;
  Lanes re[kSide], im[kSide];
  repeat(kSide, [&](size_t a) ARGAND_INLINE_LAMBDA { re[a] = tile[a].re, im[a] = tile[a].im; });
  Lanes::transpose(re);
  Lanes::transpose(im);
  repeat(kSide, [&](size_t b) ARGAND_INLINE_LAMBDA { tile[b] = {re[b], im[b]}; });
}

// Transposes the tile whose rows are rowAt(0), rowAt(1), …, and calls put(j, row) with each of its columns.
template <class Lanes, class RowAt, class Put>
ARGAND_INLINE void transposePoints(const RowAt& rowAt, const Put& put, double scale = 1) {
  using Real = typename Lanes::Real;
  constexpr Fixed<Lanes::kWidth> kSide;
  Complex<Lanes> x[kSide];
  repeat(kSide, [&](size_t lane) ARGAND_INLINE_LAMBDA { x[lane] = rowAt(pointIn<Real>(lane, kSide)); });
  if (scale != 1) repeat(kSide, [&](size_t a) ARGAND_INLINE_LAMBDA { x[a] = x[a] * Lanes::broadcast(scale); });
  transposeTile(x);
  repeat(kSide, [&](size_t lane) ARGAND_INLINE_LAMBDA { put(pointIn<Real>(lane, kSide), x[lane]); });
}

template <class Lanes>
class FourStep {
 public:
  using Real = typename Lanes::Real;

  static void first(const FourStepLayout<Real>& layout, const Real* input, Real* transposed, Range columns, Sense sense,
                    Real* buffer) {
    (sense.inverse ? firstTowards<true> : firstTowards<false>)(layout, input, transposed, columns, sense.scale, buffer);
  }

  static void second(const FourStepLayout<Real>& layout, Real* transposed, Real* output, Range columns, Real* buffer) {
    const size_t pitch = panelPitch(layout.second.rows, kLanes);
    forEachGroup(columns, layout.group, [&](size_t column, size_t panels) {
      Real* const group = transposed + panelAt(column) * pitch;
      if (layout.secondInPlace) buffer = group;
      const Real* leaves = Rows::separate(layout.second, group, buffer);
      for (size_t panel = 1; panel < panels; ++panel) {
        Rows::separate(layout.second, group + panel * pitch, buffer + panel * pitch);
      }
      Rows::scatter(layout.second, leaves, output + 2 * column, layout.first.rows, panels);
    });
  }

 private:
  using Rows = Panel<Lanes>;
  using Row = Complex<Lanes>;
  static constexpr Fixed<Lanes::kWidth> kLanes{};
  static constexpr size_t kRow = Rows::kRow;

  // Rounds up, so that the overlapping last panel has a number of its own.
  ARGAND_INLINE static size_t panelAt(size_t column) { return (column + kLanes - 1) / kLanes; }

  template <class Action>
  ARGAND_INLINE static void forEachGroup(Range columns, size_t group, const Action& action) {
    for (size_t column = columns.begin; column < columns.end;) {
      if (columns.end - column < kLanes) column = columns.end - kLanes;
      const size_t whole = (columns.end - column) / kLanes, panels = whole < group ? whole : group;
      action(column, panels);
      column += panels * kLanes;
    }
  }

  template <bool kInverse>
  static void firstTowards(const FourStepLayout<Real>& layout, const Real* input, Real* transposed, Range columns,
                           double scale, Real* buffer) {
    const size_t height = layout.first.rows, pitch = panelPitch(height, kLanes);
    if (height == kLanes) {
      const auto inRegisters =
          layout.twiddles ? firstInRegisters<kLanes, kInverse, true> : firstInRegisters<kLanes, kInverse, false>;
      return inRegisters(layout, input, transposed, columns, scale);
    }
    if constexpr (kLanes < 16) {
      if (layout.twiddles && height == 2 * kLanes)
        return firstInRegisters<2 * kLanes, kInverse, true>(layout, input, transposed, columns, scale);
    }
    const auto transposeOne = layout.twiddles ? transpose<kInverse, true> : transpose<kInverse, false>;
    forEachGroup(columns, layout.group, [&](size_t column, size_t panels) {
      Rows::gather(layout.first, input + 2 * column, layout.second.rows, buffer, panels);
      for (size_t panel = 0; panel < panels; ++panel) {
        Rows::combine(layout.first, buffer + panel * pitch);
        transposeOne(layout, buffer + panel * pitch, column + panel * kLanes, transposed, scale);
      }
    });
  }

  // The first step of a matrix one or two tiles high, whose panels never leave the registers.
  template <size_t kHeight, bool kInverse, bool kTabulated>
  static void firstInRegisters(const FourStepLayout<Real>& layout, const Real* input, Real* transposed, Range columns,
                               double scale) {
    constexpr Fixed<kHeight> kRadix;
    const size_t width = layout.second.rows, pitch = panelPitch(width, kLanes);
    const Real* const twiddles = kTabulated ? layout.twiddles : layout.panelFactors;
    const RootOf<Real>* const corners = layout.columnFactors;
    forEachGroup(columns, 1, [&](size_t column, size_t) ARGAND_INLINE_LAMBDA {
      Row x[kHeight];
      forEachLeg(kRadix, input + 2 * column, 2 * width,
                 [&](size_t q, const Real* row) ARGAND_INLINE_LAMBDA { x[q] = loadPoints<Lanes>(row); });
      transform(kRadix, x);
      const Real* const own = twiddles + (kTabulated ? panelAt(column) * kHeight * kRow : 0);
      repeat(Fixed<kHeight / kLanes>(), [&](size_t tile) ARGAND_INLINE_LAMBDA {
        deal<kInverse>(transposed + tile * pitch, column, width, scale, [&](size_t a) ARGAND_INLINE_LAMBDA {
          const size_t k = tile * kLanes + a;
          if (k == 0) return x[0];
          Row w = Row::loadSplit(own + k * kRow);
          if constexpr (!kTabulated) w = w * broadcast<Lanes>(corners[panelAt(column) * (kHeight - 1) + k - 1]);
          return twiddled<kInverse>(x[rowOf<kInverse>(k, kHeight)], w);
        });
      });
    });
  }

  // Twiddles the panel that starts at `column`, and deals it out to the panels of the second step, a tile to each.
  template <bool kInverse, bool kTabulated>
  static void transpose(const FourStepLayout<Real>& layout, const Real* panel, size_t column, Real* transposed,
                        double scale) {
    const size_t height = layout.first.rows, width = layout.second.rows;
    const size_t tiles = panelAt(height), pitch = panelPitch(width, kLanes);
    const Real* factors = kTabulated ? layout.twiddles + panelAt(column) * tiles * kLanes * kRow
                                     : layout.panelFactors + panelAt(column) * kLanes * kRow;
    for (size_t tile = 0; tile < tiles; ++tile, transposed += pitch) {
      const size_t top = tile + 1 < tiles ? tile * kLanes : height - kLanes;
      Row corner{};
      if constexpr (!kTabulated) {
        corner = Row::loadSplit(layout.tileFactors + tile * kRow) * broadcast<Lanes>((*layout.roots)[top * column]);
        // The tiles of a long transform land too far apart for the processor to foresee.
        if (tile + 2 < tiles)
          prefetch<kLanes * kRow>(transposed,
                                  2 * pitch + rowOf<kInverse>(column + (kInverse ? kLanes - 1 : 0), width) * kRow);
      }
      deal<kInverse>(transposed, column, width, scale, [&](size_t a) ARGAND_INLINE_LAMBDA {
        Row w = Row::loadSplit(factors + a * kRow);
        if constexpr (!kTabulated) w = a == 0 ? corner : corner * w;
        return twiddled<kInverse>(Row::loadSplit(panel + rowOf<kInverse>(top + a, height) * kRow), w);
      });
      if constexpr (kTabulated) factors += kLanes * kRow;
    }
  }

  // Scales and transposes the tile whose rows are rowAt(a), and writes it to a panel from its row `column` on.
  template <bool kInverse, class RowAt>
  ARGAND_INLINE static void deal(Real* panel, size_t column, size_t width, double scale, const RowAt& rowAt) {
    const auto put = [&](size_t b, Row row)
                         ARGAND_INLINE_LAMBDA { row.storeSplit(panel + rowOf<kInverse>(column + b, width) * kRow); };
    transposePoints<Lanes>(rowAt, put, scale);
  }

  template <bool kInverse>
  ARGAND_INLINE static size_t rowOf(size_t index, size_t rows) {
    return kInverse ? Rows::mirrored(index, rows) : index;
  }

  template <bool kInverse>
  ARGAND_INLINE static Row twiddled(Row z, Row w) {
    return kInverse ? mulConj(z, w) : z * w;
  }
};

}  // namespace argand::fft::ARGAND_ISA
