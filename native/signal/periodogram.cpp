#include "signal/periodogram.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "fft/sharing.h"

namespace argand::signal::periodogram {
namespace {

// An error in the sums is divided by the least variance of any sinusoid at these times. Below this, it could pass 1e-9.
constexpr double kLeastVariance = 1e-5;
// A sinusoid that varies by less than this, for each cycle in the span, is only the rounding of its phases.
constexpr double kPhaseRounding = 16 * std::numeric_limits<double>::epsilon();

// Solves the normal equations, given the weighted means of y·cos, y·sin, cos and sin, and of cos and sin of twice the
// angle.
double powerOf(double yc, double ys, double c, double s, double c2, double s2) {
  const double cc = (1 + c2) / 2 - c * c, ss = (1 - c2) / 2 - s * s, cs = s2 / 2 - c * s;
  const double determinant = cc * ss - cs * cs;
  if (!(cc + ss > kLeastVariance && determinant > kLeastVariance * (cc + ss))) return kUnresolved;
  return std::clamp((ss * yc * yc + cc * ys * ys - 2 * cs * yc * ys) / determinant, 0.0, 1.0);
}

// The reciprocal of the window's transform, which is 2·kReach·sinh(root)/root. The root is above 35.
double correction(size_t mode, size_t length) {
  const double angle = 2 * kPi * kReach * mode / length;
  const double root = std::sqrt(kBeta * kBeta - angle * angle);
  return root / (kReach * std::exp(root));
}

}  // namespace

void onGrid(const Observations& data, double first, double step, const fft::ComplexPlan<double>& plan,
            std::span<double> power, Isa isa, const Executor& executor) {
  const size_t length = plan.size(), middle = power.size() / 2;
  const size_t pitch = fft::wholeLines(2 * (length + 2 * kReach));
  Aligned<double> memory(3 * pitch + plan.scratchSize(executor));
  std::fill_n(memory.data(), 3 * pitch, 0);
  const Grids grids{&memory[0], &memory[pitch], &memory[2 * pitch], length};
  kernelsFor(isa).spread(data, first + middle * step, step, grids);
  for (double* const grid : {grids.ofValues, grids.ofWeights, grids.atDouble}) {
    for (size_t at = 0; at < 4 * kReach; ++at) grid[at] += grid[2 * length + at];
    plan.run(grid, grid, {true, 1}, memory.data() + 3 * pitch, executor);
  }

  for (size_t mode = 0; mode <= middle; ++mode) {
    const double scale = correction(mode, length);
    const auto powerAt = [&](size_t cell) {
      const double *y = grids.ofValues + 2 * cell, *w = grids.ofWeights + 2 * cell, *w2 = grids.atDouble + 2 * cell;
      return powerOf(scale * y[0], scale * y[1], scale * w[0], scale * w[1], scale * w2[0], scale * w2[1]);
    };
    if (middle + mode < power.size()) power[middle + mode] = powerAt(mode);
    if (mode > 0) power[middle - mode] = powerAt(length - mode);
  }
}

void directly(const Observations& data, const double* frequencies, double span, std::span<double> power, Isa isa,
              const Executor& executor) {
  std::vector<Aligned<double>> scratch(executor.threads());
  fft::share(executor, {0, power.size()}, data.count, 64, [&](fft::Range bins, size_t slot) {
    for (size_t bin = bins.begin; bin < bins.end; ++bin) {
      if (power[bin] != kUnresolved) continue;
      if (scratch[slot].size() == 0) scratch[slot] = Aligned<double>(2 * data.count);
      const double rounding = kPhaseRounding * frequencies[bin] * span;
      power[bin] = kernelsFor(isa).fit(data, frequencies[bin], rounding * rounding, scratch[slot].data());
    }
  });
}

}  // namespace argand::signal::periodogram
