// The forms in which a sweep sees the polynomial. Each gives its shape near a point, and no proof rests on them.
#pragma once

#include "roots/frames.h"
#include "roots/horner.h"

namespace argand::roots::ARGAND_ISA {

// p, p′ and p″/2 up to a common factor, with lengths in units of the point. `size` is the sum of the moduli of the
// terms of `value`, so it sets the rounding noise. Only Laguerre's step needs `bend`.
template <class V>
struct Shape {
  Complex<V> value, slope, bend;
  V size;
};

// The polynomial by its coefficients.
class Monomial {
 public:
  explicit Monomial(const Table& table) : table_(table), plain_(table.degree + 1) {
    const Numbers& from = table.coefficients;
    double top = from.exponent[0];
    for (size_t k = 1; k <= table.degree; ++k) top = from.exponent[k] > top ? from.exponent[k] : top;
    for (size_t k = 0; k <= table.degree; ++k) {
      const double scale = powerOfTwo(from.exponent[k] - top);
      const double re = from.re[k] * scale, im = from.im[k] * scale;
      plain_[k] = {re, im, __builtin_fabs(re) + __builtin_fabs(im)};
    }
    const bool endsMatter = top - from.exponent[0] < kPlainBits && top - from.exponent[table.degree] < kPlainBits;
    plainNorm_ = endsMatter ? __builtin_exp2(table.degree < 16 ? 100 : 2 * kPlainBits / table.degree) : 0;
  }

  // A value at most this fraction of its size may be all rounding error.
  double noise() const { return 4 * kRoundoff * (table_.degree + 1); }

  // Whether plain doubles serve for this point, at half the cost.
  bool isCheap(size_t row) const {
    const Numbers& z = table_.points;
    const double norm = (z.re[row] * z.re[row] + z.im[row] * z.im[row]) * powerOfTwo(2 * z.exponent[row]);
    return (norm < plainNorm_) & (norm > 0x1p-200);
  }

  template <bool kBends, class V>
  ARGAND_INLINE Shape<V> shapeAt(const Point<V>& z, const Block<V>& block) const {
    bool cheap = true;
    for (size_t lane = 0; lane < block.count; ++lane) cheap &= isCheap(block.rows[lane]);
    return cheap ? plainShape<kBends>(z) : scaledShape<kBends>(z);
  }

 private:
  static constexpr double kPlainBits = 800;

  struct Coefficient {
    double re, im, size;
  };

  template <bool kBends, class V>
  ARGAND_INLINE static void advance(Shape<V>& shape, const Complex<V>& z, V modulus, const Complex<V>& term, V size) {
    if constexpr (kBends) shape.bend = mulAdd(shape.bend, z, shape.slope);
    shape.slope = mulAdd(shape.slope, z, shape.value);
    shape.value = mulAdd(shape.value, z, term);
    shape.size = mulAdd(shape.size, modulus, size);
  }

  template <bool kBends, class V>
  Shape<V> plainShape(const Point<V>& point) const {
    const V unit = twoToThe(point.exponent);
    const Complex<V> z = point.high * unit;
    const V modulus = sqrt(z.norm());
    Shape<V> shape{};
    for (size_t k = table_.degree + 1; k-- > 0;) {
      const Coefficient& term = plain_[k];
      advance<kBends>(shape, z, modulus, Complex<V>::broadcast(term.re, term.im), V::broadcast(term.size));
    }
    return {shape.value, shape.slope * unit, shape.bend * unit * unit, shape.size};
  }

  template <bool kBends, class V>
  Shape<V> scaledShape(const Point<V>& z) const {
    const V modulus = sqrt(z.high.norm());
    Shape<V> shape{};
    scaledHorner(table_, z.exponent, [&](const Term<V>& term) ARGAND_INLINE_LAMBDA {
      shape = {shape.value * term.keep, shape.slope * term.keep, shape.bend * term.keep, shape.size * term.keep};
      advance<kBends>(shape, z.high, modulus, term.high, sumNorm(term.high));
      return shape.size;
    });
    return shape;
  }

  const Table& table_;
  Scratch<Coefficient> plain_;
  double plainNorm_;
};

// The same polynomial by its nodes b and weights W, as (constant + Σ W_j/(z − b_j))·∏(z − b_j). The nearer the nodes
// are to the roots, the better conditioned this form is, however bad the coefficients are.
class Secular {
 public:
  explicit Secular(const Table& table) : table_(table), nodes_(table.nodes, table.degree) {}

  double noise() const { return 4 * kRoundoff * (2 + __builtin_sqrt(table_.degree)); }

  bool isCheap(size_t /* row */) const { return true; }

  // A point's own node is taken out of the sum, since the point starts on it: p = f·q, with q the product over the
  // other nodes, and f = (z − b)·sum + W.
  template <bool kBends, class V>
  Shape<V> shapeAt(const Point<V>& z, const Block<V>& block) const {
    const V self = block.indices(), one = V::broadcast(1), zero = V::broadcast(0);
    Complex<V> own{}, ownWeight{}, poles{}, squaredPoles{}, fall{}, curve{};
    Complex<V> sum = Complex<V>::broadcast(table_.secularConstant, 0);
    V size = sum.re, other = zero;
    for (size_t row = 0; row < table_.degree; ++row, other = other + one) {
      const auto [difference, unit, _] = nodes_.offset(z, row);
      const Complex<V> weight = Complex<V>::broadcast(table_.weights.re[row], table_.weights.im[row]) * unit;
      const auto isOwn = other == self;
      own = select(isOwn, difference, own);
      ownWeight = select(isOwn, weight, ownWeight);
      const V inverseNorm = select(isOwn, zero, one / (difference.norm() + V::broadcast(0x1p-300)));
      const Complex<V> pole = difference.conj() * inverseNorm;
      const Complex<V> term = weight * pole, steeper = term * pole;
      poles = poles + pole;
      sum = sum + term;
      size = size + sumNorm(term);
      fall = fall + steeper;
      if constexpr (kBends) {
        squaredPoles = mulAdd(pole, pole, squaredPoles);
        curve = mulAdd(steeper, pole, curve);
      }
    }
    const Complex<V> value = mulAdd(own, sum, ownWeight), slope = sum - own * fall;
    const Complex<V> productBend = (poles * poles - squaredPoles) * V::broadcast(0.5);
    return {value, mulAdd(value, poles, slope), mulAdd(value, productBend, mulAdd(slope, poles, own * curve - fall)),
            mulAdd(sumNorm(own), size, sumNorm(ownWeight))};
  }

 private:
  const Table& table_;
  const WideFrame nodes_;
};

}  // namespace argand::roots::ARGAND_ISA
