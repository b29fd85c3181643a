// The `ColumnKernels` of lib/fft/seam.ts.
#include "entry/fft_arguments.h"
#include "entry/fft_plans.h"
#include "fft/column_plan.h"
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
  const auto input = call.input<Real>(3, "input");
  const fft::Matrices matrices{rowsIn(call, input.size(), sense.inverse ? bins : samples), width};
  const auto output = call.output<Real>(4, "output", uint64_t{matrices.count} * (sense.inverse ? samples : bins));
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
host::Holder holdIn(const Call& call) {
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
  return (call.boolean(4, "isSingle") ? holdIn<float> : holdIn<double>)(call);
}

}  // namespace

void addColumnTransforms(Exports exports) {
  exports.add<columns>("columns");
  exports.add<holdColumns>("holdColumns");
}

}  // namespace argand::entry
