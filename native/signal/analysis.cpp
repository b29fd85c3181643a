// Detrends, windows and transforms each segment, and combines the results as in Welch's method (1967).
#include <algorithm>
#include <cmath>
#include <limits>

#include "signal/segments.h"

namespace argand::signal {
namespace {

template <class Real>
Real medianOf(std::span<Real> values) {
  const auto isNan = [](Real value) { return std::isnan(value); };
  if (values.empty() || std::ranges::any_of(values, isNan)) return std::numeric_limits<Real>::quiet_NaN();
  const auto middle = values.begin() + values.size() / 2;
  std::nth_element(values.begin(), middle, values.end());
  return values.size() % 2 ? *middle : *std::max_element(values.begin(), middle) / 2 + *middle / 2;
}

template <class Real>
class Analyzer {
 public:
  Analyzer(const Analysis<Real>& analysis, Isa isa)
      : analysis_(analysis),
        kernels_(kernelsFor<Real>(isa)),
        rowLength_(analysis.rowLength()),
        groups_(piecesOf(analysis.group, analysis.count)) {}

  void each(Real* rows, const Executor& executor) const {
    workshop(executor).run({0, groups_}, [&](size_t group, const Workspace<Real>& workspace) {
      const auto [begin, end] = segmentsOf(group);
      for (size_t segment = begin; segment < end; ++segment) {
        Real* const row = rows + segment * rowLength_;
        if (analysis_.measure == Measure::transform) {
          Real* const spectrum = workspace.buffer(kFirstSpectrum);
          transform(analysis_.x, segment, workspace, spectrum);
          std::copy_n(spectrum, rowLength_, row);
        } else {
          std::fill_n(row, rowLength_, 0);
          addPower(segment, workspace, row);
        }
      }
    });
  }

  // Threads sum a wave of groups at a time. The sums then join the total in order, whatever the size of a wave.
  void sum(Real* total, const Executor& executor) const {
    constexpr size_t kWaveNumbers = size_t{1} << 15;
    const size_t pitch = fft::wholeLines<Real>(rowLength_);
    const size_t wave = std::min(groups_, executor.threads() * std::clamp<size_t>(kWaveNumbers / pitch, 1, 16));
    Aligned<Real> sums(wave * pitch);
    Workshop<Real> shop = workshop(executor);
    for (size_t first = 0; first < groups_; first += wave) {
      const size_t count = std::min(wave, groups_ - first);
      shop.run({first, first + count}, [&](size_t group, const Workspace<Real>& workspace) {
        Real* const row = &sums[(group - first) * pitch];
        std::fill_n(row, rowLength_, 0);
        const auto [begin, end] = segmentsOf(group);
        for (size_t segment = begin; segment < end; ++segment) addPower(segment, workspace, row);
      });
      for (size_t row = 0; row < count; ++row) {
        for (size_t column = 0; column < rowLength_; ++column) total[column] += sums[row * pitch + column];
      }
    }
  }

  void median(Real* medians, const Executor& executor) const {
    const size_t count = analysis_.count;
    Aligned<Real> rows(count * rowLength_);
    each(rows.data(), executor.stretch(0, 0.5));
    fft::share(executor.stretch(0.5, 1), {0, rowLength_}, count, kCacheLine / sizeof(Real),
               [&](fft::Range columns, size_t) {
                 Aligned<Real> values(count);
                 for (size_t column = columns.begin; column < columns.end; ++column) {
                   for (size_t row = 0; row < count; ++row) values[row] = rows[row * rowLength_ + column];
                   medians[column] = medianOf<Real>({values.data(), count});
                 }
               });
  }

 private:
  enum Buffer { kSamples, kFirstSpectrum, kSecondSpectrum, kBuffers };

  Workshop<Real> workshop(const Executor& executor) const {
    return {analysis_.framing.transform, kBuffers, groups_, executor};
  }

  fft::Range segmentsOf(size_t group) const {
    return {group * analysis_.group, std::min((group + 1) * analysis_.group, analysis_.count)};
  }

  void transform(std::span<const Real> signal, size_t segment, const Workspace<Real>& workspace, Real* spectrum) const {
    const Framing<Real>& framing = analysis_.framing;
    const size_t parts = framing.transform.parts(), length = framing.window.size();
    Real* const samples = workspace.buffer(kSamples);
    const auto inside = framing.overlap(segment, {0, signal.size() / parts});
    const Real* source = signal.data() + inside.inSignal * parts;
    if (inside.length < length) {
      std::fill_n(samples, length * parts, 0);
      std::copy_n(source, inside.length * parts, samples + inside.inSegment * parts);
      source = samples;
    }
    kernels_.taper(source, framing.window.data(), length, parts, analysis_.detrend, samples);
    std::fill(samples + length * parts, samples + framing.transform.size() * parts, 0);
    workspace.forward(samples, spectrum);
  }

  void addPower(size_t segment, const Workspace<Real>& workspace, Real* row) const {
    const size_t bins = analysis_.framing.transform.bins();
    Real *const first = workspace.buffer(kFirstSpectrum), *const second = workspace.buffer(kSecondSpectrum);
    transform(analysis_.x, segment, workspace, first);
    if (analysis_.measure == Measure::power) return kernels_.addPower(first, bins, row);
    transform(analysis_.y, segment, workspace, second);
    kernels_.addCrossPower(first, second, bins, row);
  }

  const Analysis<Real>& analysis_;
  const Kernels<Real>& kernels_;
  const size_t rowLength_, groups_;
};

}  // namespace

template <class Real>
void analyze(const Analysis<Real>& analysis, Real* out, Isa isa, const Executor& executor) {
  const Analyzer analyzer(analysis, isa);
  switch (analysis.reduction) {
    case Reduction::each:
      return analyzer.each(out, executor);
    case Reduction::sum:
      return analyzer.sum(out, executor);
    case Reduction::median:
      return analyzer.median(out, executor);
  }
}

template void analyze(const Analysis<float>&, float*, Isa, const Executor&);
template void analyze(const Analysis<double>&, double*, Isa, const Executor&);

}  // namespace argand::signal
