#pragma once

#include <optional>

#include "fft/panel_tables.h"
#include "fft/plan.h"

namespace argand::fft {

// Transforms, in place, the columns of row-major complex matrices of n rows: any axis of an array but its last.
template <class RealType>
class ColumnPlan {
 public:
  using Real = RealType;

  ColumnPlan(size_t n, Isa isa);

  void run(Real* data, size_t matrices, size_t width, Sense sense, const Executor& executor) const;
  size_t bytes() const;

 private:
  size_t bufferSize() const;
  void runPanels(Real* first, size_t width, size_t columns, Sense sense, Real* buffer) const;
  void runCopies(Real* first, size_t width, size_t columns, Sense sense, Real* buffer) const;

  size_t n_;
  const Kernels<Real>& kernels_;
  // Short columns are transformed where they lie, a panel at a time. Others are copied out, a few at a time.
  std::optional<PanelTables<Real>> wide_, scalar_;
  std::optional<ComplexPlan<Real>> single_;
};

}  // namespace argand::fft
