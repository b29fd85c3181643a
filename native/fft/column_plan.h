// Transforms along any axis of a row-major array but its last.
#pragma once

#include <optional>

#include "fft/panel_tables.h"
#include "fft/plan.h"

namespace argand::fft {

// Row-major matrices that lie end to end.
struct Matrices {
  size_t count, width;
};

// Transforms columns of n points, or of n real samples, and is used like the plans of plan.h. The matrix of a real
// transform's bins has n/2 + 1 rows, and must not overlap that of the samples.
template <class RealType>
class ColumnPlan {
 public:
  using Real = RealType;

  ColumnPlan(size_t n, bool isReal, Isa);

  void run(const Real* input, Real* output, Matrices, Sense, Real* scratch, const Executor&) const;
  size_t scratchSize(Matrices, const Executor&) const;
  size_t bytes() const;

 private:
  // A matrix, by its rows and the numbers in each entry.
  struct Side {
    size_t rows, parts;
  };
  // Neighbouring columns that are taken together, so that each row is read in whole cache lines.
  struct Strip {
    const Real* input;
    Real* output;
    size_t columns, width;
  };

  Side side(bool isSpectrum) const { return !real_ ? Side{n_, 2} : isSpectrum ? Side{n_ / 2 + 1, 2} : Side{n_, 1}; }
  const Plan<Real>& single() const { return real_ ? static_cast<const Plan<Real>&>(*real_) : *complex_; }
  size_t stripWidth(size_t width) const;
  size_t bufferSize(size_t width) const;
  void runPanels(Strip, Sense, Real* buffer) const;
  void runCopies(Strip, Sense, Real* buffer) const;

  size_t n_;
  const Kernels<Real>& kernels_;
  // Short complex columns are transformed where they lie, a panel at a time. Others are copied out, a few at a time.
  std::optional<PanelTables<Real>> wide_, scalar_;
  std::optional<ComplexPlan<Real>> complex_;
  std::optional<RealPlan<Real>> real_;
};

}  // namespace argand::fft
