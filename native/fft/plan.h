// Fourier transforms of any length, in floats or doubles. Complex data is interleaved, and needs no alignment.
//
// A plan never changes, so threads may share it. Each call brings scratchSize(executor) numbers of scratch, aligned
// to a cache line. Input and output are the same memory or do not overlap. Neither direction scales unless told to.
#pragma once

#include <cstddef>
#include <memory>

#include "fft/kernels.h"
#include "runtime/executor.h"

namespace argand::fft {

inline constexpr size_t kMaxLength = size_t{1} << 27;

// One way to transform n complex points.
template <class Real>
class Algorithm {
 public:
  virtual ~Algorithm() = default;
  virtual void run(const Real* input, Real* output, Sense, Real* scratch, const Executor&) const = 0;
  virtual size_t scratchSize(const Executor&) const = 0;
  virtual size_t bytes() const = 0;
};

template <class RealType>
class ComplexPlan {
 public:
  using Real = RealType;

  ComplexPlan(size_t n, Isa isa);

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const {
    algorithm_->run(input, output, sense, scratch, executor);
  }
  size_t size() const { return n_; }
  size_t scratchSize(const Executor& executor) const { return algorithm_->scratchSize(executor); }
  size_t bytes() const { return algorithm_->bytes(); }

 private:
  size_t n_;
  std::unique_ptr<const Algorithm<Real>> algorithm_;
};

// Between n real samples and their first n/2 + 1 bins. The inverse ignores the imaginary parts that must be zero.
template <class RealType>
class RealPlan {
 public:
  using Real = RealType;

  RealPlan(size_t n, Isa isa);

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const;
  size_t size() const { return n_; }
  size_t bins() const { return n_ / 2 + 1; }
  size_t scratchSize(const Executor& executor) const;
  size_t bytes() const { return complex_.bytes() + roots_.bytes(); }

 private:
  void runEven(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const;
  void runOdd(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const;

  size_t n_;
  const Kernels<Real>& kernels_;
  ComplexPlan<Real> complex_;  // of n/2 points if n is even, and otherwise of n
  RootTable<Real> roots_;
};

}  // namespace argand::fft
