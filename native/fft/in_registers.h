// Transforms that are short enough to stay in registers from the first load to the last store.
#pragma once

#include <type_traits>

#include "fft/across_lanes.h"
#include "fft/four_step.h"
#include "fft/pointwise.h"

namespace argand::fft::ARGAND_ISA {

// The four-step FFT (Bailey 1990) of kRows registers of points, as a matrix that is one tile high.
template <class Lanes, size_t kRows>
class InRegisters {
 public:
  using Real = typename Lanes::Real;

  // Exchanging the real and imaginary parts on the way in and out gives the inverse.
  template <bool kReal, bool kInverse>
  static void run(const Real* tables, const Real* input, Real* output, double scale) {
    const Real* const weights = tables + kRows * kRow;
    Row x[kRows];
    forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = loadPoints<Lanes>(input + v * kRow); });
    if constexpr (kReal && kInverse) {
      x[0].im = withFirst(x[0].im, Lanes{});
      untangle<true>(x, {Lanes::broadcast(input[kRows * kRow]), Lanes{}}, weights);
      scale *= 2;
    }
    if constexpr (kInverse) forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = x[v].swapped(); });
    forward(x, tables);
    if (scale != 1) forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = x[v] * Lanes::broadcast(scale); });
    if constexpr (kReal && !kInverse) {
      output[kRows * kRow] = x[0].re.raw[0] - x[0].im.raw[0];
      output[kRows * kRow + 1] = 0;
      const Row first{x[0].re + x[0].im, Lanes{}};
      untangle<false>(x, x[0], weights);
      x[0] = {withFirst(x[0].re, first.re), withFirst(x[0].im, first.im)};
    }
    forEachRow([&](size_t v)
                   ARGAND_INLINE_LAMBDA { storePoints(kInverse ? x[v].swapped() : x[v], output + v * kRow); });
  }

 private:
  using Row = Complex<Lanes>;
  static constexpr size_t kLanes = Lanes::kWidth, kRow = 2 * kLanes, kTiles = kRows / kLanes;

  ARGAND_INLINE static void forEachRow(const auto& body) { repeat(Fixed<kRows>(), body); }

  ARGAND_INLINE static void forward(Row* x, const Real* twiddles) {
    Row y[kRows];
    repeat(Fixed<kTiles>(), [&](size_t tile) ARGAND_INLINE_LAMBDA {
      Row columns[kLanes];
      repeat(Fixed<kLanes>(), [&](size_t j) ARGAND_INLINE_LAMBDA { columns[j] = x[j * kTiles + tile]; });
      transform(Fixed<kLanes>(), columns);
      transposePoints<Lanes>(
          [&](size_t k) ARGAND_INLINE_LAMBDA {
            return k == 0 ? columns[0] : columns[k] * Row::loadSplit(twiddles + (tile * kLanes + k) * kRow);
          },
          [&](size_t j, Row row) ARGAND_INLINE_LAMBDA { y[tile * kLanes + j] = row; });
    });
    transform(Fixed<kRows>(), y);
    forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = y[v]; });
  }

  // The partners of the bins of register v are the first bin of register kRows − v, and all but the first of the
  // register before it, backwards. `beyond` stands for the register after the last.
  template <bool kInverse>
  ARGAND_INLINE static void untangle(Row* x, Row beyond, const Real* weights) {
    Row partners[kRows];
    forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA {
      const Row next = v == 0 ? beyond : x[kRows - v], own = x[kRows - 1 - v];
      partners[v] = {withFirst(backwards(own.re), next.re), withFirst(backwards(own.im), next.im)};
    });
    forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA {
      untanglePair<kInverse>(x[v], partners[v], Row::loadSplit(weights + v * kRow));
    });
  }

  // Moves point p to the place of point −p, modulo the lanes.
  ARGAND_INLINE static Lanes backwards(Lanes a) {
    return Lanes::template shuffle<[](size_t lane) {
      size_t source = 0;
      while ((pointIn<Real>(source, kLanes) + pointIn<Real>(lane, kLanes)) % kLanes != 0) ++source;
      return source;
    }>(a, a);
  }

  ARGAND_INLINE static Lanes withFirst(Lanes rest, Lanes first) {
    return Lanes::template shuffle<[](size_t lane) { return lane == 0 ? kLanes : lane; }>(rest, first);
  }
};

