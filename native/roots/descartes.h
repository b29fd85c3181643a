// Isolates the real roots of a polynomial by Descartes' rule of signs and bisection (Collins and Akritas, 1976), in the
// Bernstein basis (Lane and Riesenfeld, 1981).
//
// On either side of zero, x = ±σ·τ/(1 − τ) turns the polynomial into one on 0 < τ < 1, whose Bernstein coefficients are
// a_k·(±σ)^k·k!·(n − k)!. No change of sign among them means no root, and one change means one simple root. Any other
// interval is halved. Every coefficient carries a bound on its error, and a sign counts only if it is certain.
#pragma once

#include "roots/batch.h"
#include "roots/frames.h"

namespace argand::roots::ARGAND_ISA {

// σ. It is near 1, where the roots lie after scaling. It is not a round number, since a root on a cut cannot be
// decided, and it is short, so that its multiples are exact.
inline constexpr double kMiddle = 7487.0 / 8192;

// This is added to the error of each coefficient. It is far more than underflow can cause.
inline constexpr double kUnderflow = 0x1p-800;

// p(2^shift·x)/x^zeros, times a power of two, so that its first and last coefficients are near 1.
struct ScaledPolynomial {
  size_t degree, zeros;
  double unit;  // 2^shift
  double high[kMaxRealDegree + 1], low[kMaxRealDegree + 1], error[kMaxRealDegree + 1];

  // False for the zero polynomial, and for one whose scale is extreme.
  bool load(RealCoefficients from, size_t nominalDegree) {
    const auto isZero = [&](size_t k) { return from.high[k] == 0 && (!from.error || from.error[k] == 0); };
    size_t end = nominalDegree + 1;
    while (end > 0 && isZero(end - 1)) --end;
    if (end == 0) return false;
    for (zeros = 0; zeros + 1 < end && isZero(zeros);) ++zeros;
    degree = end - 1 - zeros;

    const double first = exponentOf(abs(simd::Scalar{from.high[zeros]})).raw;
    const double last = exponentOf(abs(simd::Scalar{from.high[end - 1]})).raw;
    if (!(__builtin_fabs(first) <= 900 && __builtin_fabs(last) <= 900)) return false;
    const double shift = degree == 0 ? 0 : static_cast<int>((first - last) / degree + 2048.5) - 2048;
    unit = powerOfTwo(shift);
    double scale = powerOfTwo(-first), total = 0;
    for (size_t k = 0; k <= degree; ++k, scale *= unit) {
      high[k] = from.high[zeros + k] * scale;
      low[k] = from.low ? from.low[zeros + k] * scale : 0;
      error[k] =
          from.error ? from.error[zeros + k] * scale + 2 * kRoundoff * __builtin_fabs(low[k]) + kUnderflow : kUnderflow;
      total += __builtin_fabs(high[k]) + __builtin_fabs(low[k]) + error[k];
    }
    return total < 0x1p400 && __builtin_fabs(shift) <= 500;
  }
};

// One root is side·t, for some t between `from` and `to`. These are off by at most 2u, and `to` may be infinite.
struct Bracket {
  const ScaledPolynomial* polynomial;
  double side, from, to, guess;
  double sign;  // of the polynomial at `from`
};

// A double and a bound on its error, side by side in one register.
struct DoubleBall {
  using Parts = double __attribute__((vector_size(16)));
  Parts parts;

  static double roundoff(size_t steps) { return steps * kRoundoff; }
  static DoubleBall of(double high, double low, double error) { return {Parts{high, error + __builtin_fabs(low)}}; }
  double value() const { return parts[0]; }
  double error() const { return parts[1]; }
  DoubleBall operator+(DoubleBall other) const { return {parts + other.parts}; }
  DoubleBall times(double factor) const { return {parts * Parts{factor, __builtin_fabs(factor)}}; }
  DoubleBall times(DoubleBall exact) const { return times(exact.value()); }
  DoubleBall halved(double powerOfTwo) const { return {parts * powerOfTwo}; }
  DoubleBall widened(double fraction) const { return {parts + Parts{0, fraction * __builtin_fabs(value())}}; }
};

// A double-double and a bound on its error.
struct DoubleDoubleBall {
  using Scalar = simd::Scalar;
  double high, low, bound;

  static double roundoff(size_t steps) { return (steps + 4.0) * (steps + 4.0) * kRoundoff * kRoundoff; }
  static DoubleDoubleBall of(double high, double low, double error) {
    const auto sum = twoSum(Scalar{high}, Scalar{low});
    return {sum.rounded.raw, sum.error.raw, error};
  }
  double value() const { return high; }
  double error() const { return bound; }
  DoubleDoubleBall operator+(const DoubleDoubleBall& other) const {
    const auto sum = twoSum(Scalar{high}, Scalar{other.high});
    return {sum.rounded.raw, (low + other.low) + sum.error.raw, bound + other.bound};
  }
  DoubleDoubleBall times(double factor) const { return times(DoubleDoubleBall{factor, 0, 0}); }
  DoubleDoubleBall times(const DoubleDoubleBall& exact) const {
    const auto product = twoProduct(Scalar{high}, Scalar{exact.high});
    return of(product.rounded.raw, product.error.raw + (high * exact.low + low * exact.high),
              bound * __builtin_fabs(exact.high));
  }
  DoubleDoubleBall halved(double powerOfTwo) const {
    return of(high * powerOfTwo, low * powerOfTwo, bound * powerOfTwo);
  }
  DoubleDoubleBall widened(double fraction) const { return {high, low, bound + fraction * __builtin_fabs(high)}; }
};

template <class Ball>
class Isolation {
 public:
  // `brackets` has room for one for each root.
  Isolation(const ScaledPolynomial& polynomial, Bracket* brackets) : p_(polynomial), brackets_(brackets) {}

