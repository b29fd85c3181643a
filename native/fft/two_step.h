// The kernels of a TwoStepLayout. Only the transposition between the steps knows the direction and the scale.
#pragma once

#include "fft/panel.h"

namespace argand::fft::ARGAND_ISA {

template <class Lanes>
ARGAND_INLINE void transposeTile(Complex<Lanes>* tile) {
  constexpr Fixed<Lanes::kWidth> kSide;
  Lanes re[kSide], im[kSide];
  repeat(kSide, [&](size_t a) ARGAND_INLINE_LAMBDA { re[a] = tile[a].re, im[a] = tile[a].im; });
  Lanes::transpose(re);
  Lanes::transpose(im);
  repeat(kSide, [&](size_t b) ARGAND_INLINE_LAMBDA { tile[b] = {re[b], im[b]}; });
}

template <class Lanes>
class TwoStep {
 public:
  static void first(const TwoStepLayout& layout, const double* input, double* transposed, Range columns, Sense sense,
                    double* buffer) {
    const size_t pitch = panelPitch(layout.first.rows, kLanes);
    const auto transposeOne = sense.inverse ? (layout.twiddles ? transpose<true, true> : transpose<true, false>)
                                            : (layout.twiddles ? transpose<false, true> : transpose<false, false>);
    forEachGroup(columns, layout.firstGroup, [&](size_t column, size_t panels) {
      Rows::gather(layout.first, input + 2 * column, layout.second.rows, buffer, panels);
      for (size_t panel = 0; panel < panels; ++panel) {
        Rows::combine(layout.first, buffer + panel * pitch);
        transposeOne(layout, buffer + panel * pitch, column + panel * kLanes, transposed, sense.scale);
      }
    });
  }

  static void second(const TwoStepLayout& layout, const double* transposed, double* output, Range columns,
                     double* buffer) {
    const size_t pitch = panelPitch(layout.second.rows, kLanes);
    forEachGroup(columns, layout.secondGroup, [&](size_t column, size_t panels) {
      const double* group = transposed + panelAt(column) * pitch;
      const double* leaves = Rows::separate(layout.second, group, buffer);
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

  // Twiddles the panel that starts at `column`, and deals it out to the panels of the second step, a tile to each.
  template <bool kInverse, bool kTabulated>
  static void transpose(const TwoStepLayout& layout, const double* panel, size_t column, double* transposed,
                        double scale) {
    const size_t height = layout.first.rows, width = layout.second.rows;
    const size_t tiles = panelAt(height), pitch = panelPitch(width, kLanes);
    const double* factors = kTabulated ? layout.twiddles + panelAt(column) * tiles * kLanes * kRow
                                       : layout.panelFactors + panelAt(column) * kLanes * kRow;
    const auto rowAt = [](size_t row, size_t rows)
                           ARGAND_INLINE_LAMBDA { return (kInverse ? Rows::mirrored(row, rows) : row) * kRow; };
    for (size_t tile = 0; tile < tiles; ++tile, transposed += pitch) {
      const size_t top = tile + 1 < tiles ? tile * kLanes : height - kLanes;
      Row x[kLanes], corner{};
      if constexpr (!kTabulated) {
        corner = Row::loadSplit(layout.tileFactors + tile * kRow) * broadcast<Lanes>((*layout.roots)[top * column]);
      }
      repeat(kLanes, [&](size_t a) ARGAND_INLINE_LAMBDA {
        Row w = Row::loadSplit(factors + a * kRow);
        if constexpr (!kTabulated) w = a == 0 ? corner : corner * w;
        const Row z = Row::loadSplit(panel + rowAt(top + a, height));
        x[a] = kInverse ? mulConj(z, w) : z * w;
      });
      if (scale != 1) repeat(kLanes, [&](size_t a) ARGAND_INLINE_LAMBDA { x[a] = x[a] * Lanes::broadcast(scale); });
      transposeTile(x);
      repeat(kLanes, [&](size_t b) ARGAND_INLINE_LAMBDA { x[b].storeSplit(transposed + rowAt(column + b, width)); });
      if constexpr (kTabulated) factors += kLanes * kRow;
    }
  }
};

}  // namespace argand::fft::ARGAND_ISA
