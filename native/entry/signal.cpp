// The `SignalKernels` of lib/signal/seam.ts.
#include <memory>
#include <utility>
#include <vector>

#include "entry/fft_plans.h"
#include "entry/job.h"
#include "entry/module.h"
#include "signal/convolution.h"
#include "signal/segments.h"

namespace argand::entry {
namespace {

using Doubles = std::span<const double>;

// No less than the limits of lib/signal/limits.ts.
constexpr size_t kMaxDoubles = size_t{1} << 29;
constexpr uint64_t kMaxWork = uint64_t{1} << 37;

// An output is a new array, whose pages are yet to be touched. Faulting them in one by one would outlast the kernel.
std::span<double> readOutput(const Call& call) {
  const auto out = call.inOut<double>(0, "out");
  preferHugePages(out.data(), out.size_bytes());
  return out;
}

void requireWholeSamples(const Call& call, Doubles samples, size_t parts) {
  call.require(samples.size() <= kMaxDoubles && samples.size() % parts == 0, "an array must hold whole samples");
}

signal::Transform transformFor(const Call& call, size_t parts, size_t n) {
  return parts == 2 ? signal::Transform(FftPlans::complex(call, n)) : signal::Transform(FftPlans::real(call, n));
}

// What a segment's transform is, before it has a plan.
struct Shape {
  size_t parts, fftLength;

