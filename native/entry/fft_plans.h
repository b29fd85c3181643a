// The FFT plans of one JavaScript thread.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "entry/call.h"
#include "fft/plan.h"
#include "runtime/cache.h"

namespace argand::entry {

// The `Kind` of lib/fft/seam.ts, and more that have entry points of their own. Each DctFamily has a kind, from
// `firstDct` on.
enum class PlanKind { oouraComplex, oouraReal, oouraCosine, oouraSine, complex, real, columns, realColumns, firstDct };

// A plan is found by its kind, length and precision, so each kind must always be asked for with the same class
// template. That class has a type `Real`, a method bytes(), and a constructor that takes n, any `settings` and the Isa.
class FftPlans {
 public:
  static FftPlans& of(const Call& call) { return call.state<FftPlans>(); }

  // Any thread may use these while they are held. The JavaScript thread must be the last to let go.
  template <class Real = double>
  static std::shared_ptr<const fft::ComplexPlan<Real>> complex(const Call& call, size_t n) {
    return of(call).share<fft::ComplexPlan<Real>>(call, PlanKind::complex, n);
  }
  template <class Real = double>
  static std::shared_ptr<const fft::RealPlan<Real>> real(const Call& call, size_t n) {
    return of(call).share<fft::RealPlan<Real>>(call, PlanKind::real, n);
  }

  // Whether a plan is cached or quick to make. A job makes any other itself, off the JavaScript thread.
  template <class Real = double>
  bool isAtHand(const Call& call, PlanKind kind, size_t n) const {
    return n <= kQuickPoints || cache_.has(keyOf<Real>(call, kind, n));
  }

  // Calls action(plan, scratch), where scratch(size) gives that many numbers of memory that is cached with the plan.
  // Afterwards the plan is dropped if the cache has no room for it.
  template <class Plan, class Action>
  ARGAND_INLINE void use(const Call& call, PlanKind kind, size_t n, const Action& action, auto... settings) {
    const TrimOnExit trim{cache_};
    Entry& entry = *get<Plan>(call, kind, n, settings...);
    action(planOf<Plan>(entry), [&](size_t size) { return scratch<typename Plan::Real>(entry, size); });
  }

  // An object that keeps a plan, with scratchSize(plan) numbers of scratch, in the cache until the object is collected.
  template <class Plan, class ScratchSize>
  host::Holder hold(const Call& call, PlanKind kind, size_t n, const ScratchSize& scratchSize, auto... settings) {
    using Real = typename Plan::Real;
    const TrimOnExit trim{cache_};
    const std::shared_ptr<Entry> entry = get<Plan>(call, kind, n, settings...);
    scratch<Real>(*entry, scratchSize(planOf<Plan>(*entry)));
    return holds_.hold(call.arguments(), keyOf<Real>(call, kind, n), entry, entry->bytes());
  }

 private:
  static constexpr size_t kQuickPoints = 65536;

  struct Line {
    std::byte bytes[kCacheLine];
  };

  struct Entry {
    virtual ~Entry() = default;
    virtual size_t bytes() const = 0;
    Aligned<Line> scratch;  // for the JavaScript thread's calls alone
  };

  template <class Plan>
  struct EntryOf final : Entry {
    explicit EntryOf(auto... arguments) : plan(arguments...) {}
    size_t bytes() const override { return sizeof(*this) + plan.bytes() + this->scratch.bytes(); }
    Plan plan;
  };

  // A call that runs out of memory must not leave its plan behind either.
  struct TrimOnExit {
    Cache<uint64_t, Entry>& cache;
    ~TrimOnExit() { cache.trim(); }
  };

  template <class Plan>
  static const Plan& planOf(const Entry& entry) {
    return static_cast<const EntryOf<Plan>&>(entry).plan;
  }

  template <class Real>
  static uint64_t keyOf(const Call& call, PlanKind kind, size_t n) {
    return uint64_t{n} << 16 | static_cast<unsigned>(kind) << 8 | sizeof(Real) << 4 | static_cast<unsigned>(call.isa());
  }

  template <class Plan>
  const std::shared_ptr<Entry>& get(const Call& call, PlanKind kind, size_t n, auto... settings) {
    return cache_.get(keyOf<typename Plan::Real>(call, kind, n),
                      [&] { return std::make_shared<EntryOf<Plan>>(n, settings..., call.isa()); });
  }

  template <class Plan>
  std::shared_ptr<const Plan> share(const Call& call, PlanKind kind, size_t n) {
    const std::shared_ptr<Entry> entry = cache_.lend(get<Plan>(call, kind, n));
    return {entry, &planOf<Plan>(*entry)};
  }

  // The entry must be the one that `get` gave last.
  template <class Real>
  ARGAND_INLINE Real* scratch(Entry& entry, size_t size) {
    constexpr size_t kInLine = kCacheLine / sizeof(Real);
    if (entry.scratch.size() * kInLine < size) [[unlikely]] {
      entry.scratch = Aligned<Line>((size + kInLine - 1) / kInLine);
      cache_.remeasure();
    }
    return reinterpret_cast<Real*>(entry.scratch.data());
  }

  Cache<uint64_t, Entry> cache_{host::kCacheBudget};
  // Held plans come on top of the budget. Otherwise one large plan would leave no room for any other length.
  host::Holds holds_{[this](size_t heldBytes) {
    cache_.setBudget(host::kCacheBudget + heldBytes);
    cache_.trim();
  }};
};

}  // namespace argand::entry
