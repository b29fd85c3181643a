// The transform of a panel by mixed radices (Cooley and Tukey 1965), in two mirrored forms that both keep natural order
// on the outside:
//   gather, then combine:    the caller's interleaved columns → a panel   (decimation in time)
//   separate, then scatter:  a panel → the caller's interleaved columns   (decimation in frequency)
// So the leaves, which have no twiddles, do the digit reversal and the change of format.
#pragma once

#include "fft/butterflies.h"

namespace argand::fft::ARGAND_ISA {

template <class Lanes>
class Panel {
 public:
  using Real = typename Lanes::Real;
  static constexpr size_t kRow = 2 * Lanes::kWidth;  // numbers
#ifdef __wasm__
  // Each radix adds code that every page must download, and with so few registers 8 is no faster than 4.
  static constexpr size_t kMaxRadix = Lanes::kWidth > 1 ? 5 : 4;
#else
  static constexpr size_t kMaxRadix = Lanes::kRegisters >= 32 && Lanes::kWidth > 1 ? 16 : 8;
#endif

  // Reads `panels` neighbouring panels from rows that are `stride` points apart, and transforms their leaves.
  static void gather(const PanelLayout<Real>& layout, const Real* from, size_t stride, Real* to, size_t panels) {
    withRadix(layout.passes[0], [&](auto radix) { gatherLeaves(radix, layout, from, stride, true, to, panels); });
  }

  // The same for one panel that is already in split form.
  static void gatherSplit(const PanelLayout<Real>& layout, const Real* from, Real* to) {
    withRadix(layout.passes[0], [&](auto radix) { gatherLeaves(radix, layout, from, Lanes::kWidth, false, to, 1); });
  }

  static void combine(const PanelLayout<Real>& layout, Real* panel) { combine(layout.passes, layout.passCount, panel); }

  // Gives the place of the result: `to`, or `from` if the leaves are the only pass.
  static const Real* separate(const PanelLayout<Real>& layout, const Real* from, Real* to) {
    separate(layout.passes, layout.passCount, from, to);
    return layout.passCount > 1 ? to : from;
  }

  // Transforms the leaves of `panels` panels, and writes them side by side in rows that are `stride` points apart.
  static void scatter(const PanelLayout<Real>& layout, const Real* from, Real* to, size_t stride, size_t panels) {
    withRadix(layout.passes[0],
              [&](auto radix) { scatterLeaves(radix, layout, {0, layout.rows / radix}, from, to, stride, panels); });
  }

  // `separate` in place and `scatter` for one long panel, in parts that threads can share: some butterflies of the
  // outermost pass, all inner passes of some of the blocks that it leaves, and some leaves.
  static void outerPass(const PanelLayout<Real>& layout, Real* panel, Range part) {
    const Pass<Real>& pass = layout.passes[layout.passCount - 1];
    withRadix(pass, [&](auto radix) { butterflies<false>(radix, pass, layout.rows, part, panel, panel); });
  }
  static void innerPasses(const PanelLayout<Real>& layout, Real* panel, Range part) {
    const size_t inner = layout.passCount - 1, size = layout.passes[inner].span * kRow;
    for (size_t block = part.begin; block < part.end; ++block)
      separate(layout.passes, inner, panel + block * size, panel + block * size);
  }
  static void someLeaves(const PanelLayout<Real>& layout, const Real* panel, Real* to, Range part) {
    withRadix(layout.passes[0], [&](auto radix) { scatterLeaves(radix, layout, part, panel, to, Lanes::kWidth, 1); });
  }

  // A forward transform with its inputs or its outputs in this order is the inverse transform.
  ARGAND_INLINE static size_t mirrored(size_t row, size_t rows) { return row == 0 ? 0 : rows - row; }

 private:
  using Row = Complex<Lanes>;
  // A larger block is finished piece by piece, so that its inner passes run in the first-level cache.
  static constexpr size_t kCachedRows = 32768 / (kRow * sizeof(Real));

  static void combine(const Pass<Real>* passes, size_t count, Real* block) {
    const Pass<Real>& outer = passes[count - 1];
    const size_t rows = outer.radix * outer.span;
    size_t level = 1;
    if (rows > kCachedRows && count > 2) {
      for (size_t row = 0; row < rows; row += outer.span) combine(passes, count - 1, block + row * kRow);
      level = count - 1;
    }
    for (; level < count; ++level) sweep<true>(passes[level], rows, block, block);
  }

  static void separate(const Pass<Real>* passes, size_t count, const Real* from, Real* block) {
    if (count == 1) return;
    const Pass<Real>& outer = passes[count - 1];
    const size_t rows = outer.radix * outer.span;
    sweep<false>(outer, rows, from, block);
    if (rows > kCachedRows && count > 2) {
      for (Real* part = block; part < block + rows * kRow; part += outer.span * kRow)
        separate(passes, count - 1, part, part);
    } else {
      for (size_t level = count - 2; level > 0; --level) sweep<false>(passes[level], rows, block, block);
    }
  }

  template <bool kTwiddleFirst>
  static void sweep(const Pass<Real>& pass, size_t rows, const Real* from, Real* to) {
    withRadix(pass, [&](auto radix) { butterflies<kTwiddleFirst>(radix, pass, rows, {0, pass.span}, from, to); });
  }

