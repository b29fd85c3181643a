// The FFT plans of one JavaScript thread.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <utility>
#include <variant>

#include "binding/call.h"
#include "fft/column_plan.h"
#include "fft/ooura_plan.h"
#include "fft/plan.h"
#include "runtime/cache.h"

namespace argand::binding {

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

  static FftPlans& of(const Call& call) { return call.instance().state<FftPlans>(); }

  // These stay valid for as long as they are held, on any thread.
  static std::shared_ptr<const fft::ComplexPlan> complex(const Call& call, size_t n);
  static std::shared_ptr<const fft::RealPlan> real(const Call& call, size_t n);

  // Whether a plan is cached or quick to make. A job makes any other itself, off the JavaScript thread.
  bool isAtHand(const Call& call, PlanKind kind, size_t n) const {
    return n <= kQuickPoints || cache_.has(keyOf(call, kind, n));
  }

  // Calls action(entry), and afterwards drops the entry if the cache has no room for it.
  template <class Action>
  void use(const Call& call, PlanKind kind, size_t n, const Action& action) {
    action(*get(call, kind, n));
    cache_.trim();
  }

  // At least `size` doubles of scratch for the entry that is in use.
  double* scratch(Entry& entry, size_t size) {
    if (entry.scratch.size() < size) grow(entry, size);
    return entry.scratch.data();
  }

  // An object that keeps a plan, with scratch for a batch of `count`, in the cache until the object is collected.
  Napi::Value hold(const Call& call, PlanKind kind, size_t n, size_t count);

 private:
  static constexpr size_t kBudget = size_t{256} << 20;
  static constexpr size_t kQuickPoints = 65536;

  struct Hold {
    Napi::ObjectReference holder;  // weak
    std::shared_ptr<Entry> entry;
    int64_t reportedBytes;
  };

  static uint64_t keyOf(const Call& call, PlanKind kind, size_t n) {
    return uint64_t{n} << 8 | static_cast<unsigned>(kind) << 4 | static_cast<unsigned>(call.instance().isa);
  }
  const std::shared_ptr<Entry>& get(const Call& call, PlanKind kind, size_t n) {
    return cache_.get(keyOf(call, kind, n), [&] { return std::make_shared<Entry>(kind, n, call.instance().isa); });
  }
  template <class Plan>
  std::shared_ptr<const Plan> share(const Call& call, PlanKind kind, size_t n);
  void grow(Entry& entry, size_t size);
  void releaseCollected(Napi::Env env);
  void addHeldBytes(Napi::Env env, int64_t bytes);

  Cache<uint64_t, Entry> cache_{kBudget};
  std::map<uint64_t, Hold> holds_;
  int64_t heldBytes_ = 0;
  // Lets a finalizer find this object, or learn that it is gone.
  std::shared_ptr<FftPlans*> self_ = std::make_shared<FftPlans*>(this);
};

}  // namespace argand::binding