  // Brackets, in ascending order, every root but zero that may be in the range. False if some sign is uncertain.
  bool run(Range range) {
    const size_t n = p_.degree;
    Ball factorials[kMaxRealDegree + 1], positive[kMaxRealDegree + 1], negative[kMaxRealDegree + 1];
    Ball power = factorials[0] = Ball::of(1, 0, 0);
    for (size_t k = 1; k <= n; ++k) factorials[k] = factorials[k - 1].times(static_cast<double>(k));
    for (size_t k = 0; k <= n; power = power.times(kMiddle * static_cast<double>(++k))) {
      const Ball coefficient = Ball::of(p_.high[k], p_.low[k], p_.error[k]);
      positive[k] = coefficient.times(power.times(factorials[n - k])).widened(Ball::roundoff(n + 3));
      negative[k] = positive[k].times(k % 2 ? -1.0 : 1.0);
    }

    const double min = range.min / p_.unit, max = range.max / p_.unit;
    if (range.min < 0 && !searchSide(negative, -1, {-max, -min})) return false;
    for (size_t first = 0, last = count_; first + 1 < last; ++first) {
      const Bracket moved = brackets_[--last];
      brackets_[last] = brackets_[first];
      brackets_[first] = moved;
    }
    return range.max <= 0 || searchSide(positive, 1, {min, max});
  }

  size_t count() const { return count_; }

 private:
  static constexpr size_t kMaxDepth = 50;
  static constexpr double kNarrowest = 1.0 / (uint64_t{1} << kMaxDepth);
  static constexpr size_t kBallsOnStack = 256;

  // Room for the left half of an interval at this depth of the recursion. All depths together can take 73 kB, and
  // musl gives a thread only 128 kB of stack, so the deeper ones are on the heap. Few polynomials reach them.
  Ball* leftHalfAt(size_t depth) {
    const size_t length = p_.degree + 1;
    if ((depth + 1) * length <= kBallsOnStack) return shallow_ + depth * length;
    if (deep_.size() == 0) deep_ = Aligned<Ball>(kMaxDepth * length);
    return deep_.data() + depth * length;
  }

  bool searchSide(Ball* coefficients, double side, Range range) {
    side_ = side;
    range_ = range;
    return search(coefficients, 0, 1, 0);
  }

  // Brackets the roots from τ = `from` to τ = `to`, and overwrites the Bernstein coefficients of that interval.
  bool search(Ball* coefficients, double from, double to, size_t depth) {
    const size_t n = p_.degree;
    const uint64_t ends = 1 | uint64_t{1} << n, all = (uint64_t{2} << n) - 1;
    while (!isOutsideRange(from, to)) {
      uint64_t positive = 0, certain = 0;
      for (size_t k = n + 1; k-- > 0;) {
        positive = 2 * positive + (coefficients[k].value() > 0);
        certain = 2 * certain + (__builtin_fabs(coefficients[k].value()) > 1.001 * coefficients[k].error());
      }
      const uint64_t changes = (positive ^ positive >> 1) & all >> 1;
      if (certain == all && changes == 0) return true;
      if (certain == all && (changes & (changes - 1)) == 0)
        return add(coefficients, __builtin_ctzll(changes), from, to);
      if ((certain & ends) != ends || to - from <= kNarrowest || ++halvings_ > 64 * n) return false;

      Ball* const left = leftHalfAt(depth);
      halve(coefficients, left);
      const double middle = (from + to) / 2;
      if (!search(left, from, middle, depth + 1)) return false;
      from = middle;
    }
    return true;
  }

  bool isOutsideRange(double from, double to) const {
    return 1.001 * kMiddle * to < range_.min * (1 - to) || 0.999 * kMiddle * from > range_.max * (1 - from);
  }

  // De Casteljau's algorithm, with sums in place of averages, which are scaled at the end. `right` comes in as the
  // whole interval, and leaves as its right half.
  void halve(Ball* right, Ball* left) const {
    const size_t n = p_.degree;
    for (size_t k = 0; k <= n; ++k) right[k] = right[k].widened(Ball::roundoff(n));
    double scale = 1;
    for (size_t level = 0; level <= n; ++level, scale /= 2) {
      Ball previous = right[0];
      left[level] = previous.halved(scale);
      for (size_t k = 0; k < n - level; ++k) {
        const Ball next = right[k + 1];
        right[k] = previous + next;
        previous = next;
      }
      right[n - level] = previous.halved(scale);
    }
  }

  // The guess is where the control polygon crosses zero, between coefficients k and k + 1.
  bool add(const Ball* coefficients, size_t k, double from, double to) {
    if (count_ == p_.degree) return false;
    const double before = __builtin_fabs(coefficients[k].value()), after = __builtin_fabs(coefficients[k + 1].value());
    const double behind = k * after + (k + 1) * before, ahead = (p_.degree - k) * after + (p_.degree - k - 1) * before;
    const double guess = (from * ahead + to * behind) / ((1 - from) * ahead + (1 - to) * behind);
    const double sign = coefficients[0].value() > 0 ? 1 : -1;
    brackets_[count_++] = {&p_, side_, kMiddle * from / (1 - from), kMiddle * to / (1 - to), kMiddle * guess, sign};
    return true;
  }

  const ScaledPolynomial& p_;
  Bracket* const brackets_;
  size_t count_ = 0, halvings_ = 0;
  double side_ = 1;
  Range range_{};
  Ball shallow_[kBallsOnStack];
  Aligned<Ball> deep_;
};

}  // namespace argand::roots::ARGAND_ISA
