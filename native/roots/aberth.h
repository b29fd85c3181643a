// One sweep of the Ehrlich–Aberth iteration (Ehrlich, 1967; Aberth, 1973): each pending point takes Newton's step for
// p(z)/∏(z − w), where w runs over the other points. Laguerre's step may take the place of Newton's (Hansen, Patrick
// and Rusnak, 1977).
#pragma once

#include "roots/equations.h"

namespace argand::roots::ARGAND_ISA {

// The sums of 1/(z − w) and of its square, over the other points w.
template <class V>
struct AberthSums {
  Complex<V> poles, squaredPoles;
};

template <bool kLaguerre, bool kIsRough, class V, class Frame>
ARGAND_INLINE AberthSums<V> aberthSums(const Point<V>& z, const Frame& frame, size_t count) {
  Complex<V> poles{}, squaredPoles{};
  for (size_t row = 0; row < count; ++row) {
    const Complex<V> d = frame.offset(z, row).difference;
    // When w is z itself, d is zero, and the tiny term keeps 0/0 out of the sum.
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
ARGAND_INLINE AberthSums<V> accurateEnoughSums(const Point<V>& z, const Derivatives<V>& p, const Frame& frame,
                                               size_t count) {
  if constexpr (!kLaguerre) {
    const AberthSums<V> rough = aberthSums<false, true>(z, frame, count);
    const auto cancels = maxNorm(p.first - p.value * rough.poles) < maxNorm(p.first) * V::broadcast(0x1p-10);
    if (cancels.bits() == 0) return rough;
  }
  return aberthSums<kLaguerre, false>(z, frame, count);
}

// What to subtract from the point: Aberth's step, or Laguerre's.
template <bool kLaguerre, class V>
ARGAND_INLINE Complex<V> stepFor(const Derivatives<V>& p, const AberthSums<V>& others, size_t degree) {
  const Complex<V> deflated = p.first - p.value * others.poles;
  if constexpr (!kLaguerre) return divide(p.value, deflated);
  const V n = V::broadcast(static_cast<double>(degree));
  const Complex<V> curvature =
      p.first * p.first - p.value * mulAdd(p.value, others.squaredPoles, p.halfSecond + p.halfSecond);
  const Complex<V> root = anySquareRoot((curvature * n - deflated * deflated) * (n - V::broadcast(1)));
  const auto opposed = mulConj(deflated, root).re < V::broadcast(0);
  return divide(p.value * n, select(opposed, deflated - root, deflated + root));
}

// z − step, with its mantissa brought back into range.
template <class V>
ARGAND_INLINE Point<V> moved(const Point<V>& z, const Complex<V>& step) {
  const auto subtract = [](V high, V low, V change) ARGAND_INLINE_LAMBDA {
    const Exact<V> first = twoSum(high, -change);
    return twoSum(first.rounded, first.error + low);
  };
  const Exact<V> re = subtract(z.high.re, z.low.re, step.re), im = subtract(z.high.im, z.low.im, step.im);
  // Zero is never a root here, and has no exponent. A point that lands on it was heading for a far smaller root.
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
  const Derivatives<V> raw = equation.template derivativesAt<kLaguerre>(z, block);
  const V scale = V::broadcast(1) / (raw.size + sumNorm(raw.first));
  const Derivatives<V> p{raw.value * scale, raw.first * scale, raw.halfSecond * scale, raw.size * scale};
  const auto isSignal = p.size * V::broadcast(equation.noise()) < maxNorm(p.value);
  const auto isFar = maxNorm(p.first) * V::broadcast(table.tolerance / (8.0 * table.degree)) < maxNorm(p.value);

  Complex<V> step = stepFor<kLaguerre>(p, accurateEnoughSums<kLaguerre>(z, p, frame, table.degree), table.degree);
  // A step that is huge or NaN came from a zero denominator. Any small move gets the point away from that.
  step = select(sumNorm(step) < V::broadcast(0x1p100), step, Complex<V>::broadcast(0.3, 0.4));
  return {moved(z, select(isSignal, step, Complex<V>{})), select(isSignal & isFar, V::broadcast(1), V::broadcast(0))};
}

// The points move in waves, and each wave sees the moves of those before it, as in Gauss–Seidel. A wave is one block,
// or at high degree enough blocks to share among threads. Points whose evaluation is costly go last, so that they slow
// few blocks. Low parts are kept only for the secular equation, since Horner's rule in doubles ignores them.
template <bool kLaguerre, bool kKeepsLow, class V, class Equation, class Frame>
void sweep(const Table& table, const Equation& equation, Frame& frame, const Executor& executor) {
  constexpr size_t kSharedDegree = 2048, kRowsPerWave = 512;
  Rows rows(table.degree);
  size_t costly = 0;
  rows.add([&](size_t row) {
    const bool isPending = table.pending[row] != 0, isCheap = equation.isCheap(row);
    costly += isPending & !isCheap;
    return isPending & isCheap;
  });
  if (costly > 0) rows.add([&](size_t row) { return table.pending[row] != 0 && !equation.isCheap(row); });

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