  size_t bins() const { return parts == 2 ? fftLength : fftLength / 2 + 1; }
  PlanKind kind() const { return parts == 2 ? PlanKind::complex : PlanKind::real; }
  signal::Transform cached(const Call& call) const { return transformFor(call, parts, fftLength); }
  signal::Transform made(Isa isa) const {
    if (parts == 2) return signal::Transform(std::make_shared<const fft::ComplexPlan<double>>(fftLength, isa));
    return signal::Transform(std::make_shared<const fft::RealPlan<double>>(fftLength, isa));
  }
};

// Reads parts, window, hop, fftLength and lead. The caller sets the transform, once all else has been checked.
std::pair<signal::Framing, Shape> readFraming(const Call& call, size_t first) {
  const size_t parts = call.integer(first, "parts", 1, 2);
  const Doubles window = call.input<double>(first + 1, "window");
  call.require(!window.empty(), "window must not be empty");
  const size_t hop = call.integer(first + 2, "hop", 1, window.size());
  const size_t fftLength = call.integer(first + 3, "fftLength", window.size(), fft::kMaxLength);
  const size_t lead = call.integer(first + 4, "lead", 0, window.size());
  return {{signal::Transform(std::shared_ptr<const fft::RealPlan<double>>()), window, hop, lead}, {parts, fftLength}};
}

struct AnalysisCall {
  signal::Analysis analysis;
  Shape shape;
  size_t outputLength;
};

AnalysisCall readAnalysis(const Call& call, size_t first) {
  using signal::Measure, signal::Reduction;
  const Measure measure = call.choice(first + 10, "measure", Measure::cross);
  const auto [framing, shape] = readFraming(call, first + 2);
  const signal::Analysis analysis{
      .framing = framing,
      .x = call.input<double>(first, "x"),
      .y = measure == Measure::cross ? call.input<double>(first + 1, "y") : Doubles(),
      .count = call.integer(first + 7, "count", 0, kMaxDoubles + 1),
      .group = call.integer(first + 8, "group", 1, kMaxDoubles),
      .detrend = call.choice(first + 9, "detrend", signal::Detrend::linear),
      .measure = measure,
      .reduction = call.choice(first + 11, "reduction", Reduction::median),
  };
  const size_t rowLength = shape.bins() * (measure == Measure::power ? 1 : 2);
  for (const Doubles samples : {analysis.x, analysis.y}) requireWholeSamples(call, samples, shape.parts);
  call.require(measure != Measure::transform || analysis.reduction == Reduction::each, "only power can be averaged");
  const size_t longest = std::max(analysis.x.size(), analysis.y.size()) / shape.parts;
  call.require(analysis.count <= (analysis.framing.lead + longest) / analysis.framing.hop + 2,
               "the segments must not run on past the signal");
  call.require(uint64_t{analysis.count} * shape.fftLength <= kMaxWork, "there are too many segments");
  call.require(analysis.reduction == Reduction::sum || uint64_t{analysis.count} * rowLength <= kMaxDoubles,
               "there are too many segments to hold");
  return {analysis, shape, rowLength * (analysis.reduction == Reduction::each ? analysis.count : 1)};
}

void analyze(const Call& call) {
  auto [analysis, shape, outputLength] = readAnalysis(call, 1);
  const auto out = readOutput(call);
  call.require(out.size() == outputLength, "out must have the length of the result");
  for (const Doubles input : {analysis.x, analysis.y, analysis.framing.window}) {
    call.requireDisjoint(input, out, "an input and out");
  }
  analysis.framing.transform = shape.cached(call);
  signal::analyze(analysis, out.data(), call.isa(), call.executor());
}

Started analyzeAsync(const Call& call) {
  AnalysisCall work = readAnalysis(call, 0);
  signal::Analysis& analysis = work.analysis;
  const bool hasPlan = FftPlans::of(call).isAtHand(call, work.shape.kind(), work.shape.fftLength);
  if (hasPlan) analysis.framing.transform = work.shape.cached(call);
  const auto copies = std::make_shared<std::vector<Aligned<double>>>();
  for (Doubles* input : {&analysis.x, &analysis.y, &analysis.framing.window}) {
    double* const copy = copies->emplace_back(input->size()).data();
    std::ranges::copy(*input, copy);
    *input = {copy, input->size()};
  }
  Job job(call);
  double* const out = job.output<double>(work.outputLength).data();
  return job.start([work, hasPlan, copies, out, isa = call.isa()](const Executor& executor) mutable {
    if (!hasPlan) work.analysis.framing.transform = work.shape.made(isa);
    signal::analyze(work.analysis, out, isa, executor);
  });
}

void overlapAdd(const Call& call) {
  const auto out = readOutput(call);
  const Doubles spectra = call.input<double>(1, "spectra");
  auto [framing, shape] = readFraming(call, 2);
  requireWholeSamples(call, out, shape.parts);
  call.require(spectra.size() % (2 * shape.bins()) == 0, "spectra must hold whole rows");
  for (const Doubles input : {spectra, framing.window}) call.requireDisjoint(input, out, "an input and out");
  framing.transform = shape.cached(call);
  signal::overlapAdd(framing, spectra, out, call.isa(), call.executor());
}

// Reads out, signal, taps and start.
signal::Convolution readConvolution(const Call& call, size_t parts) {
  const signal::Convolution work{
      .signal = call.input<double>(1, "signal"),
      .taps = call.input<double>(2, "taps"),
      .start = call.integer(3, "start", 0, 2 * kMaxDoubles),
      .out = readOutput(call),
  };
  requireWholeSamples(call, work.out, parts);
  for (const Doubles input : {work.signal, work.taps}) {
    requireWholeSamples(call, input, parts);
    call.require(!input.empty(), "an input must not be empty");
    call.requireDisjoint(input, work.out, "an input and out");
  }
  call.require(work.out.empty() || work.start * parts + work.out.size() < work.signal.size() + work.taps.size(),
               "out must end within the convolution");
  return work;
}

void convolveDirectly(const Call& call) {
  const signal::Convolution work = readConvolution(call, 1);
  call.require(uint64_t{work.out.size()} * work.taps.size() <= kMaxWork, "there are too many products");
  signal::convolveDirectly(work, call.isa(), call.executor());
}

bool convolveInBlocks(const Call& call) {
  const size_t parts = call.integer(4, "parts", 1, 2);
  const signal::Convolution work = readConvolution(call, parts);
  const size_t fftLength = call.integer(6, "fftLength", 1, fft::kMaxLength);
  const size_t step = call.integer(5, "step", 1, fftLength);
  call.require(signal::blocksFit(work, parts, step, fftLength), "a block must fit in fftLength");
  call.require(uint64_t{work.out.size()} / step * fftLength <= kMaxWork, "there are too many blocks");
  return signal::convolveInBlocks(work, transformFor(call, parts, fftLength), step, call.isa(), call.executor());
}

const Module kModule("signal", [](Exports exports) {
  exports.add<analyze>("analyze");
  exports.add<analyzeAsync>("analyzeAsync");
  exports.add<overlapAdd>("overlapAdd");
  exports.add<convolveDirectly>("convolveDirectly");
  exports.add<convolveInBlocks>("convolveInBlocks");
});

}  // namespace
}  // namespace argand::entry
