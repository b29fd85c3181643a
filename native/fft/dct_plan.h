// The cosine and sine transforms of types 1 to 4, each by way of one Fourier transform.
#pragma once

#include <memory>

#include "fft/dct_kernels.h"
#include "fft/plan.h"

namespace argand::fft {

inline constexpr size_t kMaxDctLength = size_t{1} << 25;

// The transforms that share a plan.
enum class DctFamily { cosine1, sine1, types2And3, type4 };

inline DctFamily familyOf(DctForm form) {
  if (form.type == 1) return form.isSine ? DctFamily::sine1 : DctFamily::cosine1;
  return form.type == 4 ? DctFamily::type4 : DctFamily::types2And3;
}

// It is used like the plans of plan.h. The cosine transform of type 1 needs at least two samples.
template <class RealType>
class DctPlan {
 public:
  using Real = RealType;

  DctPlan(size_t n, DctFamily, Isa);

  // Transforms `count` sequences that lie end to end. The form must be of the plan's family.
  void run(const Real* input, Real* output, size_t count, DctForm, Real* scratch, const Executor&) const;
  size_t scratchSize(size_t count, const Executor&) const;
  size_t bytes() const;

 private:
  const Plan<Real>& fourier() const { return real_ ? static_cast<const Plan<Real>&>(*real_) : *complex_; }
  size_t ownScratchSize(const Executor&) const;

  void runOne(const Real* input, Real* output, DctForm, Real* scratch, const Executor&) const;
  void runGroup(const Real* input, Real* output, DctForm, Real* scratch) const;
  void runType1(const Real* input, Real* output, DctForm, Real* scratch, const Executor&) const;
  void runOddType4(const Real* input, Real* output, DctForm, Real* scratch, const Executor&) const;

  size_t n_;
  const DctKernels<Real>& kernels_;
  std::unique_ptr<const RealPlan<Real>> real_;
  std::unique_ptr<const ComplexPlan<Real>> complex_;  // in its place, for type 4 of even length
  DctTables<Real> tables_{};
  size_t bufferSize_;                               // of the part of the scratch in which the Fourier transform works
  const DctKernels<Real>* groupKernels_ = nullptr;  // those with the LanePlan's lanes, if it is used
};

}  // namespace argand::fft
