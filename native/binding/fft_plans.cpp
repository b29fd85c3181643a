#include "binding/fft_plans.h"

#include "fft/batch.h"

namespace argand::binding {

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
  const std::shared_ptr<Entry>& entry = get(call, kind, n);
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

Napi::Value FftPlans::hold(const Call& call, PlanKind kind, size_t n, size_t count) {
  const Napi::Env env = call.env();
  const uint64_t key = keyOf(call, kind, n);
  const std::shared_ptr<Entry> entry = get(call, kind, n);
  const Executor executor = call.instance().executor();
  if (const auto* plan = std::get_if<fft::ComplexPlan>(&entry->plan))
    scratch(*entry, scratchSize(*plan, count, executor));
  if (const auto* plan = std::get_if<fft::RealPlan>(&entry->plan)) scratch(*entry, scratchSize(*plan, count, executor));

  if (const auto held = holds_.find(key); held != holds_.end()) {
    if (const Napi::Object holder = held->second.holder.Value(); !holder.IsEmpty()) return holder;
  }
  // Finalizers wait for the event loop. Looking here too bounds the memory of a loop that never returns to it.
  releaseCollected(env);

  const Napi::Object holder = Napi::Object::New(env);
  holder.AddFinalizer(
      [](Napi::Env env, std::weak_ptr<FftPlans*>* owner) {
        if (const auto plans = owner->lock()) (*plans)->releaseCollected(env);
        delete owner;
      },
      new std::weak_ptr(self_));
  const auto bytes = static_cast<int64_t>(entry->bytes());
  holds_.emplace(key, Hold{Napi::Weak(holder), entry, bytes});
  addHeldBytes(env, bytes);
  return holder;
}

void FftPlans::releaseCollected(Napi::Env env) {
  const Napi::HandleScope scope(env);
  int64_t released = 0;
  std::erase_if(holds_, [&](const auto& held) {
    if (!held.second.holder.Value().IsEmpty()) return false;
    released += held.second.reportedBytes;
    return true;
  });
  addHeldBytes(env, -released);
  cache_.trim();
}

// Held plans come on top of the budget. Otherwise one large plan would leave no room for any other length.
void FftPlans::addHeldBytes(Napi::Env env, int64_t bytes) {
  heldBytes_ += bytes;
  cache_.setBudget(kBudget + static_cast<size_t>(heldBytes_));
  Napi::MemoryManagement::AdjustExternalMemory(env, bytes);
}

}  // namespace argand::binding
