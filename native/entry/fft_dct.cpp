// The `DctKernels` of lib/fft/seam.ts.
#include "entry/fft_arguments.h"
#include "entry/fft_plans.h"
#include "fft/dct_plan.h"
#include "fft/sharing.h"

namespace argand::entry {
namespace {

// The first three arguments of each entry point.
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
host::Holder holdIn(const Call& call) {
  const Dct dct(call);
  const size_t count = call.integer(3, "batch", 1, UINT32_MAX / dct.n);
  const auto scratchSize = [&](const fft::DctPlan<Real>& plan) { return plan.scratchSize(count, call.executor()); };
  return FftPlans::of(call).hold<fft::DctPlan<Real>>(call, dct.kind(), dct.n, scratchSize, dct.family());
}

host::Holder holdDct(const Call& call) { return (call.boolean(4, "isSingle") ? holdIn<float> : holdIn<double>)(call); }

}  // namespace

void addDcts(Exports exports) {
  exports.add<dct>("dct");
  exports.add<holdDct>("holdDct");
}

}  // namespace argand::entry
