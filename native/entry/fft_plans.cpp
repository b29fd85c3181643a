#include "entry/fft_plans.h"

#include "fft/batch.h"

namespace argand::entry {

FftPlans::Entry::Entry(PlanKind kind, size_t n, Isa isa) {
  if (kind == PlanKind::complex)
    plan.emplace<fft::ComplexPlan>(n, isa);
  else if (kind == PlanKind::real)
    plan.emplace<fft::RealPlan>(n, isa);
  else if (kind == PlanKind::columns)
    plan.emplace<fft::ColumnPlan>(n, isa);
  else
    plan.emplace<fft::OouraPlan>(n, static_cast<fft::OouraPlan::Kind>(kind), isa);
}

size_t FftPlans::Entry::bytes() const {
  const auto tableBytes = [](const auto& each) -> size_t {
    if constexpr (requires { each.bytes(); }) return each.bytes();
    return 0;
  };
  return sizeof(*this) + std::visit(tableBytes, plan) + scratch.bytes();
}

template <class Plan>
std::shared_ptr<const Plan> FftPlans::share(const Call& call, PlanKind kind, size_t n) {
  const std::shared_ptr<Entry> entry = cache_.lend(get(call, kind, n));
  return {entry, &std::get<Plan>(entry->plan)};
}

std::shared_ptr<const fft::ComplexPlan> FftPlans::complex(const Call& call, size_t n) {
  return of(call).share<fft::ComplexPlan>(call, PlanKind::complex, n);
}

std::shared_ptr<const fft::RealPlan> FftPlans::real(const Call& call, size_t n) {
  return of(call).share<fft::RealPlan>(call, PlanKind::real, n);
}

void FftPlans::grow(Entry& entry, size_t size) {
  entry.scratch = Aligned<double>(size);
  cache_.remeasure();
}

host::Holder FftPlans::hold(const Call& call, PlanKind kind, size_t n, size_t count) {
  const TrimOnExit trim{cache_};
  const std::shared_ptr<Entry> entry = get(call, kind, n);
  const Executor executor = call.executor();
  if (const auto* plan = std::get_if<fft::ComplexPlan>(&entry->plan))
    scratch(*entry, scratchSize(*plan, count, executor));
  if (const auto* plan = std::get_if<fft::RealPlan>(&entry->plan)) scratch(*entry, scratchSize(*plan, count, executor));
  return holds_.hold(call.arguments(), keyOf(call, kind, n), entry, entry->bytes());
}

}  // namespace argand::entry
