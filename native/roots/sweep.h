// One sweep of a simultaneous iteration: each pending point takes a step toward a root of p(z)/∏(z − other points).
#pragma once

#include "roots/equations.h"

namespace argand::roots::ARGAND_ISA {

// The sums of 1/(z − w) and of its square, over the other points w.
template <class V>
struct Repulsion {
  Complex<V> poles, squaredPoles;
};

template <bool kLaguerre, bool kIsRough, class V, class Frame>
ARGAND_INLINE Repulsion<V> repulsionAt(const Point<V>& z, const Frame& frame, size_t count) {
  Complex<V> poles{}, squaredPoles{};
  for (size_t row = 0; row < count; ++row) {
    const Complex<V> d = frame.offset(z, row).difference;
    // The tiny term makes a point's own pole zero.
    const V norm = mulAdd(d.re, d.re, mulAdd(d.im, d.im, V::broadcast(0x1p-500)));
    const V inverseNorm = kIsRough ? roughReciprocal(norm) : V::broadcast(1) / norm;
    poles = {mulAdd(d.re, inverseNorm, poles.re), negMulAdd(d.im, inverseNorm, poles.im)};
    if constexpr (kLaguerre) squaredPoles = mulAdd(d.conj() * inverseNorm, d.conj() * inverseNorm, squaredPoles);
  }
  const V unit = frame.unitOf(z);
  return {poles * unit, squaredPoles * (unit * unit)};
}

// Aberth's step needs few digits of the sum, unless the sum nearly cancels p′/p. That happens to a point far from its
// root, and the more so the higher the degree. Laguerre's step always magnifies the error.
template <bool kLaguerre, class V, class Frame>
ARGAND_INLINE Repulsion<V> sufficientRepulsion(const Point<V>& z, const Shape<V>& p, const Frame& frame, size_t count) {
  if constexpr (!kLaguerre) {
    const Repulsion<V> rough = repulsionAt<false, true>(z, frame, count);
    const auto cancels = maxNorm(p.slope - p.value * rough.poles) < maxNorm(p.slope) * V::broadcast(0x1p-10);
    if (cancels.bits() == 0) return rough;
  }
  return repulsionAt<kLaguerre, false>(z, frame, count);
}

// What to subtract from the point: Newton's step for the deflated polynomial, which is Aberth's, or Laguerre's.
template <bool kLaguerre, class V>
ARGAND_INLINE Complex<V> stepFor(const Shape<V>& p, const Repulsion<V>& others, size_t degree) {
  const Complex<V> slope = p.slope - p.value * others.poles;
  if constexpr (!kLaguerre) return divide(p.value, slope);
  const V n = V::broadcast(static_cast<double>(degree));
  const Complex<V> curvature = p.slope * p.slope - p.value * mulAdd(p.value, others.squaredPoles, p.bend + p.bend);
  const Complex<V> root = anySquareRoot((curvature * n - slope * slope) * (n - V::broadcast(1)));
  const auto opposed = mulConj(slope, root).re < V::broadcast(0);
  return divide(p.value * n, select(opposed, slope - root, slope + root));
}

// z − step, with its mantissa brought back into range.
template <class V>
ARGAND_INLINE Point<V> moved(const Point<V>& z, const Complex<V>& step) {
  const auto subtract = [](V high, V low, V change) ARGAND_INLINE_LAMBDA {
    const Exact<V> first = exactSum(high, -change);
    return exactSum(first.rounded, first.error + low);
  };
  const Exact<V> re = subtract(z.high.re, z.low.re, step.re), im = subtract(z.high.im, z.low.im, step.im);
  // Zero is no root, and has no exponent. A point that lands there is after a root too small for it to see.
  const auto vanished = maxNorm(Complex<V>{re.rounded, im.rounded}) < V::broadcast(0x1p-200);
  const Complex<V> high = select(vanished, z.high * V::broadcast(kRoundoff), Complex<V>{re.rounded, im.rounded});
  const V grown = exponentOf(maxNorm(high)), scale = twoToThe(-grown);
  return {high * scale, Complex<V>{re.error, im.error} * scale, z.exponent + grown};
}

template <class V>
struct Move {
  Point<V> point;
  V pending;
};

// A point settles where it is if its value is noise, or after this step if it is within the tolerance of a root.
template <bool kLaguerre, class V, class Equation, class Frame>
Move<V> moveOf(const Table& table, const Equation& equation, const Frame& frame, const Block<V>& block) {
  const Point<V> z = block.read(table.points);
  const Shape<V> raw = equation.template shapeAt<kLaguerre>(z, block);
  const V scale = V::broadcast(1) / (raw.size + sumNorm(raw.slope));
  const Shape<V> p{raw.value * scale, raw.slope * scale, raw.bend * scale, raw.size * scale};
  const auto isSignal = p.size * V::broadcast(equation.noise()) < maxNorm(p.value);
  const auto isFar = maxNorm(p.slope) * V::broadcast(table.tolerance / (8.0 * table.degree)) < maxNorm(p.value);

  Complex<V> step = stepFor<kLaguerre>(p, sufficientRepulsion<kLaguerre>(z, p, frame, table.degree), table.degree);
  // Where the step is undefined, any move will do.
  step = select(sumNorm(step) < V::broadcast(0x1p100), step, Complex<V>::broadcast(0.3, 0.4));
  return {moved(z, select(isSignal, step, Complex<V>{})), select(isSignal & isFar, V::broadcast(1), V::broadcast(0))};
}

// The points move in waves, and each wave sees the moves of those before it. A wave is one block, or at high degree
// enough blocks to share among threads. Only the secular equation can tell points apart by their low parts.
template <bool kLaguerre, bool kKeepsLow, class V, class Equation, class Frame>
void sweep(const Table& table, const Equation& equation, Frame& frame, const Executor& executor) {
  constexpr size_t kSharedDegree = 2048, kRowsPerWave = 512;
  Rows rows(table.degree);
  size_t dear = 0;
  rows.add([&](size_t row) {
    const bool isPending = table.pending[row] != 0, isCheap = equation.isCheap(row);
    dear += isPending & !isCheap;
    return isPending & isCheap;
  });
  if (dear > 0) rows.add([&](size_t row) { return table.pending[row] != 0 && !equation.isCheap(row); });

  const size_t blocks = rows.blocks<V>(), wave = table.degree < kSharedDegree ? 1 : kRowsPerWave / V::kWidth;
  Scratch<Move<V>, 1> moves(wave);
  for (size_t first = 0; first < blocks; first += wave) {
    const size_t count = blocks - first < wave ? blocks - first : wave;
    executor.forEach(count, [&](size_t index, size_t) {
      moves[index] = moveOf<kLaguerre>(table, equation, frame, rows.block<V>(first + index));
    });
    for (size_t index = 0; index < count; ++index) {
      const Block<V> block = rows.block<V>(first + index);
      const auto& [point, pending] = moves[index];
      block.write(table.points.re, point.high.re);
      block.write(table.points.im, point.high.im);
      block.write(table.points.exponent, point.exponent);
      block.write(table.pending, pending);
      if constexpr (kKeepsLow) {
        block.write(table.points.reLow, point.low.re);
        block.write(table.points.imLow, point.low.im);
      }
      for (size_t lane = 0; lane < block.count; ++lane) frame.refresh(block.rows[lane]);
    }
  }
}

}  // namespace argand::roots::ARGAND_ISA