// Between N interleaved points in each of as many rows as there are lanes, and N registers with a row in each lane.
template <size_t N, class Lanes, class Real>
ARGAND_INLINE void loadAcross(const Real* rows, size_t pitch, Complex<Lanes>* x) {
  constexpr size_t kPoints = Lanes::kWidth / 2;
  repeat(Fixed<N / kPoints>(), [&](size_t tile) ARGAND_INLINE_LAMBDA {
    Lanes parts[Lanes::kWidth];
    loadTile(rows + tile * Lanes::kWidth, pitch, parts);
    repeat(Fixed<kPoints>(),
           [&](size_t j) ARGAND_INLINE_LAMBDA { x[tile * kPoints + j] = {parts[2 * j], parts[2 * j + 1]}; });
  });
}

template <size_t N, class Lanes, class Real>
ARGAND_INLINE void storeAcross(const Complex<Lanes>* x, Real* rows, size_t pitch, double scale = 1) {
  constexpr size_t kPoints = Lanes::kWidth / 2;
  repeat(Fixed<N / kPoints>(), [&](size_t tile) ARGAND_INLINE_LAMBDA {
    Lanes parts[Lanes::kWidth];
    repeat(Fixed<kPoints>(), [&](size_t k) ARGAND_INLINE_LAMBDA {
      parts[2 * k] = x[tile * kPoints + k].re, parts[2 * k + 1] = x[tile * kPoints + k].im;
    });
    storeTile(parts, scale, rows + tile * Lanes::kWidth, pitch);
  });
}

// Real transforms of N samples, one in each lane. The top bin fills no tile, so it moves number by number.
template <class Lanes, size_t N, class Real = typename Lanes::Real>
void realRowsInRegisters(const RootOf<Real>* weights, const Real* input, size_t inputPitch, Real* output,
                         size_t outputPitch, size_t groups, Sense sense) {
  constexpr size_t kLanes = Lanes::kWidth, kHalf = N / 2;
  Complex<Lanes> x[kHalf];
  const auto untangle = [&]<bool kInverse>(std::bool_constant<kInverse>) ARGAND_INLINE_LAMBDA {
    repeat(Fixed<kHalf / 2 - 1>(), [&](size_t k) ARGAND_INLINE_LAMBDA {
      Complex<Lanes> low = x[k + 1], high = x[kHalf - 1 - k];
      untanglePair<kInverse>(low, high, broadcast<Lanes>(weights[k + 1]));
      // With each pair of bins exchanged, a forward transform completes the inverse.
      x[k + 1] = kInverse ? high : low;
      x[kHalf - 1 - k] = kInverse ? low : high;
    });
    x[kHalf / 2] = x[kHalf / 2].conj();
  };
  for (; groups > 0; --groups, input += kLanes * inputPitch, output += kLanes * outputPitch) {
    loadAcross<kHalf>(input, inputPitch, x);
    if (sense.inverse) {
      Lanes top{};
      repeat(Fixed<kLanes>(), [&](size_t lane) ARGAND_INLINE_LAMBDA { top.raw[lane] = input[lane * inputPitch + N]; });
      x[0] = Complex<Lanes>{x[0].re + top, x[0].re - top} * Lanes::broadcast(0.5);
      untangle(std::true_type());
      transform(Fixed<kHalf>(), x);
      storeAcross<kHalf>(x, output, outputPitch, 2 * sense.scale);
    } else {
      transform(Fixed<kHalf>(), x);
      const Lanes top = (x[0].re - x[0].im) * Lanes::broadcast(sense.scale);
      x[0] = {x[0].re + x[0].im, Lanes{}};
      untangle(std::false_type());
      storeAcross<kHalf>(x, output, outputPitch, sense.scale);
      forEachLeg(Fixed<kLanes>(), output + N, outputPitch,
                 [&](size_t lane, Real* bin) ARGAND_INLINE_LAMBDA { bin[0] = top.raw[lane], bin[1] = 0; });
    }
  }
}

