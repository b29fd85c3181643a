#pragma once

#include <cstddef>
#include <optional>

#include "fft/ooura_kernels.h"
#include "fft/untangle.h"
#include "runtime/executor.h"

namespace argand::fft {

// Ooura's family of transforms for powers of two: in place, with no scratch and tables of about √n entries.
// Neither direction scales unless told to, so a round trip multiplies by n, or by 2n for the cosine and sine.
class OouraPlan {
 public:
  using Real = double;
  enum class Kind {
    complex,  // 2n doubles
    real,     // n samples ↔ bin 0, bin n/2, then both parts of each bin between
    cosine,   // type 2, whose inverse is type 3
    sine
  };

  OouraPlan(size_t n, Kind kind, Isa isa);

  void run(double* data, Sense sense, const Executor& executor) const;
  size_t bytes() const {
    return sizeof(*this) + complexRoots_.bytes() + (untangler_ ? untangler_->bytes() : 0) + cosineRoots_.bytes();
  }

 private:
  void runComplex(double* data, Sense sense, const Executor& executor) const;
  void runReal(double* data, Sense sense, const Executor& executor) const;
  void runCosine(double* data, Sense sense, const Executor& executor) const;
  void runSine(double* data, Sense sense, const Executor& executor) const;
  void finishBlock(double* block, size_t rows, const Executor& executor) const;
  void finishParts(double* block, size_t rows, const Executor& executor) const;

  size_t n_;
  size_t points_;  // of the complex transform at the centre
  Kind kind_;
  const ooura::Kernels& kernels_;
  const ooura::SplitRadixKernels& lanes_;
  RootTable<double> complexRoots_, cosineRoots_;
  std::optional<Untangler<double>> untangler_;
};

}  // namespace argand::fft
