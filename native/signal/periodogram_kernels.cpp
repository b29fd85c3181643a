#include "signal/periodogram_kernels.h"

#include "signal/sums.h"

namespace argand::signal::periodogram::ARGAND_ISA {
namespace {

using signal::ARGAND_ISA::countingFrom;
using signal::ARGAND_ISA::sumsOver;
using signal::ARGAND_ISA::Terms;
using Wide = simd::Widest<double>;
using Single = simd::One<double>;

// A power series, from its first coefficient and the ratio of each coefficient to the one before.
template <size_t kTerms>
struct Series {
  double coefficients[kTerms];

  constexpr Series(double first, auto ratio) : coefficients{first} {
    for (size_t k = 1; k < kTerms; ++k) coefficients[k] = coefficients[k - 1] * ratio(static_cast<double>(k));
  }

  // Evaluates it in place at several points, whose chains of multiplications overlap.
  template <class Lanes, size_t kCount>
  ARGAND_INLINE void evaluate(Lanes (&points)[kCount]) const {
    Lanes sums[kCount] = {};
    for (size_t k = kTerms; k-- > 0;) {
      for (size_t at = 0; at < kCount; ++at) sums[at] = mulAdd(sums[at], points[at], Lanes::broadcast(coefficients[k]));
    }
    for (size_t at = 0; at < kCount; ++at) points[at] = sums[at];
  }
};

// sin(πx)/x and cos(πx) in powers of x², for |x| ≤ 1/2, and the window in powers of kReach² − d². Each stops where its
// terms fall below rounding.
constexpr Series<11> kSine(kPi, [](double k) { return -kPi * kPi / (2 * k * (2 * k + 1)); });
constexpr Series<11> kCosine(1, [](double k) { return -kPi * kPi / (2 * k * (2 * k - 1)); });
constexpr Series<50> kWindow(1, [](double k) { return kBeta * kBeta / (4 * kReach * kReach * k * k); });

// What is left after the nearest whole number is taken away, for magnitudes below 2^51.
template <class Lanes>
ARGAND_INLINE Lanes fraction(Lanes cycles) {
  const Lanes shift = Lanes::broadcast(0x1.8p52);
  return cycles - (cycles + shift - shift);
}

// Half the sine and half the versine, 1 − cos, of an angle in cycles. Unlike the cosine, the versine of a small angle
// keeps its relative accuracy.
template <class Lanes>
struct Halves {
  Lanes sine, versine;

  ARGAND_INLINE explicit Halves(Lanes cycles) {
    const Lanes x = fraction(cycles);
    Lanes odd[] = {x * x}, even[] = {x * x};
    kSine.evaluate(odd);
    kCosine.evaluate(even);
    const Lanes sineOfHalf = x * odd[0];
    sine = sineOfHalf * even[0];
    versine = sineOfHalf * sineOfHalf;
  }
};

// The window about a position within one period of zero, on a periodic grid.
class Window {
 public:
  ARGAND_INLINE Window(double position, size_t period) {
    const auto truncated = static_cast<ptrdiff_t>(position);
    ptrdiff_t first = truncated + (truncated < position) - static_cast<ptrdiff_t>(kReach);
    for (size_t pack = 0; pack < kPacks; ++pack) {
      const Wide distance = countingFrom<Wide>(1.0 * first + pack * Wide::kWidth) - Wide::broadcast(position);
      heights_[pack] = negMulAdd(distance, distance, Wide::broadcast(kReach * kReach));
    }
    kWindow.evaluate(heights_);
    while (first < 0) first += period;
    first_ = first;
  }

  ARGAND_INLINE void addTo(double* grid, double re, double im) const {
    for (size_t pack = 0; pack < kPacks; ++pack) {
      double* const cells = grid + 2 * (first_ + pack * Wide::kWidth);
      Wide low = heights_[pack] * Wide::broadcast(re), high = heights_[pack] * Wide::broadcast(im);
      interleave(low, high);
      (Wide::load(cells) + low).store(cells);
      (Wide::load(cells + Wide::kWidth) + high).store(cells + Wide::kWidth);
    }
  }

