// All roots of many real polynomials of one low degree, with a polynomial in each lane: the Ehrlich–Aberth iteration
// (Ehrlich, 1967; Aberth, 1973) from the Newton polygon (Bini, 1996), and Gerschgorin discs from the Weierstrass
// corrections. A row is solved here only if all its roots come out simple, well apart and of moderate size. No lane's
// result depends on another's.
#include "roots/arithmetic.h"
#include "roots/kernels.h"
#include "runtime/aligned.h"

namespace argand::roots::ARGAND_ISA {
namespace {

using V = Doubles;
using Mask = V::Mask;

ARGAND_INLINE V constant(double value) { return V::broadcast(value); }

// The nearest integer, for a value below 2^51.
ARGAND_INLINE V rounded(V value) { return (value + constant(0x1.8p52)) - constant(0x1.8p52); }

// Piecewise linear stand-ins for log2 and exp2, which are within 0.09 in the exponent.
ARGAND_INLINE V roughLog2(V value) {
  const V exponent = exponentOf(value);
  return mulAdd(value, twoToThe(-exponent), exponent - constant(1));
}
ARGAND_INLINE V roughExp2(V value) {
  const V whole = rounded(value - constant(0.5));
  return twoToThe(whole) * (value - whole + constant(1));
}

// As many polynomials as there are lanes.
class Group {
 public:
  // Sets up what depends only on the degree. The starting directions are evenly spaced, and ordered so that any run of
  // consecutive ones is spread around the circle.
  void prepare(size_t degree) {
    n_ = degree;
    const auto isCoprime = [degree](size_t stride) {
      for (size_t divisor = 2; divisor <= stride; ++divisor) {
        if (stride % divisor == 0 && degree % divisor == 0) return false;
      }
      return true;
    };
    size_t stride = (382 * degree + 1000) / 1000;
    while (!isCoprime(stride)) --stride;
    for (size_t k = 0; k < n_; ++k) {
      const double angle = 0.7 + 6.283185307179586 * static_cast<double>(k * stride % n_) / static_cast<double>(n_);
      directions_[k] = Complex<V>::broadcast(__builtin_cos(angle), __builtin_sin(angle));
      reciprocals_[k + 1] = 1 / (k + 1.0);
    }
  }

  void solve(const Batch& batch, size_t first, size_t rows, double* roots, double* radii) {
    load(batch.coefficients + first * (n_ + 1), rows);
    start();
    iterate();
    symmetrize();
    certify();
    store(roots + 2 * first * n_, radii + first * n_, rows);
    for (size_t lane = 0; lane < rows; ++lane) {
      batch.counts[first + lane] = n_;
      batch.status[first + lane] = (isSound_.bits() >> lane & 1) != 0 ? kSolved : kUndecided;
    }
  }

 private:
  static constexpr int kMostSweeps = 60;

  // Scales by powers of two, so that both ends are near 1.
  void load(const double* from, size_t rows) {
    for (size_t k = 0; k <= n_; ++k) {
      double lanes[V::kWidth];
      for (size_t lane = 0; lane < V::kWidth; ++lane) lanes[lane] = from[(lane < rows ? lane : 0) * (n_ + 1) + k];
      a_[k] = V::load(lanes);
    }
    const V first = exponentOf(abs(a_[0])), last = exponentOf(abs(a_[n_]));
    const V shift = rounded(mulAdd(first - last, constant(reciprocals_[n_]), constant(0x1p-20)));
    isSound_ = (max(abs(first), abs(last)) <= constant(900)) & (abs(shift) <= constant(400));
    unit_ = twoToThe(shift);
    V exponent = -first;
    for (size_t k = 0; k <= n_; ++k, exponent = exponent + shift) a_[k] = a_[k] * twoToThe(exponent);
  }

  // Root k starts on the circle that the upper convex hull of (k, log |a_k|) gives it. The hull's slope after k is
  // the least over i <= k of the greatest slope from i to any j > k.
  void start() {
    V* const heights = sizes_;
    V* const slopes = radii_;
    for (size_t k = 0; k <= n_; ++k) heights[k] = roughLog2(abs(a_[k]));
    for (size_t i = 0; i < n_; ++i) {
      V greatest = constant(-400);
      for (size_t j = n_; j > i; --j) {
        greatest = max((heights[j] - heights[i]) * constant(reciprocals_[j - i]), greatest);
        slopes[j - 1] = min(greatest, i == 0 ? constant(400) : slopes[j - 1]);
      }
    }
    for (size_t k = 0; k < n_; ++k) {
      z_[k] = directions_[k] * roughExp2(-slopes[k]);
      moving_[k] = isSound_;
    }
    // The tiny term covers underflow in `certify`.
    for (size_t k = 0; k <= n_; ++k) sizes_[k] = abs(a_[k]) + constant(0x1p-800);
  }

  ARGAND_INLINE static Complex<V> hornerStep(const Complex<V>& sum, const Complex<V>& z, V term) {
    return {mulAdd(sum.re, z.re, negMulAdd(sum.im, z.im, term)), mulAdd(sum.im, z.re, sum.re * z.im)};
  }

  // Aberth's sweeps. A root takes one more step once it is near enough for that step to leave only rounding error.
  void iterate() {
    for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
      unsigned moving = 0;
      for (size_t i = 0; i < n_; ++i) {
        if (moving_[i].bits() != 0) moving |= step(i).bits();
      }
      if (moving == 0) return;
    }
    for (size_t i = 0; i < n_; ++i) isSound_ = isSound_ & ~moving_[i];
  }

