// Ooura's method for powers of two, in place: split-radix (Duhamel and Hollmann 1984) decimation in frequency, walked
// depth first down to unrolled leaves, and then a bit reversal.
//
// Lane l of row m holds x[lanes·m + l], so the walk transforms all lanes at once, with no shuffle. The bit reversal
// then moves square tiles, and joins the lanes' transforms while it has a tile in registers.
// Exchanging real and imaginary parts on the way in and out gives the inverse.
#pragma once

#include "fft/four_step.h"

namespace argand::fft::ARGAND_ISA {

template <class Lanes>
class SplitRadix {
 public:
  // The outermost pass, which also brings the data into split form. Fewer than four rows are only brought.
  static void top(double* data, size_t rows, Range butterflies, const RootTable<double>& roots, bool inverse) {
    const auto load = [=](const double* from) ARGAND_INLINE_LAMBDA {
      const Row z = Row::loadInterleaved(from);
      return inverse ? z.swapped() : z;
    };
    if (rows >= 4) return sweep(data, rows, butterflies, roots, Lanes::kWidth, load);
    for (double* row = data; row < data + rows * kRow; row += kRow) load(row).storeSplit(row);
  }

  // Leaves a block as three independent ones: its first half and its last two quarters. n is the table's order.
  static void pass(double* block, size_t rows, Range butterflies, const RootTable<double>& roots, size_t n) {
    sweep(block, rows, butterflies, roots, n >> __builtin_ctzll(rows), Row::template loadSplit<double>);
  }

  // Transforms a block, and leaves it in bit-reversed order.
  static void block(double* block, size_t rows, const RootTable<double>& roots, size_t n) {
    if (rows == 16) return leaf<16>(block);
    if (rows == 8) return leaf<8>(block);
    if (rows == 4) return leaf<4>(block);
    if (rows == 2) return leaf<2>(block);
    if (rows == 1) return;
    pass(block, rows, {0, rows / 4}, roots, n);
    SplitRadix::block(block, rows / 2, roots, n);
    SplitRadix::block(block + rows / 2 * kRow, rows / 4, roots, n);
    SplitRadix::block(block + rows / 4 * 3 * kRow, rows / 4, roots, n);
  }

  // Tile t is the rows t, t + tiles, t + 2·tiles, …, and its results belong in the tile whose number is t reversed.
  static void finish(double* data, size_t rows, Range visits, const RootTable<double>& roots, Sense sense) {
    const size_t tiles = rows / kLanes;
    Row steps[kLanes];  // w^(l·a) in lane a of steps[l]
    for (size_t l = 0; l < kLanes; ++l) {
      double row[kRow];
      for (size_t a = 0; a < kLanes; ++a) row[a] = roots[l * a].re, row[kLanes + a] = roots[l * a].im;
      steps[l] = Row::loadSplit(row);
    }
    for (size_t visit = visits.begin; visit < visits.end; ++visit) {
      const size_t tile = tileAt(visit, tiles), partner = reverseBits(tile, tiles);
      if (partner < tile) continue;
      Row own[kLanes], other[kLanes];
      load(data, tile, tiles, own);
      load(data, partner, tiles, other);
      joinInto(data, partner, tiles, own, roots, steps, sense);
      if (partner != tile) joinInto(data, tile, tiles, other, roots, steps, sense);
    }
  }

 private:
  using Row = Complex<Lanes>;
  static constexpr Fixed<Lanes::kWidth> kLanes{};
  static constexpr size_t kRow = 2 * Lanes::kWidth;

  template <class Load>
  ARGAND_INLINE static void sweep(double* block, size_t rows, Range butterflies, const RootTable<double>& roots,
                                  size_t step, const Load& load) {
    const size_t leg = rows / 4 * kRow;
    for (size_t k = butterflies.begin; k < butterflies.end; ++k) {
      double* const at = block + k * kRow;
      const Row a = load(at), b = load(at + leg), c = load(at + 2 * leg), d = load(at + 3 * leg);
      Row one, three;
      quarterTurns(a - c, b - d, one, three);
      (a + c).storeSplit(at);
      (b + d).storeSplit(at + leg);
      (one * broadcast<Lanes>(roots[k * step])).storeSplit(at + 2 * leg);
      (three * broadcast<Lanes>(roots[3 * k * step])).storeSplit(at + 3 * leg);
    }
  }

  template <size_t N>
  static void leaf(double* block) {
    Row x[N];
    repeat(Fixed<N>(), [&](size_t q) ARGAND_INLINE_LAMBDA { x[q] = Row::loadSplit(block + q * kRow); });
    transform(Fixed<N>(), x);
    repeat(Fixed<N>(), [&](size_t q) ARGAND_INLINE_LAMBDA { x[q].storeSplit(block + reverseBits(q, N) * kRow); });
  }

  // Visits tiles with their lowest and highest bits varying fastest, so that both a tile and its partner have
  // neighbours that were visited just before.
  ARGAND_INLINE static size_t tileAt(size_t visit, size_t tiles) {
    constexpr size_t kRun = 8;
    if (tiles < kRun * kRun) return visit;
    return visit % kRun + visit / (kRun * kRun) * kRun + visit / kRun % kRun * (tiles / kRun);
  }

  ARGAND_INLINE static void load(const double* data, size_t tile, size_t tiles, Row* x) {
    repeat(kLanes, [&](size_t a) ARGAND_INLINE_LAMBDA {
      x[a] = Row::loadSplit(data + (reverseBits(a, kLanes) * tiles + tile) * kRow);
    });
  }

  // x[a] holds bin k = lanes·tile + a of each lane's transform; X[k + rows·q] = Σ x[a][l]·w^(lk)·exp(−2πi·lq/lanes).
  ARGAND_INLINE static void joinInto(double* data, size_t tile, size_t tiles, Row* x, const RootTable<double>& roots,
                                     const Row* steps, Sense sense) {
    transposeTile(x);
    repeat(kLanes, [&](size_t l) ARGAND_INLINE_LAMBDA {
      if (l > 0) x[l] = x[l] * (steps[l] * broadcast<Lanes>(roots[l * tile * kLanes]));
    });
    transform(kLanes, x);
    repeat(kLanes, [&](size_t q) ARGAND_INLINE_LAMBDA {
      const Row z = x[q] * Lanes::broadcast(sense.scale);
      (sense.inverse ? z.swapped() : z).storeInterleaved(data + (q * tiles + tile) * kRow);
    });
  }
};

}  // namespace argand::fft::ARGAND_ISA
