// The two sums over all pairs of nodes that the radii rest on.
#pragma once

#include "roots/frames.h"

namespace argand::roots::ARGAND_ISA {

// For each node, the product of its differences from the others, and a lower bound on the least of them.
template <class V, class Frame>
void multiplyDifferences(const Table& table, const Frame& frame, const Block<V>& block) {
  // So many factors stay clear of overflow and underflow.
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
      if constexpr (Frame::kIsWide) exponent = exponent + excess;
    }
    const V grown = exponentOf(maxNorm(product));
    product = product * twoToThe(-grown);
    exponent = exponent + grown;
  }
  const double unitsOwed = Frame::kIsWide ? table.degree - 1.0 : -1.0;
  block.write(table.products.re, product.re);
  block.write(table.products.im, product.im);
  block.write(table.products.exponent, mulAdd(z.exponent, V::broadcast(unitsOwed), exponent));
  block.write(table.products.gap, gap / unit);
}

// For each node, the sum over the others of their weight's bound over their distance, to a relative 2^-13 or above.
template <class V, class Frame>
void sumCrowding(const Table& table, const Frame& frame, const Block<V>& block) {
  const Point<V> z = block.read(table.nodes);
  const V self = block.indices(), one = V::broadcast(1);
  V sum{}, other{};
  for (size_t row = 0; row < table.degree; ++row) {
    const Offset<V> offset = frame.offset(z, row);
    const V weight = V::broadcast(table.weights.bound[row]) * offset.unit;
    sum = select(other == self, sum, mulAdd(weight, roughReciprocal(maxNorm(offset.difference)), sum));
    other = other + one;
  }
  block.write(table.crowding, sum);
}

}  // namespace argand::roots::ARGAND_ISA
