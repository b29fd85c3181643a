// What the planner hands to the vectorised kernels, and the table through which it calls them.
//
// A panel is a bundle of equally long sequences, one in each lane. Transforming a panel needs no shuffle, since every
// lane takes the same twiddle factors. Its rows lie in split form: a register of reals, then one of imaginaries.
#pragma once

#include <cstddef>
#include <cstdint>

#include "fft/unit_roots.h"
#include "runtime/isa.h"

namespace argand::fft {

// The largest prime that gets a butterfly. A larger factor makes the whole transform a convolution.
inline constexpr size_t kMaxPrimeRadix = 127;

// Whether a radix has an unrolled butterfly, given the largest that the registers can hold.
ARGAND_INLINE constexpr bool hasButterfly(size_t radix, size_t maxRadix) {
  return radix <= maxRadix && radix != 11 && radix != 13;
}

// One sweep of butterflies over a panel.
struct Pass {
  size_t radix;
  size_t span;           // rows between the legs of a butterfly
  const Root* twiddles;  // radix − 1 for each of the span's butterflies
  const Root* roots;     // the radix-th roots of unity, for a prime with no butterfly of its own
};

// A forward transform down the rows of a panel, in place, by mixed radices.
struct PanelLayout {
  size_t rows;
  const Pass* passes;  // by rising span; the first, the leaves, has span 1 and no twiddles
  size_t passCount;
  const uint32_t* leafStarts;  // the first row of the leaf whose first input is j: the digit reversal
};

// A transform of n = height·width points, seen as a row-major matrix. The first step transforms its columns,
// multiplies entry (k, j) by w^(kj) and writes the transpose to a buffer. The second transforms that buffer's columns.
// Where a side is no multiple of the lanes, its last panel overlaps the one before.
struct TwoStepLayout {
  PanelLayout first, second;
  size_t group;  // panels that are read or written together, to use whole runs of cache lines

  // Either every w^(kj), tile by tile in the order of use…
  const double* twiddles;
  // …or, for the tile at (K, J), the factors of w^((K + a)(J + b)) = w^(a(J + b)) · w^(Kb) · w^(KJ).
  const double* panelFactors;
  const double* tileFactors;
  const RootTable* roots;
};

// Up to here a table of every twiddle is faster. Beyond, reading it costs more than multiplying its factors.
inline constexpr size_t kTabulatedPoints = 8192;

// The direction of a transform, and the factor on its result.
struct Sense {
  bool inverse;
  double scale;
};

struct Range {
  size_t begin, end;
};

// The doubles from one panel to the next in a buffer. The spare row keeps panels out of each other's cache sets.
ARGAND_INLINE size_t panelPitch(size_t rows, size_t lanes) { return (rows + 1) * 2 * lanes; }

// The kernels for one lane type.
struct LaneKernels {
  size_t lanes;
  size_t maxRadix;

  // Transforms `panels` panels of neighbouring columns, whose rows are `stride` points apart. It may work in place.
  void (*columns)(const PanelLayout&, const double* input, double* output, size_t stride, size_t panels, Sense,
                  double* buffer);

  // In-place split radix on `rows` registers of points; see split_radix.h.
  void (*splitRadixTop)(double* data, size_t rows, Range butterflies, const RootTable&, bool inverse);
  void (*splitRadixPass)(double* block, size_t rows, Range butterflies, const RootTable&, size_t n);
  void (*splitRadixBlock)(double* block, size_t rows, const RootTable&, size_t n);
  void (*splitRadixFinish)(double* data, size_t rows, Range tiles, const RootTable&, Sense);
};

struct Kernels {
  LaneKernels wide;
  LaneKernels scalar;

  // The two steps, on a range of at least `wide.lanes` columns.
  void (*firstStep)(const TwoStepLayout&, const double* input, double* transposed, Range columns, Sense,
                    double* buffer);
  void (*secondStep)(const TwoStepLayout&, const double* transposed, double* output, Range columns, double* buffer);

  // Between the spectrum of 2·half real samples and that of the same doubles read as `half` complex points, for the
  // pairs of bins (k, half − k) with k in a part of [1, half/2]. The table is of order 2·half. It may work in place.
  void (*untangle)(const double* from, double* to, size_t half, Range bins, const RootTable&, Sense);

  // to[k] = from[k]·factors[k]·scale, with the factors conjugated for an inverse. It may work in place.
  void (*multiply)(const double* from, const double* factors, double* to, Range points, Sense);

  // The steps before and after the real transform inside a cosine transform of n samples; see cosine_steps.h.
  void (*foldNeighbours)(double* data, size_t n, bool inverse);
  void (*rotateMirrored)(double* data, size_t n, const RootTable&, Sense);
};

ARGAND_DECLARE_KERNELS(Kernels, avx512)

}  // namespace argand::fft
