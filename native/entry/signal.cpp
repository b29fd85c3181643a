// The `SignalKernels` of lib/signal/seam.ts.
#include <memory>
#include <utility>
#include <vector>

#include "entry/fft_plans.h"
#include "entry/job.h"
#include "entry/signal_arguments.h"
#include "signal/convolution.h"
#include "signal/segments.h"

namespace argand::entry {
namespace {

template <class Real>
using Numbers = std::span<const Real>;

// An output is a new array, whose pages are yet to be touched. Faulting them in one by one would outlast the kernel.
template <class Real>
std::span<Real> readOutput(const Call& call) {
  const auto out = call.inOut<Real>(0, "out");
  preferHugePages(out.data(), out.size_bytes());
  return out;
}

template <class Real>
void requireWholeSamples(const Call& call, std::span<Real> samples, size_t parts) {
  call.require(samples.size() <= kMaxNumbers && samples.size() % parts == 0, "an array must hold whole samples");
}

template <class Real>
signal::Transform<Real> transformFor(const Call& call, size_t parts, size_t n) {
  return parts == 2 ? signal::Transform<Real>(FftPlans::complex<Real>(call, n))
                    : signal::Transform<Real>(FftPlans::real<Real>(call, n));
}

// What a segment's transform is, before it has a plan.
struct Shape {
  size_t parts, fftLength;

