// Arithmetic on lanes that the root kernels share: error-free transforms, and complex operations beyond simd/complex.h.
#pragma once

#include "simd/complex.h"

namespace argand::roots::ARGAND_ISA {

using simd::Complex;
using simd::Doubles;

// The unit roundoff, u.
inline constexpr double kRoundoff = 0x1p-53;

// A rounded result, and what the rounding lost.
template <class V>
struct Exact {
  V rounded, error;
};

// TwoSum (Knuth, 1969).
template <class V>
ARGAND_INLINE Exact<V> twoSum(V a, V b) {
  const V sum = a + b;
  const V partOfB = sum - a;
  return {sum, (a - (sum - partOfB)) + (b - partOfB)};
}

// TwoProduct (Dekker, 1971), exact to within 2^-1070. Without FMA, a factor above 2^996 gives NaN.
template <class V>
ARGAND_INLINE Exact<V> twoProduct(V a, V b) {
  const V product = a * b;
  if constexpr (V::kFused) {
    return {product, mulSub(a, b, product)};
  } else {
    const auto upperHalf = [](V value) ARGAND_INLINE_LAMBDA {
      const V spread = value * V::broadcast(0x1p27 + 1);
      return spread - (spread - value);
    };
    const V a1 = upperHalf(a), a2 = a - a1, b1 = upperHalf(b), b2 = b - b1;
    return {product, (((a1 * b1 - product) + a1 * b2) + a2 * b1) + a2 * b2};
  }
}

template <class V>
ARGAND_INLINE V clamp(V value, double least, double most) {
  return min(max(value, V::broadcast(least)), V::broadcast(most));
}

// |re| + |im|, which is at least the modulus.
template <class V>
ARGAND_INLINE V sumNorm(const Complex<V>& z) {
  return abs(z.re) + abs(z.im);
}

// The larger of |re| and |im|, which is at most the modulus.
template <class V>
ARGAND_INLINE V maxNorm(const Complex<V>& z) {
  return max(abs(z.re), abs(z.im));
}

// a·b + c
template <class V>
ARGAND_INLINE Complex<V> mulAdd(const Complex<V>& a, const Complex<V>& b, const Complex<V>& c) {
  return {mulAdd(a.re, b.re, negMulAdd(a.im, b.im, c.re)), mulAdd(a.im, b.re, mulAdd(a.re, b.im, c.im))};
}

// a/b, where |b|² neither overflows nor underflows.
template <class V>
ARGAND_INLINE Complex<V> divide(const Complex<V>& a, const Complex<V>& b) {
  return mulConj(a, b) * (V::broadcast(1) / b.norm());
}

template <class V>
ARGAND_INLINE Complex<V> select(typename V::Mask mask, const Complex<V>& ifSet, const Complex<V>& otherwise) {
  return {select(mask, ifSet.re, otherwise.re), select(mask, ifSet.im, otherwise.im)};
}

// Either square root of z.
template <class V>
ARGAND_INLINE Complex<V> anySquareRoot(const Complex<V>& z) {
  const V larger = sqrt((sqrt(z.norm()) + abs(z.re)) * V::broadcast(0.5));
  const V smaller = z.im / mulAdd(larger, V::broadcast(2), V::broadcast(0x1p-1000));
  return select(z.re < V::broadcast(0), Complex<V>{smaller, larger}, Complex<V>{larger, smaller});
}

}  // namespace argand::roots::ARGAND_ISA
