// The `ColumnKernels` and `DctKernels` of lib/fft/seam.ts. They are a module of their own so that a page which needs
// only the plain transforms does not download them.
#include <type_traits>

#include "entry/fft_arguments.h"
#include "entry/fft_plans.h"
#include "entry/module.h"
#include "fft/column_plan.h"
#include "fft/dct_plan.h"
#include "fft/sharing.h"

namespace argand::entry {
namespace {

// The MAX_POINTS of lib/fft/lengths.ts.
constexpr size_t kMaxPoints = size_t{1} << 28;

PlanKind kindOf(bool isReal) { return isReal ? PlanKind::realColumns : PlanKind::columns; }

template <class Real>
void columnsIn(const Call& call) {
  const size_t n = lengthAt(call, 0);
  const fft::Sense sense = senseAt(call, 1);
  const size_t width = call.integer(5, "width", 1, kMaxPoints / n);
  const bool isReal = call.boolean(6, "isReal");
  const size_t samples = (isReal ? n : 2 * n) * width, bins = 2 * (isReal ? n / 2 + 1 : n) * width;
  const size_t inputSize = sense.inverse ? bins : samples, outputSize = sense.inverse ? samples : bins;
  if (call.goesInPieces({{3, inputSize}, {4, outputSize}})) return;
  const auto input = call.input<Real>(3, "input");
  const fft::Matrices matrices{rowsIn(call, input.size(), inputSize), width};
  const auto output = call.output<Real>(4, "output", uint64_t{matrices.count} * outputSize);
  call.requireSameOrDisjoint(input, output, "input and output");
  if (output.data() != input.data() && output.size() >= fft::kSharedPoints)
    preferHugePages(output.data(), output.size_bytes());
  const auto run = [&](const fft::ColumnPlan<Real>& plan, const auto& scratch) {
    const Executor executor = call.executor();
    plan.run(input.data(), output.data(), matrices, sense, scratch(plan.scratchSize(matrices, executor)), executor);
  };
  FftPlans::of(call).use<fft::ColumnPlan<Real>>(call, kindOf(isReal), n, run, isReal);
}

void columns(const Call& call) { (call.isArrayOf<float>(4) ? columnsIn<float> : columnsIn<double>)(call); }

template <class Real>
host::Holder holdColumnsIn(const Call& call) {
  const size_t n = lengthAt(call, 0);
  const size_t width = call.integer(1, "width", 1, kMaxPoints / n);
  const fft::Matrices matrices{call.integer(2, "count", 1, kMaxPoints / n / width), width};
  const bool isReal = call.boolean(3, "isReal");
  const auto scratchSize = [&](const fft::ColumnPlan<Real>& plan) {
    return plan.scratchSize(matrices, call.executor());
  };
  return FftPlans::of(call).hold<fft::ColumnPlan<Real>>(call, kindOf(isReal), n, scratchSize, isReal);
}

host::Holder holdColumns(const Call& call) {
  return (call.boolean(4, "isSingle") ? holdColumnsIn<float> : holdColumnsIn<double>)(call);
}

// The first three arguments of `dct` and `holdDct`.
struct Dct {
  size_t n;
  fft::DctForm form{};

  explicit Dct(const Call& call) : n(call.integer(0, "n", 1, fft::kMaxDctLength)) {
    form.type = call.integer(1, "type", 1, 4);
    form.isSine = call.boolean(2, "isSine");
    call.require(n > 1 || family() != fft::DctFamily::cosine1, "a cosine transform of type 1 needs 2 samples");
  }
  fft::DctFamily family() const { return fft::familyOf(form); }
  PlanKind kind() const {
    return static_cast<PlanKind>(static_cast<int>(PlanKind::firstDct) + static_cast<int>(family()));
  }
};

template <class Sample, class Real>
void dctIn(const Call& call) {
  Dct dct(call);
  dct.form.isOrthogonal = call.boolean(3, "isOrthogonal");
  dct.form.scale = call.number(4, "scale");
  if (call.goesInPieces({{5, dct.n}, {6, dct.n}})) return;
  const auto samples = call.input<Sample>(5, "input");
  const auto output = call.output<Real>(6, "output", samples.size());
  call.requireSameOrDisjoint(samples, output, "input and output");
  const size_t count = rowsIn(call, samples.size(), dct.n);
  if (output.size() >= fft::kSharedPoints) preferHugePages(output.data(), output.size_bytes());

  const Real* input = output.data();
  if constexpr (std::is_same_v<Sample, Real>)
    input = samples.data();
  else
    fft::kernelsFor<Real>(call.isa()).widen(samples.data(), output.data(), output.size());
  const auto run = [&](const fft::DctPlan<Real>& plan, const auto& scratch) {
    const Executor executor = call.executor();
    plan.run(input, output.data(), count, dct.form, scratch(plan.scratchSize(count, executor)), executor);
  };
  FftPlans::of(call).use<fft::DctPlan<Real>>(call, dct.kind(), dct.n, run, dct.family());
}

void dct(const Call& call) {
  if (!call.isArrayOf<float>(5)) return dctIn<double, double>(call);
  (call.isArrayOf<float>(6) ? dctIn<float, float> : dctIn<float, double>)(call);
}

template <class Real>
host::Holder holdDctIn(const Call& call) {
  const Dct dct(call);
  const size_t count = call.integer(3, "batch", 1, UINT32_MAX / dct.n);
  const auto scratchSize = [&](const fft::DctPlan<Real>& plan) { return plan.scratchSize(count, call.executor()); };
  return FftPlans::of(call).hold<fft::DctPlan<Real>>(call, dct.kind(), dct.n, scratchSize, dct.family());
}

host::Holder holdDct(const Call& call) {
  return (call.boolean(4, "isSingle") ? holdDctIn<float> : holdDctIn<double>)(call);
}

const Module kModule("fftn", [](Exports exports) {
  exports.add<columns>("columns");
  exports.add<holdColumns>("holdColumns");
  exports.add<dct>("dct");
  exports.add<holdDct>("holdDct");
});

}  // namespace
}  // namespace argand::entry