  ARGAND_INLINE Mask step(size_t i) {
    const Complex<V> z = z_[i];
    const V modulus = sqrt(z.norm());
    Complex<V> value{a_[n_], V{}}, derivative{}, poles{};
    V size = sizes_[n_];
    for (size_t k = n_, other = i; k-- > 0;) {
      derivative = mulAdd(derivative, z, value);
      value = hornerStep(value, z, a_[k]);
      size = mulAdd(size, modulus, sizes_[k]);
      // The point that moved last is read last, so that this step can start before that one ends. The tiny term keeps
      // 0/0 out of the sum when `other` is i.
      const Complex<V> d = z - z_[other];
      const V inverseNorm = roughReciprocal(mulAdd(d.re, d.re, mulAdd(d.im, d.im, constant(0x1p-900))));
      poles = {mulAdd(d.re, inverseNorm, poles.re), negMulAdd(d.im, inverseNorm, poles.im)};
      other = other + 1 == n_ ? 0 : other + 1;
    }
    z_[i] = select(moving_[i], z - divide(value, derivative - value * poles), z);
    const V near = max(maxNorm(derivative) * modulus * constant(0x1p-27), size * constant(4 * kRoundoff * n_));
    return moving_[i] = moving_[i] & (near < maxNorm(value));
  }

  // Makes the roots symmetric about the real axis: each is averaged with the nearest mirror image of a root, which may
  // be its own. `certify` checks the result.
  void symmetrize() {
    for (size_t i = 0; i < n_; ++i) {
      Complex<V> partner = z_[i];
      V least = abs(z_[i].im + z_[i].im);
      for (size_t j = 0; j < n_; ++j) {
        const V distance = sumNorm(z_[i] - z_[j].conj());
        partner = select(distance < least, z_[j], partner);
        least = min(distance, least);
      }
      symmetric_[i] = (z_[i] + partner.conj()) * constant(0.5);
      const Complex<V>& z = symmetric_[i];
      symmetric_[i].re = select(abs(z.re) <= abs(z.im) * constant(kRoundoff), V{}, z.re);
    }
  }

  // The Gerschgorin discs of docs/radii.md, for the case in which every node is isolated. It also ranks the roots.
  void certify() {
    V coupling{};
    for (size_t i = 0; i < n_; ++i) {
      const Complex<V> z = symmetric_[i];
      const V modulus = sqrt(z.norm() + constant(0x1p-900));
      Complex<V> value{};
      V size{};
      for (size_t k = n_ + 1; k-- > 0;) {
        value = hornerStep(value, z, a_[k]);
        size = mulAdd(size, modulus, sumNorm(value) + sizes_[k]);
      }

      V product = constant(1), leastProduct = product, squaredGap = constant(0x1p900), rank{};
      Mask hasMirror = z.im == V{};
      for (size_t j = 0; j < n_; ++j) {
        if (j == i) continue;
        const Complex<V> w = symmetric_[j];
        const V norm = (z - w).norm();
        product = product * norm;
        leastProduct = min(product, leastProduct);
        squaredGap = min(norm, squaredGap);
        hasMirror = hasMirror | ((w.re == z.re) & (w.im == -z.im));
        rank = select((w.re < z.re) | ((w.re == z.re) & (w.im < z.im)), rank + constant(1), rank);
      }
      const V bound = mulAdd(size, constant(4 * kRoundoff), sumNorm(value)) / (abs(a_[n_]) * sqrt(product));
      const V ratio = bound / sqrt(squaredGap);
      const Mask isInRange = (constant(0x1p-900) < min(leastProduct, squaredGap)) & (product < constant(0x1p900));
      isSound_ = isSound_ & hasMirror & isInRange & (ratio < constant(0.24 * reciprocals_[n_]));
      coupling = coupling + ratio;
      radii_[i] = bound;
      ranks_[i] = rank;
    }
    const V factor = unit_ * constant(1 + 0x1p-30) / negMulAdd(coupling, constant(2), constant(1));
    for (size_t i = 0; i < n_; ++i) radii_[i] = radii_[i] * factor;
  }

  void store(double* roots, double* radii, size_t rows) const {
    for (size_t i = 0; i < n_; ++i) {
      double re[V::kWidth], im[V::kWidth], radius[V::kWidth], rank[V::kWidth];
      (symmetric_[i].re * unit_).store(re);
      (symmetric_[i].im * unit_).store(im);
      radii_[i].store(radius);
      ranks_[i].store(rank);
      for (size_t lane = 0; lane < rows; ++lane) {
        const size_t slot = lane * n_ + static_cast<int>(rank[lane]);
        roots[2 * slot] = re[lane];
        roots[2 * slot + 1] = im[lane];
        radii[slot] = radius[lane];
      }
    }
  }

  static constexpr size_t kRoom = kMaxBatchDegree + 1;

  size_t n_;
  double reciprocals_[kRoom];
  Complex<V> directions_[kRoom], z_[kRoom], symmetric_[kRoom];
  V a_[kRoom], sizes_[kRoom], radii_[kRoom], ranks_[kRoom], unit_;
  Mask moving_[kRoom], isSound_;
};

}  // namespace

void solveBatch(const Batch& batch, double* roots, double* radii, const Executor& executor) {
  const size_t rowsPerTask = batch.degree > 32 ? 32 : 256;
  executor.forEach((batch.rows + rowsPerTask - 1) / rowsPerTask, [&](size_t task, size_t) {
    Aligned<Group> group(1);
    group[0].prepare(batch.degree);
    for (size_t first = task * rowsPerTask; first < batch.rows && first < (task + 1) * rowsPerTask;
         first += V::kWidth) {
      group[0].solve(batch, first, batch.rows - first < V::kWidth ? batch.rows - first : V::kWidth, roots, radii);
    }
  });
}

}  // namespace argand::roots::ARGAND_ISA