  size_t bins() const { return parts == 2 ? fftLength : fftLength / 2 + 1; }
  PlanKind kind() const { return parts == 2 ? PlanKind::complex : PlanKind::real; }
  template <class Real>
  signal::Transform<Real> cached(const Call& call) const {
    return transformFor<Real>(call, parts, fftLength);
  }
  signal::Transform<double> made(Isa isa) const {
    if (parts == 2) return signal::Transform<double>(std::make_shared<const fft::ComplexPlan<double>>(fftLength, isa));
    return signal::Transform<double>(std::make_shared<const fft::RealPlan<double>>(fftLength, isa));
  }
};

// Reads parts, window, hop, fftLength and lead. The caller sets the transform, once all else has been checked.
template <class Real>
std::pair<signal::Framing<Real>, Shape> readFraming(const Call& call, size_t first) {
  const size_t parts = call.integer(first, "parts", 1, 2);
  const Numbers<Real> window = call.input<Real>(first + 1, "window");
  call.require(!window.empty(), "window must not be empty");
  const size_t hop = call.integer(first + 2, "hop", 1, window.size());
  const size_t fftLength = call.integer(first + 3, "fftLength", window.size(), fft::kMaxLength);
  const size_t lead = call.integer(first + 4, "lead", 0, window.size());
  return {{signal::Transform<Real>(std::shared_ptr<const fft::RealPlan<Real>>()), window, hop, lead},
          {parts, fftLength}};
}

template <class Real>
struct AnalysisCall {
  signal::Analysis<Real> analysis;
  Shape shape;
  size_t outputLength;
};

template <class Real>
AnalysisCall<Real> readAnalysis(const Call& call, size_t first) {
  using signal::Measure, signal::Reduction;
  const Measure measure = call.choice(first + 10, "measure", Measure::cross);
  const auto [framing, shape] = readFraming<Real>(call, first + 2);
  const signal::Analysis<Real> analysis{
      .framing = framing,
      .x = call.input<Real>(first, "x"),
      .y = measure == Measure::cross ? call.input<Real>(first + 1, "y") : Numbers<Real>(),
      .count = call.integer(first + 7, "count", 0, kMaxNumbers + 1),
      .group = call.integer(first + 8, "group", 1, kMaxNumbers),
      .detrend = call.choice(first + 9, "detrend", signal::Detrend::linear),
      .measure = measure,
      .reduction = call.choice(first + 11, "reduction", Reduction::median),
  };
  const size_t rowLength = shape.bins() * (measure == Measure::power ? 1 : 2);
  for (const Numbers<Real> samples : {analysis.x, analysis.y}) requireWholeSamples(call, samples, shape.parts);
  call.require(measure != Measure::transform || analysis.reduction == Reduction::each, "only power can be averaged");
  const size_t longest = std::max(analysis.x.size(), analysis.y.size()) / shape.parts;
  call.require(analysis.count <= (analysis.framing.lead + longest) / analysis.framing.hop + 2,
               "the segments must not run on past the signal");
  call.require(uint64_t{analysis.count} * shape.fftLength <= kMaxWork, "there are too many segments");
  call.require(analysis.reduction == Reduction::sum || uint64_t{analysis.count} * rowLength <= kMaxNumbers,
               "there are too many segments to hold");
  return {analysis, shape, rowLength * (analysis.reduction == Reduction::each ? analysis.count : 1)};
}

template <class Real>
void analyze(const Call& call) {
  auto [analysis, shape, outputLength] = readAnalysis<Real>(call, 1);
  const auto out = readOutput<Real>(call);
  call.require(out.size() == outputLength, "out must have the length of the result");
  for (const Numbers<Real> input : {analysis.x, analysis.y, analysis.framing.window}) {
    call.requireDisjoint(input, out, "an input and out");
  }
  analysis.framing.transform = shape.template cached<Real>(call);
  signal::analyze(analysis, out.data(), call.isa(), call.executor());
}

Started analyzeAsync(const Call& call) {
  AnalysisCall<double> work = readAnalysis<double>(call, 0);
  signal::Analysis<double>& analysis = work.analysis;
  const bool hasPlan = FftPlans::of(call).isAtHand(call, work.shape.kind(), work.shape.fftLength);
  if (hasPlan) analysis.framing.transform = work.shape.cached<double>(call);
  const auto copies = std::make_shared<std::vector<Aligned<double>>>();
  for (Numbers<double>* input : {&analysis.x, &analysis.y, &analysis.framing.window}) {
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
  const auto out = readOutput<double>(call);
  const Numbers<double> spectra = call.input<double>(1, "spectra");
  auto [framing, shape] = readFraming<double>(call, 2);
  requireWholeSamples(call, out, shape.parts);
  call.require(spectra.size() % (2 * shape.bins()) == 0, "spectra must hold whole rows");
  for (const Numbers<double> input : {spectra, framing.window}) call.requireDisjoint(input, out, "an input and out");
  framing.transform = shape.cached<double>(call);
  signal::overlapAdd(framing, spectra, out, call.isa(), call.executor());
}

// Reads out, signal, taps and start.
template <class Real>
signal::Convolution<Real> readConvolution(const Call& call, size_t parts) {
  const signal::Convolution<Real> work{
      .signal = call.input<Real>(1, "signal"),
      .taps = call.input<Real>(2, "taps"),
      .start = call.integer(3, "start", 0, 2 * kMaxNumbers),
      .out = readOutput<Real>(call),
  };
  requireWholeSamples(call, work.out, parts);
  for (const Numbers<Real> input : {work.signal, work.taps}) {
    requireWholeSamples(call, input, parts);
    call.require(!input.empty(), "an input must not be empty");
    call.requireDisjoint(input, work.out, "an input and out");
  }
  call.require(work.out.empty() || work.start * parts + work.out.size() < work.signal.size() + work.taps.size(),
               "out must end within the convolution");
  return work;
}

template <class Real>
void convolveDirectly(const Call& call) {
  const signal::Convolution<Real> work = readConvolution<Real>(call, 1);
  call.require(uint64_t{work.out.size()} * work.taps.size() <= kMaxWork, "there are too many products");
  signal::convolveDirectly(work, call.isa(), call.executor());
}

template <class Real>
bool convolveInBlocks(const Call& call) {
  const size_t parts = call.integer(4, "parts", 1, 2);
  const signal::Convolution<Real> work = readConvolution<Real>(call, parts);
  const size_t fftLength = call.integer(6, "fftLength", 1, fft::kMaxLength);
  const size_t step = call.integer(5, "step", 1, fftLength);
  call.require(signal::blocksFit(work, parts, step, fftLength), "a block must fit in fftLength");
  call.require(uint64_t{work.out.size()} / step * fftLength <= kMaxWork, "there are too many blocks");
  return signal::convolveInBlocks(work, transformFor<Real>(call, parts, fftLength), step, call.isa(), call.executor());
}

const Module kModule("signal", [](Exports exports) {
  exports.add<byPrecision<analyze<float>, analyze<double>>>("analyze");
  exports.add<analyzeAsync>("analyzeAsync");
  exports.add<overlapAdd>("overlapAdd");
  exports.add<byPrecision<convolveDirectly<float>, convolveDirectly<double>>>("convolveDirectly");
  exports.add<byPrecision<convolveInBlocks<float>, convolveInBlocks<double>>>("convolveInBlocks");
  addFilters(exports);
  addAnalyses(exports);
  addResampling(exports);
});

}  // namespace
}  // namespace argand::entry
