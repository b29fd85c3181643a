// A frame subtracts one of a column of numbers from a point, with the exponents kept apart or in plain doubles. The two
// frames measure lengths differently. In either, `unitOf` is the length of the point's unit, and an offset's `unit` is
// the length of the unit of the number that was subtracted.
#pragma once

#include "roots/blocks.h"

namespace argand::roots::ARGAND_ISA {

template <class V>
struct Offset {
  // difference·2^excess is within 4u of the true difference, relatively. Between nodes it is from 2^-112 to 2^102.
  Complex<V> difference;
  V unit, excess;
};

ARGAND_INLINE double powerOfTwo(double exponent) { return twoToThe(clamp(simd::Scalar{exponent}, -1023, 1023)).raw; }

// For numbers of any size. Lengths are in units of the point.
class ScaledFrame {
 public:
  static constexpr bool kIsScaled = true;

  ScaledFrame(const DoubleDoubles& numbers, size_t /* count */) : numbers_(numbers) {}

  void refresh(size_t /* row */) {}

  template <class V>
  ARGAND_INLINE V unitOf(const Point<V>&) const {
    return V::broadcast(1);
  }

  template <class V>
  ARGAND_INLINE Offset<V> offset(const Point<V>& z, size_t row) const {
    const V shift = V::broadcast(numbers_.exponent[row]) - z.exponent;
    const V unit = twoToThe(clamp(shift, -600, 100));
    const auto subtract = [&](V from, const double* column)
                              ARGAND_INLINE_LAMBDA { return negMulAdd(V::broadcast(column[row]), unit, from); };
    return {{subtract(z.high.re, numbers_.re) + subtract(z.low.re, numbers_.reLow),
             subtract(z.high.im, numbers_.im) + subtract(z.low.im, numbers_.imLow)},
            unit,
            max(shift - V::broadcast(100), V::broadcast(0))};
  }

 private:
  const DoubleDoubles numbers_;
};

// For numbers that are plain doubles of moderate size, at a third of the cost. Lengths are absolute.
class PlainFrame {
 public:
  static constexpr bool kIsScaled = false;

  static bool holds(const DoubleDoubles& numbers, size_t count) {
    size_t misfits = 0;
    for (size_t row = 0; row < count; ++row) {
      misfits += !(__builtin_fabs(numbers.exponent[row]) <= 60) | (numbers.reLow[row] != 0) | (numbers.imLow[row] != 0);
    }
    return misfits == 0;
  }

  PlainFrame(const DoubleDoubles& numbers, size_t count) : numbers_(numbers), items_(count) {
    for (size_t row = 0; row < count; ++row) refresh(row);
  }

  // Must be called after one of the numbers has changed.
  ARGAND_INLINE void refresh(size_t row) {
    const double unit = powerOfTwo(numbers_.exponent[row]);
    items_[row] = {numbers_.re[row] * unit, numbers_.im[row] * unit, unit};
  }

  template <class V>
  ARGAND_INLINE V unitOf(const Point<V>& z) const {
    return twoToThe(z.exponent);
  }

  template <class V>
  ARGAND_INLINE Offset<V> offset(const Point<V>& z, size_t row) const {
    const Item& item = items_[row];
    return {z.high * unitOf(z) - Complex<V>::broadcast(item.re, item.im), V::broadcast(item.unit), V::broadcast(0)};
  }

 private:
  struct Item {
    double re, im, unit;
  };

  const DoubleDoubles numbers_;
  Scratch<Item> items_;
};

// Calls work(frame) with the cheapest frame that holds the numbers.
template <class Work>
void withFrame(const DoubleDoubles& numbers, size_t count, const Work& work) {
  if (PlainFrame::holds(numbers, count)) return work(PlainFrame(numbers, count));
  work(ScaledFrame(numbers, count));
}

}  // namespace argand::roots::ARGAND_ISA
