// The FFT plans of one JavaScript thread.
#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <variant>

#include "entry/call.h"
#include "fft/column_plan.h"
#include "fft/ooura_plan.h"
#include "fft/plan.h"
#include "runtime/cache.h"

namespace argand::entry {

// The `Kind` of lib/fft/kinds.ts, and one more that JavaScript never holds.
enum class PlanKind { oouraComplex, oouraReal, oouraCosine, oouraSine, complex, real, columns };

class FftPlans {
 public:
  struct Entry {
    Entry(PlanKind kind, size_t n, Isa isa);
    size_t bytes() const;

    std::variant<std::monostate, fft::ComplexPlan, fft::RealPlan, fft::ColumnPlan, fft::OouraPlan> plan;
    Aligned<double> scratch;  // for the JavaScript thread's calls alone
  };

  static FftPlans& of(const Call& call) { return call.state<FftPlans>(); }

  // Any thread may use these while they are held. The JavaScript thread must be the last to let go.
  static std::shared_ptr<const fft::ComplexPlan> complex(const Call& call, size_t n);
  static std::shared_ptr<const fft::RealPlan> real(const Call& call, size_t n);

  // Whether a plan is cached or quick to make. A job makes any other itself, off the JavaScript thread.
  bool isAtHand(const Call& call, PlanKind kind, size_t n) const {
    return n <= kQuickPoints || cache_.has(keyOf(call, kind, n));
  }

  // Calls action(entry), and afterwards drops the entry if the cache has no room for it.
  template <class Action>
  void use(const Call& call, PlanKind kind, size_t n, const Action& action) {
    const TrimOnExit trim{cache_};
    action(*get(call, kind, n));
  }

  // At least `size` doubles of scratch for the entry that is in use.
  double* scratch(Entry& entry, size_t size) {
    if (entry.scratch.size() < size) grow(entry, size);
    return entry.scratch.data();
  }

  // An object that keeps a plan, with scratch for a batch of `count`, in the cache until the object is collected.
  host::Holder hold(const Call& call, PlanKind kind, size_t n, size_t count);

 private:
  static constexpr size_t kQuickPoints = 65536;

  // A call that runs out of memory must not leave its plan behind either.
  struct TrimOnExit {
    Cache<uint64_t, Entry>& cache;
    ~TrimOnExit() { cache.trim(); }
  };

  static uint64_t keyOf(const Call& call, PlanKind kind, size_t n) {
    return uint64_t{n} << 8 | static_cast<unsigned>(kind) << 4 | static_cast<unsigned>(call.isa());
  }
  const std::shared_ptr<Entry>& get(const Call& call, PlanKind kind, size_t n) {
    return cache_.get(keyOf(call, kind, n), [&] { return std::make_shared<Entry>(kind, n, call.isa()); });
  }
  template <class Plan>
  std::shared_ptr<const Plan> share(const Call& call, PlanKind kind, size_t n);
  void grow(Entry& entry, size_t size);

  Cache<uint64_t, Entry> cache_{host::kCacheBudget};
  // Held plans come on top of the budget. Otherwise one large plan would leave no room for any other length.
  host::Holds holds_{[this](size_t heldBytes) {
    cache_.setBudget(host::kCacheBudget + heldBytes);
    cache_.trim();
  }};
};

}  // namespace argand::entry