// Complex transforms of N points that lie end to end, where several fit in one square tile of registers. One of no more
// points than lanes takes a lane.
template <class Lanes, size_t N>
class RowsInRegisters {
 public:
  using Real = typename Lanes::Real;

  // Does `groups` times as many transforms as there are lanes.
  static void run(const Real* twiddles, const Real* input, Real* output, size_t groups, Sense sense) {
    for (size_t at = 0; at < groups * 2 * N * kLanes; at += kRows * kRow) {
      Row x[kRows];
      prefetch<kRows * kRow>(input, at + kAhead);
      if constexpr (N <= kLanes)
        loadAcross<N>(input + at, 2 * N, x);
      else
        forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = loadPoints<Lanes>(input + at + v * kRow); });
      // Exchanging the real and imaginary parts on the way in and out gives the inverse.
      if (sense.inverse) forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = x[v].swapped(); });
      if constexpr (N > kLanes) firstHalf(x, twiddles);
      transform(Fixed<kRows>(), x);
      if (sense.inverse) forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = x[v].swapped(); });
      if (sense.scale != 1)
        forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA { x[v] = x[v] * Lanes::broadcast(sense.scale); });
      prefetch<kRows * kRow>(output, at + kAhead);
      if constexpr (N <= kLanes)
        storeAcross<N>(x, output + at, 2 * N);
      else
        storeMatrices(x, output + at);
    }
  }

 private:
  using Row = Complex<Lanes>;
  static constexpr size_t kLanes = Lanes::kWidth, kRow = 2 * kLanes, kRows = N < kLanes ? N : kLanes;
  static constexpr size_t kAhead = 4096 / sizeof(Real);

  ARGAND_INLINE static void forEachRow(const auto& body) { repeat(Fixed<kRows>(), body); }

  // A transform of more points than lanes is a matrix of N/kLanes rows for the four-step FFT, and the tile is a stack
  // of such matrices.
  ARGAND_INLINE static void firstHalf(Row* x, const Real* twiddles) {
    constexpr size_t kHeight = N / kLanes;
    repeat(Fixed<kLanes / kHeight>(),
           [&](size_t matrix) ARGAND_INLINE_LAMBDA { transform(Fixed<kHeight>(), x + matrix * kHeight); });
    Row y[kLanes];
    forEachRow([&](size_t v) ARGAND_INLINE_LAMBDA {
      y[v] = v % kHeight == 0 ? x[v] : x[v] * Row::loadSplit(twiddles + v % kHeight * kRow);
    });
    transposeTile(y);
    forEachRow([&](size_t lane) ARGAND_INLINE_LAMBDA { x[pointIn<Real>(lane, kLanes)] = y[lane]; });
  }

  // Each register holds a run of bins from every transform. Each round of interleaving doubles the runs, and halves the
  // number of transforms in a register.
  ARGAND_INLINE static void storeMatrices(Row* x, Real* output) {
    constexpr size_t kHeight = N / kLanes, kPairs = kLanes / kHeight / 2;
    forEachRow([&](size_t k) ARGAND_INLINE_LAMBDA { interleave(x[k].re, x[k].im); });
    const auto round = [&]<size_t kStep>(Fixed<kStep>) ARGAND_INLINE_LAMBDA {
      if constexpr (kStep < kPairs) {
        repeat(Fixed<kLanes / 2>(), [&](size_t pair) ARGAND_INLINE_LAMBDA {
          const size_t k = pair / kStep * 2 * kStep + pair % kStep;
          Lanes::template interleaveRuns<2 * kHeight * kStep>(x[k].re, x[k + kStep].re);
          Lanes::template interleaveRuns<2 * kHeight * kStep>(x[k].im, x[k + kStep].im);
        });
      }
    };
    round(Fixed<1>());
    round(Fixed<2>());
    forEachRow([&](size_t k) ARGAND_INLINE_LAMBDA {
      Real* const first = output + 2 * N * reverseBits(k % kPairs, kPairs) + k / kPairs * kLanes;
      x[k].re.store(first);
      x[k].im.store(first + 2 * N * kPairs);
    });
  }
};

}  // namespace argand::fft::ARGAND_ISA
