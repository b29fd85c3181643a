// Narrows brackets to enclosures a few ulps wide, with one bracket in each lane. They may be of different polynomials.
// The square-root iteration (Ostrowski, 1973) approaches each root, and the compensated Horner scheme (Graillat,
// Langlois and Louvet, 2005) proves a change of sign about it.
#pragma once

#include "roots/descartes.h"

namespace argand::roots::ARGAND_ISA {

template <class V>
class Narrowing {
 public:
  Narrowing(const Bracket* brackets, size_t count) : brackets_(brackets), count_(count) {
    side_ = collect([](const Bracket& bracket) { return bracket.side; });
    sign_ = collect([](const Bracket& bracket) { return bracket.sign; });
    from_ = collect([](const Bracket& bracket) { return bracket.from; });
    to_ = collect([](const Bracket& bracket) { return bracket.to; });
    t_ = collect([](const Bracket& bracket) { return bracket.guess; });
    loadCoefficients();
  }

  // An enclosure that could not be proven is NaN.
  void run(Enclosure* enclosures) {
    const V least = max(from_ * V::broadcast(1 + 8 * kRoundoff), V::broadcast(0x1p-400));
    const V most = min(to_ * V::broadcast(1 - 8 * kRoundoff), V::broadcast(0x1p400));
    approach();
    const Proof proof = prove();
    const auto holds = proof.holds & (least < proof.lower) & (proof.upper < most);

    const V unit = side_ * collect([](const Bracket& bracket) { return bracket.polynomial->unit; });
    double values[V::kWidth], lowers[V::kWidth], uppers[V::kWidth];
    select(holds, t_ * unit, V::broadcast(__builtin_nan(""))).store(values);
    min(proof.lower * unit, proof.upper * unit).store(lowers);
    max(proof.lower * unit, proof.upper * unit).store(uppers);
    for (size_t lane = 0; lane < count_; ++lane) enclosures[lane] = {values[lane], lowers[lane], uppers[lane]};
  }

 private:
  using Mask = typename V::Mask;

  struct Proof {
    Mask holds;
    V lower, upper;
  };

  // The polynomial is within `error` of high + low.
  struct Value {
    V high, low, error;
  };

  template <class Read>
  ARGAND_INLINE V collect(const Read& read) const {
    double lanes[V::kWidth];
    for (size_t lane = 0; lane < V::kWidth; ++lane) lanes[lane] = read(brackets_[lane < count_ ? lane : 0]);
    return V::load(lanes);
  }

  // Lower degrees are padded with zeros, which change no rounding.
  void loadCoefficients() {
    const ScaledPolynomial& p = *brackets_[0].polynomial;
    if (&p == brackets_[count_ - 1].polynomial) {
      degree_ = p.degree;
      for (size_t k = 0; k <= degree_; ++k) {
        terms_[k] = {V::broadcast(p.high[k]), V::broadcast(p.low[k]), V::broadcast(p.error[k])};
      }
      return;
    }
    // Brackets of several polynomials come from a batch, whose coefficients are plain doubles.
    for (size_t lane = 0; lane < count_; ++lane) {
      if (brackets_[lane].polynomial->degree > degree_) degree_ = brackets_[lane].polynomial->degree;
    }
    for (size_t k = 0; k <= degree_; ++k) {
      const V high = collect([k](const Bracket& b) { return k <= b.polynomial->degree ? b.polynomial->high[k] : 0; });
      terms_[k] = {high, V::broadcast(0), V::broadcast(kUnderflow)};
    }
  }

  // Shrinks the bracket by the sign of the value at t, and moves t to `next`, or to the middle if that is outside.
  ARGAND_INLINE void advance(Mask moving, Mask isBelowRoot, V next) {
    from_ = select(moving & isBelowRoot, t_, from_);
    to_ = select(moving & ~isBelowRoot, t_, to_);
    const V middle = min((from_ + to_) * V::broadcast(0.5), mulAdd(from_, V::broadcast(3), V::broadcast(1)));
    t_ = select(moving, select((from_ <= next) & (next <= to_), next, middle), t_);
  }

  // Ostrowski's square-root iteration in doubles, until the step is tiny or the value is noise. It is of third order,
  // and unlike Newton's it is not slowed much by a distant start.
  void approach() {
    Mask moving = t_ == t_;
    for (int round = 0; round < 80 && moving.bits() != 0; ++round) {
      const V x = t_ * side_;
      V value = terms_[degree_].high, first{}, halfSecond{}, size{};
      for (size_t k = degree_; k-- > 0;) {
        size = mulAdd(size, t_, abs(value));
        halfSecond = mulAdd(halfSecond, x, first);
        first = mulAdd(first, x, value);
        value = mulAdd(value, x, terms_[k].high);
      }
      const V step = value * sign_ / sqrt(negMulAdd(value + value, halfSecond, first * first));
      const Mask isLast = abs(value) <= abs(first) * t_ * V::broadcast(0x1p-20);
      moving = moving & ~(abs(value) < size * t_ * V::broadcast(2 * kRoundoff));
      advance(moving, V::broadcast(0) < value * sign_, t_ + step);
      moving = moving & ~isLast;
    }
  }

  ARGAND_INLINE static void compensatedStep(Value& sum, V x, const Value& term) {
    const Exact<V> product = twoProduct(sum.high, x), total = twoSum(product.rounded, term.high);
    const V lost = product.error + total.error;
    sum.high = total.rounded;
    sum.low = mulAdd(sum.low, x, lost + term.low);
    sum.error = mulAdd(sum.error, abs(x), mulAdd(abs(sum.low) + abs(lost), V::broadcast(2 * kRoundoff), term.error));
  }

  // Takes secant steps, with compensated values at the doubles on either side of t, until their signs certainly differ.
  Proof prove() {
    Proof proof{t_ < t_, t_, t_};
    for (int round = 0; round < 24 && (~proof.holds).bits() != 0; ++round) {
      const V lower = t_ * V::broadcast(1 - 2 * kRoundoff), upper = t_ * V::broadcast(1 + 2 * kRoundoff);
      Value below{}, above{};
      for (size_t k = degree_ + 1; k-- > 0;) {
        compensatedStep(below, lower * side_, terms_[k]);
        compensatedStep(above, upper * side_, terms_[k]);
      }
      const V atLower = (below.high + below.low) * sign_, atUpper = (above.high + above.low) * sign_;
      const V fall = ((below.high - above.high) + (below.low - above.low)) * sign_;
      const V next = mulAdd(upper - lower, atLower / fall, lower), margin = V::broadcast(1.001);
      const Mask holds = (below.error * margin < atLower) & (atUpper < -(above.error * margin)) & ~proof.holds;
      proof = {proof.holds | holds, select(holds, lower, proof.lower), select(holds, upper, proof.upper)};
      t_ = select(holds, max(lower, min(next, upper)), t_);
      advance(~proof.holds, V::broadcast(0) < atLower + atUpper, next);
    }
    return proof;
  }

  const Bracket* const brackets_;
  const size_t count_;
  size_t degree_ = 0;
  V side_, sign_, from_, to_, t_;
  Value terms_[kMaxRealDegree + 1];
};

}  // namespace argand::roots::ARGAND_ISA
