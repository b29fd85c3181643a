#pragma once

#include <optional>

#include "fft/panel_tables.h"
#include "fft/plan.h"

namespace argand::fft {

// Transforms, in place, the columns of row-major complex matrices of n rows: any axis of an array but its last.
class ColumnPlan {
 public:
  ColumnPlan(size_t n, Isa isa);

  void run(double* data, size_t matrices, size_t width, Sense sense, const Executor& executor) const;
  size_t bytes() const;

 private:
  size_t bufferSize() const;
  void runPanels(double* first, size_t width, size_t columns, Sense sense, double* buffer) const;
  void runCopies(double* first, size_t width, size_t columns, Sense sense, double* buffer) const;

  size_t n_;
  const Kernels& kernels_;
  // Short columns are transformed where they lie, a panel at a time. Others are copied out, a few at a time.
  std::optional<PanelTables> wide_, scalar_;
  std::optional<ComplexPlan> single_;
};

}  // namespace argand::fft
