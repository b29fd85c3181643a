// The plans against the definition in long double. Scratch starts dirty, and is fenced, like the output.
#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>
#include <random>
#include <vector>

#include "check.h"
#include "fft/batch.h"

using namespace argand;

namespace {

constexpr size_t kFence = 16;
constexpr double kFenceValue = 12345;
template <class Real>
constexpr double kTolerance = 45 * std::numeric_limits<Real>::epsilon();

template <class Real>
std::vector<Real> noise(size_t count) {
  std::mt19937_64 random(count);
  std::vector<Real> values(count);
  for (Real& value : values) value = std::uniform_real_distribution(-1.0, 1.0)(random);
  return values;
}

// Runs a plan, and checks that it wrote nothing past its output or its scratch.
template <class Plan, class Real>
std::vector<Real> run(const Plan& plan, const std::vector<Real>& input, size_t outputSize, bool inverse,
                      size_t count = 1) {
  const size_t scratchSize = fft::scratchSize(plan, count, Executor());
  Aligned<Real> scratch(scratchSize + kFence);
  std::fill_n(scratch.data(), scratchSize, NAN);
  std::fill_n(scratch.data() + scratchSize, kFence, kFenceValue);
  std::vector<Real> output(outputSize + kFence, kFenceValue);
  fft::runBatch(plan, {count, input.size() / count, outputSize / count}, input.data(), output.data(), {inverse, 1},
                scratch.data(), Executor());
  for (size_t at = 0; at < kFence; ++at)
    CHECK(scratch[scratchSize + at] == kFenceValue && output[outputSize + at] == kFenceValue);
  output.resize(outputSize);
  return output;
}

// Checks a few bins, the last among them, of the transform of points that lie `parts` doubles apart.
template <class Real>
void checkBins(const std::vector<Real>& input, size_t parts, const std::vector<Real>& output, int sign) {
  const size_t n = input.size() / parts, bins = output.size() / 2;
  for (const size_t k : {size_t{0}, bins / 3, bins - 1}) {
    std::complex<long double> sum;
    for (size_t j = 0; j < n; ++j) {
      const long double angle = sign * 2 * std::numbers::pi_v<long double> * (j * k % n) / n;
      sum += std::complex<long double>(input[parts * j], parts == 2 ? input[2 * j + 1] : 0) * std::polar(1.0L, angle);
    }
    CHECK(std::abs(sum - std::complex<long double>(output[2 * k], output[2 * k + 1])) <
          kTolerance<Real> * std::sqrt(n));
  }
}

template <class Real>
void checkPlans(Isa isa) {
  for (size_t n = 1; n < 20000; n += 1 + n / 9) {
    const std::vector<Real> points = noise<Real>(2 * n), samples = noise<Real>(n);
    const fft::ComplexPlan<Real> complex(n, isa);
    checkBins(points, 2, run(complex, points, 2 * n, false), -1);
    checkBins(points, 2, run(complex, points, 2 * n, true), 1);

    const fft::RealPlan<Real> real(n, isa);
    const std::vector<Real> bins = run(real, samples, 2 * real.bins(), false);
    checkBins(samples, 1, bins, -1);
    const std::vector<Real> back = run(real, bins, n, true);
    for (size_t j = 0; j < n; ++j) CHECK(std::abs(back[j] / n - samples[j]) < kTolerance<Real>);
  }
}

template <class Real>
void checkBatches(Isa isa) {
  constexpr size_t kCount = 32;
  for (size_t n = 1; n <= 256; n += 1 + n / 20) {
    const std::vector<Real> points = noise<Real>(2 * n * kCount), samples = noise<Real>(n * kCount);
    const fft::RealPlan<Real> real(n, isa);
    const auto lastRow = [](const std::vector<Real>& all) {
      return std::vector(all.end() - all.size() / kCount, all.end());
    };
    checkBins(lastRow(points), 2, lastRow(run(fft::ComplexPlan<Real>(n, isa), points, points.size(), true, kCount)), 1);
    const std::vector<Real> bins = run(real, samples, 2 * real.bins() * kCount, false, kCount);
    checkBins(lastRow(samples), 1, lastRow(bins), -1);
    const std::vector<Real> back = run(real, bins, samples.size(), true, kCount);
    for (size_t j = 0; j < back.size(); ++j) CHECK(std::abs(back[j] / n - samples[j]) < kTolerance<Real>);
  }
}

}  // namespace

TEST(batchesStayInsideTheirMemory) {
  checkBatches<double>(isa);
  checkBatches<float>(isa);
}

TEST(plansNeedNoCleanScratchAndStayInsideTheirMemory) {
  checkPlans<double>(isa);
  checkPlans<float>(isa);
}

TEST(unitRootsAreExactOnTheAxes) {
  for (const size_t n : {4, 12, 1 << 29}) {
    const fft::Root quarter = fft::unitRoot(n / 4, n), half = fft::unitRoot(n / 2, n);
    CHECK(quarter.re == 0 && quarter.im == -1 && half.re == -1 && half.im == 0);
  }
}
