#include "fft/dct_plan.h"

#include <algorithm>
#include <numbers>

#include "fft/recipe.h"
#include "fft/sharing.h"

namespace argand::fft {

template <class Real>
DctPlan<Real>::DctPlan(size_t n, DctFamily family, Isa isa) : n_(n), kernels_(dct::kernelsFor<Real>(isa)) {
  if (family == DctFamily::type4 && n % 2 == 0) {
    complex_ = std::make_unique<ComplexPlan<Real>>(n / 2, isa);
    tables_ = {RootTable<Real>(2 * n), unitRoot(1, 8 * n)};
    bufferSize_ = wholeLines<Real>(n);
    return;
  }
  const size_t lengths[] = {2 * (n - 1), 2 * (n + 1), n, 2 * n}, length = lengths[static_cast<int>(family)];
  real_ = std::make_unique<RealPlan<Real>>(length, isa);
  if (family >= DctFamily::types2And3) tables_.roots = RootTable<Real>(4 * length);
  bufferSize_ = (family == DctFamily::type4 ? 2 : 1) * wholeLines<Real>(length + 2);
  if (family == DctFamily::types2And3 && real_->lanePlan()) {
    while (dct::kernelsFor<Real>(isa).lanes > real_->lanePlan()->lanes()) isa = narrower(isa);
    groupKernels_ = &dct::kernelsFor<Real>(isa);
  }
}

template <class Real>
size_t DctPlan<Real>::bytes() const {
  return sizeof(*this) + fourier().bytes() + tables_.roots.bytes();
}

template <class Real>
size_t DctPlan<Real>::ownScratchSize(const Executor& executor) const {
  const size_t forGroups = groupKernels_ ? real_->lanePlan()->scratchSize() : 0;
  return std::max(forGroups, bufferSize_ + wholeLines<Real>(fourier().scratchSize(executor)));
}

// Threads share each transform if it is long, and otherwise take several whole ones each.
template <class Real>
size_t DctPlan<Real>::scratchSize(size_t count, const Executor& executor) const {
  if (n_ >= kSharedPoints || count == 1) return ownScratchSize(executor);
  return slotsFor(count * n_, executor) * ownScratchSize(Executor());
}

template <class Real>
void DctPlan<Real>::run(const Real* input, Real* output, size_t count, DctForm form, Real* scratch,
                        const Executor& executor) const {
  const size_t lanes = groupKernels_ ? groupKernels_->lanes : 1;
  const auto runRows = [&](Range rows, Real* own, const Executor& each) {
    size_t at = rows.begin * n_;
    if (n_ == 8 && groupKernels_) {
      const size_t whole = (rows.end - rows.begin) / 8 * 8;
      kernels_.ofEight(input + at, output + at, whole, form);
      at += whole * n_;
    }
    for (; groupKernels_ && at + lanes * n_ <= rows.end * n_; at += lanes * n_)
      runGroup(input + at, output + at, form, own);
    for (; at < rows.end * n_; at += n_) runOne(input + at, output + at, form, own, each);
  };
  if (n_ >= kSharedPoints || count == 1) return runRows({0, count}, scratch, executor);
  const size_t each = ownScratchSize(Executor());
  share(executor, {0, count}, n_, lanes,
        [&](Range rows, size_t slot) { runRows(rows, scratch + slot * each, Executor()); });
}

template <class Real>
void DctPlan<Real>::runOne(const Real* input, Real* output, DctForm form, Real* scratch,
                           const Executor& executor) const {
  if (form.type == 1) return runType1(input, output, form, scratch, executor);
  if (form.type == 4 && real_) return runOddType4(input, output, form, scratch, executor);
  const DctSteps<Real>& steps = kernels_.ofType[form.type - 2];
  steps.before(input, scratch, n_, form, tables_);
  fourier().run(scratch, scratch, {form.type == 3, 1}, scratch + bufferSize_, executor);
  steps.after(scratch, output, n_, form, tables_);
}

template <class Real>
void DctPlan<Real>::runGroup(const Real* input, Real* output, DctForm form, Real* scratch) const {
  const LanePlan<Real>& plan = *real_->lanePlan();
  const DctSteps<Real>& steps = groupKernels_->acrossLanes[form.type - 2];
  Real *const first = scratch, *const second = scratch + plan.panelSize();
  // The inverse of a LanePlan gives half of the plain sum.
  if (form.type == 3) form.scale *= 2;
  plan.load(input, n_, n_, first);
  steps.before(first, second, n_, form, tables_);
  plan.transformReal(form.type == 3, second, first);
  steps.after(first, second, n_, form, tables_);
  plan.store(second, n_, 1, output, n_);
}

// The real or the imaginary parts of the transform of the even or the odd extension.
template <class Real>
void DctPlan<Real>::runType1(const Real* input, Real* output, DctForm form, Real* scratch,
                             const Executor& executor) const {
  const size_t period = real_->size(), half = period / 2;
  const Real endWeight = form.isOrthogonal ? std::numbers::sqrt2 : 1;
  if (form.isSine) {
    for (size_t j = 1; j < half; ++j) scratch[j] = 0 - input[j - 1], scratch[period - j] = input[j - 1];
    scratch[0] = scratch[half] = 0;
  } else {
    for (size_t j = 1; j < half; ++j) scratch[j] = scratch[period - j] = input[j];
    scratch[0] = input[0] * endWeight;
    scratch[half] = input[half] * endWeight;
  }
  real_->run(scratch, scratch, {false, form.scale}, scratch + bufferSize_, executor);
  const Real* const first = form.isSine ? scratch + 3 : scratch;
  for (size_t k = 0; k < n_; ++k) output[k] = first[2 * k];
  if (!form.isSine) output[0] /= endWeight, output[half] /= endWeight;
}

// The odd outputs of the cosine transform of type 2, at twice the length.
template <class Real>
void DctPlan<Real>::runOddType4(const Real* input, Real* output, DctForm form, Real* scratch,
                                const Executor& executor) const {
  Real *const padded = scratch, *const bins = scratch + bufferSize_ / 2;
  for (size_t j = 0; j < n_; ++j) padded[j] = input[form.isSine ? n_ - 1 - j : j], padded[n_ + j] = 0;
  const DctForm cosine2{2, false, false, form.scale};
  kernels_.ofType[0].before(padded, bins, 2 * n_, cosine2, tables_);
  real_->run(bins, bins, {false, 1}, scratch + bufferSize_, executor);
  kernels_.ofType[0].after(bins, padded, 2 * n_, cosine2, tables_);
  for (size_t k = 0; k < n_; ++k) output[k] = form.isSine && k % 2 == 1 ? 0 - padded[2 * k + 1] : padded[2 * k + 1];
}

template class DctPlan<float>;
template class DctPlan<double>;

}  // namespace argand::fft
