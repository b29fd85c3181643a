// Fourier transforms of any length. Complex data is interleaved, and needs no alignment.
//
// A plan never changes, so threads may share it. Each call brings scratchSize(executor) doubles of scratch, aligned
// to a cache line. Input and output are the same memory or do not overlap. Neither direction scales unless told to.
#pragma once

#include <cstddef>
#include <memory>

#include "fft/kernels.h"
#include "runtime/executor.h"

namespace argand::fft {

inline constexpr size_t kMaxLength = size_t{1} << 27;

// One way to transform n complex points.
class Algorithm {
 public:
  virtual ~Algorithm() = default;
  virtual void run(const double* input, double* output, Sense, double* scratch, const Executor&) const = 0;
  virtual size_t scratchSize(const Executor&) const = 0;
  virtual size_t bytes() const = 0;
};

class ComplexPlan {
 public:
  ComplexPlan(size_t n, Isa isa);

  void run(const double* input, double* output, Sense sense, double* scratch, const Executor& executor) const {
    algorithm_->run(input, output, sense, scratch, executor);
  }
  size_t size() const { return n_; }
  size_t scratchSize(const Executor& executor) const { return algorithm_->scratchSize(executor); }
  size_t bytes() const { return algorithm_->bytes(); }

 private:
  size_t n_;
  std::unique_ptr<const Algorithm> algorithm_;
};

// Between n real samples and their first n/2 + 1 bins. The inverse ignores the imaginary parts that must be zero.
class RealPlan {
 public:
  RealPlan(size_t n, Isa isa);

  void run(const double* input, double* output, Sense sense, double* scratch, const Executor& executor) const;
  size_t size() const { return n_; }
  size_t bins() const { return n_ / 2 + 1; }
  size_t scratchSize(const Executor& executor) const;
  size_t bytes() const { return complex_.bytes() + roots_.bytes(); }

 private:
  void runEven(const double* input, double* output, Sense sense, double* scratch, const Executor& executor) const;
  void runOdd(const double* input, double* output, Sense sense, double* scratch, const Executor& executor) const;

  size_t n_;
  const Kernels& kernels_;
  ComplexPlan complex_;  // of n/2 points if n is even, and otherwise of n
  RootTable roots_;
};

}  // namespace argand::fft
