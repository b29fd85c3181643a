// The two forms in which Aberth's iteration evaluates the polynomial and its derivatives. No proof rests on them.
#pragma once

#include "roots/frames.h"
#include "roots/horner.h"

namespace argand::roots::ARGAND_ISA {

// p, p′ and p″/2 up to a common factor, with lengths in units of the point. `size` is the sum of the moduli of the
// terms of `value`, so it sets the rounding noise. Only Laguerre's step needs `halfSecond`.
template <class V>
struct Derivatives {
  Complex<V> value, first, halfSecond;
  V size;
};

// The polynomial given by its coefficients, for Horner's rule.
class Monomial {
 public:
  explicit Monomial(const Table& table) : table_(table), plain_(table.degree + 1) {
    const DoubleDoubles& from = table.coefficients;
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

  // Whether Horner's rule in plain doubles cannot overflow or underflow at this point. That halves its cost.
  bool isCheap(size_t row) const {
    const DoubleDoubles& z = table_.points;
    const double norm = (z.re[row] * z.re[row] + z.im[row] * z.im[row]) * powerOfTwo(2 * z.exponent[row]);
    return (norm < plainNorm_) & (norm > 0x1p-200);
  }

  template <bool kNeedsSecond, class V>
  ARGAND_INLINE Derivatives<V> derivativesAt(const Point<V>& z, const Block<V>& block) const {
    bool cheap = true;
    for (size_t lane = 0; lane < block.count; ++lane) cheap &= isCheap(block.rows[lane]);
    return cheap ? plainDerivatives<kNeedsSecond>(z) : scaledDerivatives<kNeedsSecond>(z);
  }

 private:
  static constexpr double kPlainBits = 800;

  struct Coefficient {
    double re, im, size;
  };

  template <bool kNeedsSecond, class V>
  ARGAND_INLINE static void advance(Derivatives<V>& p, const Complex<V>& z, V modulus, const Complex<V>& term, V size) {
    if constexpr (kNeedsSecond) p.halfSecond = mulAdd(p.halfSecond, z, p.first);
    p.first = mulAdd(p.first, z, p.value);
    p.value = mulAdd(p.value, z, term);
    p.size = mulAdd(p.size, modulus, size);
  }

  template <bool kNeedsSecond, class V>
  Derivatives<V> plainDerivatives(const Point<V>& point) const {
    const V unit = twoToThe(point.exponent);
    const Complex<V> z = point.high * unit;
    const V modulus = sqrt(z.norm());
    Derivatives<V> p{};
    for (size_t k = table_.degree + 1; k-- > 0;) {
      const Coefficient& term = plain_[k];
      advance<kNeedsSecond>(p, z, modulus, Complex<V>::broadcast(term.re, term.im), V::broadcast(term.size));
    }
    return {p.value, p.first * unit, p.halfSecond * unit * unit, p.size};
  }

  template <bool kNeedsSecond, class V>
  Derivatives<V> scaledDerivatives(const Point<V>& z) const {
    const V modulus = sqrt(z.high.norm());
    Derivatives<V> p{};
    scaledHorner(table_, z.exponent, [&](const Term<V>& term) ARGAND_INLINE_LAMBDA {
      p = {p.value * term.keep, p.first * term.keep, p.halfSecond * term.keep, p.size * term.keep};
      advance<kNeedsSecond>(p, z.high, modulus, term.high, sumNorm(term.high));
      return p.size;
    });
    return p;
  }

  const Table& table_;
  Scratch<Coefficient> plain_;
  double plainNorm_;
};

// The secular equation (Bini and Robol, 2014): the polynomial given by the nodes b and their Weierstrass corrections W,
// as (constant + Σ W_j/(z − b_j))·∏(z − b_j). The nearer the nodes are to the roots, the better conditioned this form
// is, however bad the coefficients are.
class Secular {
 public:
  explicit Secular(const Table& table) : table_(table), nodes_(table.nodes, table.degree) {}

  double noise() const { return 4 * kRoundoff * (2 + __builtin_sqrt(table_.degree)); }

  bool isCheap(size_t /* row */) const { return true; }

  // A point's own node is taken out of the sum, since the point starts on it: p = f·q, with q the product over the
  // other nodes, and f = (z − b)·sum + W.
  template <bool kNeedsSecond, class V>
  Derivatives<V> derivativesAt(const Point<V>& z, const Block<V>& block) const {
    const V self = block.indices(), one = V::broadcast(1), zero = V::broadcast(0);
    Complex<V> own{}, ownCorrection{}, poles{}, squaredPoles{}, sumOverSquares{}, sumOverCubes{};
    Complex<V> sum = Complex<V>::broadcast(table_.secularConstant, 0);
    V size = sum.re, other = zero;
    for (size_t row = 0; row < table_.degree; ++row, other = other + one) {
      const auto [difference, unit, _] = nodes_.offset(z, row);
      const Complex<V> correction =
          Complex<V>::broadcast(table_.corrections.re[row], table_.corrections.im[row]) * unit;
      const auto isOwn = other == self;
      own = select(isOwn, difference, own);
      ownCorrection = select(isOwn, correction, ownCorrection);
      const V inverseNorm = select(isOwn, zero, one / (difference.norm() + V::broadcast(0x1p-300)));
      const Complex<V> pole = difference.conj() * inverseNorm;
      const Complex<V> term = correction * pole, overSquare = term * pole;
      poles = poles + pole;
      sum = sum + term;
      size = size + sumNorm(term);
      sumOverSquares = sumOverSquares + overSquare;
      if constexpr (kNeedsSecond) {
        squaredPoles = mulAdd(pole, pole, squaredPoles);
        sumOverCubes = mulAdd(overSquare, pole, sumOverCubes);
      }
    }
    const Complex<V> value = mulAdd(own, sum, ownCorrection), first = sum - own * sumOverSquares;
    const Complex<V> productHalfSecond = (poles * poles - squaredPoles) * V::broadcast(0.5);
    return {value, mulAdd(value, poles, first),
            mulAdd(value, productHalfSecond, mulAdd(first, poles, own * sumOverCubes - sumOverSquares)),
            mulAdd(sumNorm(own), size, sumNorm(ownCorrection))};
  }

 private:
  const Table& table_;
  const ScaledFrame nodes_;
};

}  // namespace argand::roots::ARGAND_ISA