  template <bool kTwiddleFirst, class Radix>
  [[gnu::noinline]] static void butterflies(Radix radix, const Pass<Real>& pass, size_t rows, Range inBlock,
                                            const Real* from, Real* to) {
    const size_t leg = pass.span * kRow;
    const RootOf<Real>* const table = pass.twiddles + inBlock.begin * (radix - 1);
    for (size_t block = 0; block < rows * kRow; block += radix * leg) {
      const RootOf<Real>* twiddles = table;
      for (size_t at = block + inBlock.begin * kRow; at < block + inBlock.end * kRow;
           at += kRow, twiddles += radix - 1) {
        Row x[Radix::kCapacity];
        const auto twiddled = [&](Row z, size_t q)
                                  ARGAND_INLINE_LAMBDA { return q == 0 ? z : z * broadcast<Lanes>(twiddles[q - 1]); };
        forEachLeg(radix, from + at, leg, [&](size_t q, const Real* row) ARGAND_INLINE_LAMBDA {
          const Row z = Row::loadSplit(row);
          x[q] = kTwiddleFirst ? twiddled(z, q) : z;
        });
        transform(radix, x);
        forEachLeg(radix, to + at, leg, [&](size_t q, Real* row) ARGAND_INLINE_LAMBDA {
          (kTwiddleFirst ? x[q] : twiddled(x[q], q)).storeSplit(row);
        });
      }
    }
  }

  template <class Radix>
  [[gnu::noinline]] static void gatherLeaves(Radix radix, const PanelLayout<Real>& layout, const Real* from,
                                             size_t stride, bool interleaved, Real* to, size_t panels) {
    const size_t leaves = layout.rows / radix, leg = 2 * stride * leaves,
                 pitch = panelPitch(layout.rows, Lanes::kWidth);
    const uint32_t* const starts = layout.leafStarts;
    for (size_t j = 0; j < leaves; ++j) {
      const Real* source = from + 2 * stride * j;
      Real* leaf = to + starts[j] * kRow;
      for (size_t panel = 0; panel < panels; ++panel, source += kRow, leaf += pitch) {
        Row x[Radix::kCapacity];
        forEachLeg(radix, source, leg,
                   [&](size_t q, const Real* row) ARGAND_INLINE_LAMBDA { x[q] = Row::loadSplit(row); });
        if (interleaved) repeat(radix, [&](size_t q) ARGAND_INLINE_LAMBDA { deinterleaveBlocks(x[q].re, x[q].im); });
        transform(radix, x);
        repeat(radix, [&](size_t q) ARGAND_INLINE_LAMBDA { x[q].storeSplit(leaf + q * kRow); });
      }
    }
  }

  template <class Radix>
  [[gnu::noinline]] static void scatterLeaves(Radix radix, const PanelLayout<Real>& layout, Range part,
                                              const Real* from, Real* to, size_t stride, size_t panels) {
    const size_t leaves = layout.rows / radix, leg = 2 * stride * leaves,
                 pitch = panelPitch(layout.rows, Lanes::kWidth);
    const uint32_t* const starts = layout.leafStarts;
    for (size_t k = part.begin; k < part.end; ++k) {
      const Real* leaf = from + starts[k] * kRow;
      Real* target = to + 2 * stride * k;
      for (size_t panel = 0; panel < panels; ++panel, target += kRow, leaf += pitch) {
        Row x[Radix::kCapacity];
        repeat(radix, [&](size_t q) ARGAND_INLINE_LAMBDA { x[q] = Row::loadSplit(leaf + q * kRow); });
        transform(radix, x);
        forEachLeg(radix, target, leg, [&](size_t q, Real* row) ARGAND_INLINE_LAMBDA { storePoints(x[q], row); });
      }
    }
  }

  template <class Action>
  ARGAND_INLINE static void withRadix(const Pass<Real>& pass, const Action& action) {
    const auto ifFixed = [&]<size_t N>(Fixed<N> radix) ARGAND_INLINE_LAMBDA {
      if constexpr (hasButterfly(N, kMaxRadix)) {
        if (pass.radix == N) return action(radix), true;
      }
      return false;
    };
    [&]<size_t... N>(std::index_sequence<N...>) ARGAND_INLINE_LAMBDA {
      if (!(ifFixed(Fixed<N + 1>()) || ...)) action(Prime<Real>{pass.radix, pass.roots});
    }(std::make_index_sequence<kMaxRadix>());
  }
};

template <class Lanes, class Real = typename Lanes::Real>
void transformColumns(const PanelLayout<Real>& layout, const Real* input, Real* output, size_t stride, size_t panels,
                      Sense sense, Real* buffer) {
  using Rows = Panel<Lanes>;
  const size_t rows = layout.rows, pitch = panelPitch(rows, Lanes::kWidth);
  const Lanes scale = Lanes::broadcast(sense.scale);
  Rows::gather(layout, input, stride, buffer, panels);
  for (size_t panel = 0; panel < panels; ++panel) Rows::combine(layout, buffer + panel * pitch);
  for (size_t k = 0; k < rows; ++k) {
    const Real* row = buffer + (sense.inverse ? Rows::mirrored(k, rows) : k) * Rows::kRow;
    for (size_t panel = 0; panel < panels; ++panel) {
      storePoints(Complex<Lanes>::loadSplit(row + panel * pitch) * scale, output + 2 * stride * k + panel * Rows::kRow);
    }
  }
}

}  // namespace argand::fft::ARGAND_ISA
