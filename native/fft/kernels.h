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
template <class Real>
struct Pass {
  size_t radix;
  size_t span;                   // rows between the legs of a butterfly
  const RootOf<Real>* twiddles;  // radix − 1 for each of the span's butterflies
  const RootOf<Real>* roots;     // the radix-th roots of unity, for a prime with no butterfly of its own
};

// A forward transform down the rows of a panel, in place, by mixed radices.
template <class Real>
struct PanelLayout {
  size_t rows;
  const Pass<Real>* passes;  // by rising span; the first, the leaves, has span 1 and no twiddles
  size_t passCount;
  const uint32_t* leafStarts;  // the first row of the leaf whose first input is j: the digit reversal
};

// The four-step FFT (Bailey 1990) of n = height·width points, seen as a row-major matrix. Its first half transforms the
// columns, multiplies entry (k, j) by w^(kj) and writes the transpose to a buffer. Its second half transforms that
// buffer's columns. Where a side is no multiple of the lanes, its last panel overlaps the one before.
template <class Real>
struct FourStepLayout {
  PanelLayout<Real> first, second;
  size_t group;        // panels that are read or written together, to use whole runs of cache lines
  bool secondInPlace;  // whether the second half works in the transposed matrix, which is best while that is in cache

  // Either every w^(kj), tile by tile in the order of use…
  const Real* twiddles;
  // …or, for the tile at (K, J), the factors of w^((K + a)(J + b)) = w^(a(J + b)) · w^(Kb) · w^(KJ).
  const Real* panelFactors;
  const Real* tileFactors;
  const RootTable<double>* roots;
  // A matrix that is one tile high has only the first panel's factors w^(ab), and for each panel w^(aJ) from a = 1 on.
  const RootOf<Real>* columnFactors;
};

// The direction of a transform, and the factor on its result.
struct Sense {
  bool inverse;
  double scale;
};

struct Range {
  size_t begin, end;
};

// The numbers from one panel to the next in a buffer. The spare row keeps panels out of each other's cache sets.
ARGAND_INLINE size_t panelPitch(size_t rows, size_t lanes) { return (rows + 1) * 2 * lanes; }

// Which of a register's consecutive points lies in a lane. Splitting them into real and imaginary parts is quickest
// within blocks of 128 bits, so each block has half of its points from the first half, and the rest from the second.
template <class Real>
ARGAND_INLINE constexpr size_t pointIn(size_t lane, size_t lanes) {
  constexpr size_t kRun = 8 / sizeof(Real);
  return lane / kRun % 2 * (lanes / 2) + lane / (2 * kRun) * kRun + lane % kRun;
}

// Writes value(0), value(1), … as one row of a panel, and gives the place after it.
template <class Real, class Value>
ARGAND_INLINE Real* writeRow(Real* row, size_t lanes, const Value& value) {
  for (size_t lane = 0; lane < lanes; ++lane) {
    const Root w = value(pointIn<Real>(lane, lanes));
    row[lane] = w.re;
    row[lanes + lane] = w.im;
  }
  return row + 2 * lanes;
}

// Transforms that stay in registers; see in_registers.h. A kernel that a set lacks has a length of 0.
template <class Real>
struct ShortKernels {
  struct Single {
    // The tables are the twiddles, then the weights for untangling a real transform of twice as many samples as points.
    using Kernel = void (*)(const Real* tables, const Real* input, Real* output, double scale);
    size_t points;
    Kernel run[2][2];  // by whether it is real, and whether it is the inverse
  } singles[2];

  // Groups of complex transforms that lie end to end.
  struct Rows {
    size_t points;
    void (*run)(const Real* twiddles, const Real* input, Real* output, size_t groups, Sense);
  } rows[5];

  // Groups of real transforms, one in each lane.
  struct RealRows {
    size_t samples;
    void (*run)(const RootOf<Real>* weights, const Real* input, size_t inputPitch, Real* output, size_t outputPitch,
                size_t groups, Sense);
  } realRows;
};

// The steps of a LanePlan; see across_lanes.h.
template <class Real>
struct AcrossKernels {
  void (*load)(const Real* from, size_t pitch, size_t count, bool swapParts, Real* panel);
  void (*store)(const Real* panel, size_t count, bool swapParts, double scale, Real* to, size_t pitch);
  void (*complex)(const PanelLayout<Real>&, const Real* from, Real* to);
  void (*real)(const PanelLayout<Real>&, const RootOf<Real>* weights, bool inverse, Real* from, Real* to);
};

// The kernels for one lane type.
template <class Real>
struct LaneKernels {
  size_t lanes;
  size_t maxRadix;

  // Transforms `panels` panels of neighbouring columns, whose rows are `stride` points apart. It may work in place.
  void (*columns)(const PanelLayout<Real>&, const Real* input, Real* output, size_t stride, size_t panels, Sense,
                  Real* buffer);
};

template <class Real>
struct Kernels {
  LaneKernels<Real> wide;
  LaneKernels<Real> scalar;
  const ShortKernels<Real>* inRegisters;
  AcrossKernels<Real> across;

  // The two halves of the four-step FFT, on a range of at least `wide.lanes` columns.
  void (*firstStep)(const FourStepLayout<Real>&, const Real* input, Real* transposed, Range columns, Sense,
                    Real* buffer);
  void (*secondStep)(const FourStepLayout<Real>&, Real* transposed, Real* output, Range columns, Real* buffer);
  // The second half of a matrix that is one tile high, in parts; see panel.h.
  void (*outerPass)(const PanelLayout<Real>&, Real* panel, Range butterflies);
  void (*innerPasses)(const PanelLayout<Real>&, Real* panel, Range blocks);
  void (*leaves)(const PanelLayout<Real>&, const Real* panel, Real* output, Range leaves);

  // Between the spectrum of 2·half real samples and that of the same numbers read as `half` complex points, for the
  // pairs of bins (k, half − k) with k in a part of [1, half/2]. The table is of order 2·half. `weights` has the rows
  // for k = 1, 2, …, or is null. It may work in place.
  void (*untangle)(const Real* from, Real* to, size_t half, Range bins, const RootTable<Real>&, const Real* weights,
                   bool inverse);

  // to[k] = from[k]·factors[k]·scale, with the factors conjugated for an inverse. It may work in place.
  void (*multiply)(const Real* from, const Real* factors, Real* to, Range points, Sense);

  void (*widen)(const float* from, Real* to, size_t count);
};

namespace doubles {
ARGAND_DECLARE_KERNELS(Kernels<double>, avx512)
}
namespace floats {
ARGAND_DECLARE_KERNELS(Kernels<float>, avx512)
}

template <class Real>
const Kernels<Real>& kernelsFor(Isa isa) {
  if constexpr (sizeof(Real) == sizeof(double))
    return doubles::kernelsFor(isa);
  else
    return floats::kernelsFor(isa);
}

}  // namespace argand::fft
