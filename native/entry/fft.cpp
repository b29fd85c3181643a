#include <algorithm>
#include <bit>

#include "entry/fft_plans.h"
#include "entry/job.h"
#include "entry/module.h"
#include "fft/batch.h"

namespace argand::entry {
namespace {

size_t lengthAt(const Call& call, size_t index) { return call.integer(index, "n", 1, fft::kMaxLength); }

ARGAND_INLINE fft::Sense senseAt(const Call& call, size_t index) {
  return {call.boolean(index, "inverse"), call.number(index + 1, "scale")};
}

size_t rowsIn(const Call& call, size_t length, size_t pitch) {
  if (length == pitch) return 1;
  call.require(length > 0 && length % pitch == 0, "the data must hold a whole number of transforms");
  return length / pitch;
}

void requirePowerOfTwo(const Call& call, PlanKind kind, size_t n) {
  call.require(kind > PlanKind::oouraSine || std::has_single_bit(n), "n must be a power of two");
}

template <class Plan>
ARGAND_INLINE void runBatch(const Call& call, PlanKind kind, size_t n, fft::Batch batch, const double* input,
                            double* output, fft::Sense sense) {
  // A new output has no pages yet, and faulting small ones in can take longer than the transform.
  if (output != input && batch.count * n >= fft::kSharedPoints)
    preferHugePages(output, batch.count * batch.outputPitch * sizeof(double));
  FftPlans& plans = FftPlans::of(call);
  plans.use(call, kind, n, [&](FftPlans::Entry& entry) {
    const Plan& plan = std::get<Plan>(entry.plan);
    const Executor executor = call.executor();
    double* const scratch = plans.scratch(entry, fft::scratchSize(plan, batch.count, executor));
    fft::runBatch(plan, batch, input, output, sense, scratch, executor);
  });
}

void complex(const Call& call) {
  const size_t n = lengthAt(call, 0);
  const fft::Sense sense = senseAt(call, 1);
  const auto input = call.input<double>(3, "input");
  const auto output = call.output<double>(4, "output", input.size());
  call.requireSameOrDisjoint(input, output, "input and output");
  const fft::Batch batch{rowsIn(call, input.size(), 2 * n), 2 * n, 2 * n};
  runBatch<fft::ComplexPlan>(call, PlanKind::complex, n, batch, input.data(), output.data(), sense);
}

void real(const Call& call) {
  const size_t n = lengthAt(call, 0);
  const fft::Sense sense = senseAt(call, 1);
  const auto input = call.input<double>(3, "input");
  const auto output = call.output<double>(4, "output");
  call.requireSameOrDisjoint(input, output, "input and output");

  const size_t binPitch = n / 2 * 2 + 2, samplePitch = input.data() == output.data() ? binPitch : n;
  const size_t inputPitch = sense.inverse ? binPitch : samplePitch,
               outputPitch = sense.inverse ? samplePitch : binPitch;
  const fft::Batch batch{rowsIn(call, input.size(), inputPitch), inputPitch, outputPitch};
  call.require(output.size() == batch.count * outputPitch, "input and output must hold as many transforms");
  runBatch<fft::RealPlan>(call, PlanKind::real, n, batch, input.data(), output.data(), sense);
}

void columns(const Call& call) {
  const size_t n = lengthAt(call, 0);
  const fft::Sense sense = senseAt(call, 1);
  const auto data = call.inOut<double>(3, "data");
  const size_t width = call.integer(4, "width", 1, data.size() / (2 * n));
  const size_t matrices = rowsIn(call, data.size(), 2 * n * width);
  FftPlans::of(call).use(call, PlanKind::columns, n, [&](const FftPlans::Entry& entry) {
    std::get<fft::ColumnPlan>(entry.plan).run(data.data(), matrices, width, sense, call.executor());
  });
}

void ooura(const Call& call) {
  const auto kind = call.choice(0, "kind", PlanKind::oouraSine);
  const size_t n = lengthAt(call, 1);
  requirePowerOfTwo(call, kind, n);
  const fft::Sense sense = senseAt(call, 2);
  const auto data = call.inOut<double>(4, "data", kind == PlanKind::oouraComplex ? 2 * n : n);
  FftPlans::of(call).use(call, kind, n, [&](const FftPlans::Entry& entry) {
    std::get<fft::OouraPlan>(entry.plan).run(data.data(), sense, call.executor());
  });
}

host::Holder hold(const Call& call) {
  const auto kind = call.choice(0, "kind", PlanKind::real);
  const size_t n = lengthAt(call, 1);
  requirePowerOfTwo(call, kind, n);
  return FftPlans::of(call).hold(call, kind, n, call.integer(2, "batch", 1, UINT32_MAX / n));
}

Started start(const Call& call) {
  const size_t n = lengthAt(call, 0);
  const fft::Sense sense = senseAt(call, 1);
  const auto input = call.input<double>(3, "input");
  const bool isReal = call.has(4) && call.boolean(4, "isReal");
  call.require(input.size() <= (isReal ? n : 2 * n), "input must have at most n points");
  auto plan = FftPlans::of(call).isAtHand(call, PlanKind::complex, n) ? FftPlans::complex(call, n) : nullptr;
  Job job(call);
  double* const data = job.output<double>(2 * n).data();
  std::ranges::copy(input, data);
  return job.start([=, reals = isReal ? input.size() : 0, isa = call.isa()](const Executor& executor) mutable {
    for (size_t k = reals; k-- > 0;) {
      data[2 * k] = data[k];
      data[2 * k + 1] = 0;
    }
    if (!plan) plan = std::make_shared<fft::ComplexPlan>(n, isa);
    Aligned<double> scratch(plan->scratchSize(executor));
    plan->run(data, data, sense, scratch.data(), executor);
  });
}

const Module kModule("fft", [](Exports exports) {
  exports.add<complex>("complex");
  exports.add<real>("real");
  exports.add<columns>("columns");
  exports.add<ooura>("ooura");
  exports.add<hold>("hold");
  exports.add<start>("start");
});

}  // namespace
}  // namespace argand::entry