 private:
  static constexpr size_t kPacks = 2 * kReach / Wide::kWidth;

  Wide heights_[kPacks];
  size_t first_;
};

void spread(const Observations& data, double middle, double step, const Grids& grids) {
  for (size_t index = 0; index < data.count; ++index) {
    const double time = data.times[index], weight = data.weights[index], value = data.values[index];
    const double place = fraction(Single{step * time}).raw;
    // The place becomes an index, so a time that is NaN or huge must go no further.
    if (!(place >= -0.5 && place <= 0.5)) continue;
    const Halves<Single> halves(Single{middle * time});
    const double cosine = 1 - 2 * halves.versine.raw, sine = 2 * halves.sine.raw;
    const Window window(place * grids.length, grids.length), doubled(2 * place * grids.length, grids.length);
    window.addTo(grids.ofValues, weight * value * cosine, weight * value * sine);
    window.addTo(grids.ofWeights, weight * cosine, weight * sine);
    doubled.addTo(grids.atDouble, weight * (cosine * cosine - sine * sine), weight * 2 * cosine * sine);
  }
}

// Gram–Schmidt on the columns 1, sine and versine. The normal equations would lose twice as many digits where the
// columns are nearly dependent, as they are at low frequencies and at the aliases of regular times.
double fit(const Observations& data, double frequency, double noise, double* scratch) {
  double *const sines = scratch, *const versines = scratch + data.count;
  const auto means = sumsOver<double, 2>(data.count, [&]<class Lanes>(Lanes, size_t at) ARGAND_INLINE_LAMBDA {
    const Halves<Lanes> halves(Lanes::broadcast(frequency) * Lanes::load(data.times + at));
    halves.sine.store(sines + at);
    halves.versine.store(versines + at);
    const Lanes weight = Lanes::load(data.weights + at);
    return Terms<Lanes, 2>{weight * halves.sine, weight * halves.versine};
  });
  const auto moments = sumsOver<double, 3>(data.count, [&]<class Lanes>(Lanes, size_t at) ARGAND_INLINE_LAMBDA {
    const Lanes sine = Lanes::load(sines + at) - Lanes::broadcast(means.of[0]);
    const Lanes versine = Lanes::load(versines + at) - Lanes::broadcast(means.of[1]);
    const Lanes weight = Lanes::load(data.weights + at);
    return Terms<Lanes, 3>{weight * sine * sine, weight * versine * versine, weight * sine * versine};
  });

  const size_t major = moments.of[0] >= moments.of[1] ? 0 : 1, minor = 1 - major;
  const double variance = moments.of[major];
  if (variance <= noise) return 0;
  const double slope = moments.of[2] / variance;
  const auto sums = sumsOver<double, 3>(data.count, [&]<class Lanes>(Lanes, size_t at) ARGAND_INLINE_LAMBDA {
    const Lanes first = Lanes::load(scratch + major * data.count + at) - Lanes::broadcast(means.of[major]);
    const Lanes second = Lanes::load(scratch + minor * data.count + at) - Lanes::broadcast(means.of[minor]);
    const Lanes rest = negMulAdd(Lanes::broadcast(slope), first, second);
    const Lanes weight = Lanes::load(data.weights + at), value = weight * Lanes::load(data.values + at);
    return Terms<Lanes, 3>{value * first, value * rest, weight * rest * rest};
  });
  const auto [alongFirst, alongRest, restVariance] = sums.of;
  const double power =
      alongFirst * alongFirst / variance + (restVariance > noise ? alongRest * alongRest / restVariance : 0);
  return power < 1 ? power : 1;
}

}  // namespace

const KernelTable kernels = {spread, fit};

}  // namespace argand::signal::periodogram::ARGAND_ISA
