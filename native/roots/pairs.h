// The two sums over all pairs of nodes: the denominators of the Weierstrass corrections (Weierstrass, 1891), and the
// couplings that bound the Gerschgorin discs.
#pragma once

#include "roots/frames.h"

namespace argand::roots::ARGAND_ISA {

// For each node, the product of its differences from the others, and a lower bound on the least of them.
template <class V, class Frame>
void multiplyDifferences(const Table& table, const Frame& frame, const Block<V>& block) {
  // A product of this many differences can neither overflow nor underflow.
  constexpr size_t kFactorsPerRescaling = 8;
  const Point<V> z = block.read(table.nodes);
  const V self = block.indices(), unit = frame.unitOf(z), one = V::broadcast(1);
  Complex<V> product = Complex<V>::broadcast(1, 0);
  V exponent{}, other{}, gap = unit;
  for (size_t row = 0; row < table.degree;) {
    for (size_t factor = 0; factor < kFactorsPerRescaling && row < table.degree; ++factor, ++row) {
      auto [difference, _, excess] = frame.offset(z, row);
      difference.re = select(other == self, unit, difference.re);
      other = other + one;
      product = product * difference;
      gap = min(gap, maxNorm(difference));
      if constexpr (Frame::kIsScaled) exponent = exponent + excess;
    }
    const V grown = exponentOf(maxNorm(product));
    product = product * twoToThe(-grown);
    exponent = exponent + grown;
  }
  // A scaled frame measured the n − 1 differences in the node's unit. A plain one took that unit as an extra factor.
  const double unitsOwed = Frame::kIsScaled ? table.degree - 1.0 : -1.0;
  block.write(table.products.re, product.re);
  block.write(table.products.im, product.im);
  block.write(table.products.exponent, mulAdd(z.exponent, V::broadcast(unitsOwed), exponent));
  block.write(table.products.gap, gap / unit);
}

// For each node b, Σ |W_j|/|b − b_j| over the other nodes b_j and their corrections W_j. The result is at most 2^-13
// too small, relatively.
template <class V, class Frame>
void sumCouplings(const Table& table, const Frame& frame, const Block<V>& block) {
  const Point<V> z = block.read(table.nodes);
  const V self = block.indices(), one = V::broadcast(1);
  V sum{}, other{};
  for (size_t row = 0; row < table.degree; ++row) {
    const Offset<V> offset = frame.offset(z, row);
    const V correction = V::broadcast(table.corrections.bound[row]) * offset.unit;
    sum = select(other == self, sum, mulAdd(correction, roughReciprocal(maxNorm(offset.difference)), sum));
    other = other + one;
  }
  block.write(table.couplings, sum);
}

}  // namespace argand::roots::ARGAND_ISA
