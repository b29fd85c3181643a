// Short transforms in groups, with one whole sequence in each lane of a register.
#pragma once

#include <vector>

#include "fft/panel_tables.h"

namespace argand::fft {

// A group lies in a panel: number j of sequence l is at j·lanes() + l. A panel has panelSize() numbers.
template <class Real>
class LanePlan {
 public:
  // Whether there is a plan for n points, or for n real samples.
  static bool exists(size_t n, bool isReal, Isa isa);

  LanePlan(size_t n, bool isReal, Isa isa);

  size_t lanes() const { return kernels_.wide.lanes; }
  size_t panelSize() const { return tables_.bufferSize(1); }
  size_t scratchSize() const { return 2 * panelSize(); }
  size_t bytes() const {
    return sizeof(*this) + tables_.bytes() + weights_.size() * sizeof(weights_[0]) + twiddles_.bytes();
  }

  // Transforms `groups` times lanes() sequences, whose starts are a pitch apart. It may work in place.
  void run(const Real* input, size_t inputPitch, Real* output, size_t outputPitch, size_t groups, Sense,
           Real* scratch) const;

  // The steps of a real transform, for work of one's own between them. `count` is at least lanes().
  void load(const Real* rows, size_t pitch, size_t count, Real* panel) const {
    kernels_.across.load(rows, pitch, count, false, panel);
  }
  void store(const Real* panel, size_t count, double scale, Real* rows, size_t pitch) const {
    kernels_.across.store(panel, count, false, scale, rows, pitch);
  }
  // Between n samples and the n + 2 parts of their bins. The inverse gives half of the plain sum, and overwrites
  // `from`.
  void transformReal(bool inverse, Real* from, Real* to) const {
    kernels_.across.real(tables_.layout(), weights_.data(), inverse, from, to);
  }

 private:
  const Kernels<Real>& kernels_;
  PanelTables<Real> tables_;
  std::vector<RootOf<Real>> weights_;  // for untangling; empty if the data is complex
  const typename ShortKernels<Real>::Rows* inRegisters_ = nullptr;
  Aligned<Real> twiddles_;  // for that kernel
};

}  // namespace argand::fft
