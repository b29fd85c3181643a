// Horner's rule with the exponent kept apart, so that nothing overflows, and nothing that matters underflows.
// docs/radii.md derives the bounds on the errors.
#pragma once

#include "roots/blocks.h"

namespace argand::roots::ARGAND_ISA {

// One step of the recurrence multiplies the accumulators by `keep`, a power of two, and adds the coefficient high +
// low.
template <class V>
struct Term {
  V keep;
  Complex<V> high, low;
};

// Runs from the leading coefficient down. step(term) updates accumulators that start at zero, and returns a bound on
// them which grows by at most 2^4 a step and is about 1 or more. Gives the exponent of the accumulators' unit.
template <class V, class Step>
ARGAND_INLINE V scaledHorner(const Table& table, V pointExponent, const Step& step) {
  const DoubleDoubles& from = table.coefficients;
  const V negligible = V::broadcast(-400), zero = V::broadcast(0);
  V exponent = V::broadcast(from.exponent[table.degree]) - pointExponent;
  V excess = zero;
  for (size_t k = table.degree + 1; k-- > 0;) {
    const V carried = exponent + pointExponent;
    const V added = V::broadcast(from.exponent[k]);
    exponent = max(carried + excess, added);
    const V scale = twoToThe(max(added - exponent, negligible));
    const V bound = step(Term<V>{twoToThe(max(carried - exponent, negligible)),
                                 Complex<V>::broadcast(from.re[k], from.im[k]) * scale,
                                 Complex<V>::broadcast(from.reLow[k], from.imLow[k]) * scale});
    excess = k % 16 == 0 ? max(exponentOf(bound), zero) : zero;
  }
  return exponent;
}

// The polynomial's value is within error·2^exponent of value·2^exponent, apart from 8u·|value|.
template <class V>
struct Evaluation {
  Complex<V> value;
  V exponent, error;
};

// The value at a node that has no low part, in doubles, with a running bound on its error.
template <class V>
Evaluation<V> evaluate(const Table& table, const Point<V>& z) {
  const V modulus = sqrt(z.high.norm());
  Complex<V> value{};
  V size{};
  const V exponent = scaledHorner(table, z.exponent, [&](const Term<V>& term) ARGAND_INLINE_LAMBDA {
    value = mulAdd(value * term.keep, z.high, term.high);
    size = mulAdd(size * term.keep, modulus, sumNorm(value) + sumNorm(term.high));
    return size;
  });
  return {value, exponent, size * V::broadcast(4 * kRoundoff)};
}

// a·b + c·d + e, with the rounding errors summed in doubles.
template <class V>
ARGAND_INLINE Exact<V> twoProductsPlus(V a, V b, V c, V d, V e) {
  const Exact<V> first = twoProduct(a, b), second = twoProduct(c, d);
  const Exact<V> products = twoSum(first.rounded, second.rounded);
  const Exact<V> total = twoSum(products.rounded, e);
  return {total.rounded, (first.error + second.error) + (products.error + total.error)};
}

// The value as if in double-double, by the compensated Horner scheme (Graillat, Langlois and Louvet, 2005): a second
// recurrence sums the rounding errors of the first.
template <class V>
Evaluation<V> evaluateCompensated(const Table& table, const Point<V>& z) {
  const V modulus = sqrt(z.high.norm());
  Complex<V> value{}, correction{};
  V size{};
  const V exponent = scaledHorner(table, z.exponent, [&](const Term<V>& term) ARGAND_INLINE_LAMBDA {
    const Complex<V> kept = value * term.keep;
    const Exact<V> re = twoProductsPlus(kept.re, z.high.re, kept.im, -z.high.im, term.high.re);
    const Exact<V> im = twoProductsPlus(kept.im, z.high.re, kept.re, z.high.im, term.high.im);
    const Complex<V> lost = mulAdd(kept, z.low, term.low) + Complex<V>{re.error, im.error};
    value = {re.rounded, im.rounded};
    correction = mulAdd(correction * term.keep, z.high, lost);
    const V added = mulAdd(sumNorm(correction), V::broadcast(0x1p49), sumNorm(value) + sumNorm(term.high));
    size = mulAdd(size * term.keep, modulus, added);
    return size;
  });
  return {value + correction, exponent, size * V::broadcast(128 * kRoundoff * kRoundoff)};
}

}  // namespace argand::roots::ARGAND_ISA
