// Fourier transforms of any length, in floats or doubles. Complex data is interleaved, and needs no alignment.
//
// A plan never changes, so threads may share it. Each call brings scratchSize(executor) numbers of scratch, aligned
// to a cache line. Input and output are the same memory or do not overlap. Neither direction scales unless told to.
#pragma once

#include <cstddef>
#include <memory>

#include "fft/kernels.h"
#include "fft/lane_plan.h"
#include "fft/sharing.h"
#include "runtime/executor.h"

namespace argand::fft {

inline constexpr size_t kMaxLength = size_t{1} << 27;

// One way to do a transform.
template <class Real>
class Algorithm {
 public:
  virtual ~Algorithm() = default;
  virtual void run(const Real* input, Real* output, Sense, Real* scratch, const Executor&) const = 0;
  virtual size_t scratchSize(const Executor&) const = 0;
  virtual size_t bytes() const = 0;
};

template <class RealType>
class Plan {
 public:
  using Real = RealType;

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const {
    algorithm_->run(input, output, sense, scratch, executor);
  }
  size_t size() const { return n_; }
  size_t scratchSize(const Executor& executor) const {
    return n_ <= kTaskPoints ? serialScratchSize_ : algorithm_->scratchSize(executor);
  }
  size_t bytes() const { return algorithm_->bytes() + (lanePlan_ ? lanePlan_->bytes() : 0); }

  // A quicker way to do many of these transforms at once, or null.
  const LanePlan<Real>* lanePlan() const { return lanePlan_.get(); }

 protected:
  Plan(size_t n, bool isReal, Isa isa, std::unique_ptr<const Algorithm<Real>> algorithm);

 private:
  size_t n_;
  std::unique_ptr<const Algorithm<Real>> algorithm_;
  size_t serialScratchSize_;  // kept to spare a short transform, which threads never share, a virtual call
  std::unique_ptr<const LanePlan<Real>> lanePlan_;
};

template <class Real>
class ComplexPlan : public Plan<Real> {
 public:
  ComplexPlan(size_t n, Isa isa);
};

// Between n real samples and their first n/2 + 1 bins. The inverse ignores the imaginary parts that must be zero.
template <class Real>
class RealPlan : public Plan<Real> {
 public:
  RealPlan(size_t n, Isa isa);
  size_t bins() const { return this->size() / 2 + 1; }
};

}  // namespace argand::fft
