#include "fft/column_plan.h"

#include <algorithm>
#include <vector>

#include "fft/recipe.h"
#include "fft/sharing.h"

namespace argand::fft {
namespace {

constexpr size_t kMaxPanelRows = 4096;
// The columns that are taken together, so that each row is read in whole cache lines.
constexpr size_t kPanelStrip = 16, kCopiedStrip = 4;

}  // namespace

template <class Real>
ColumnPlan<Real>::ColumnPlan(size_t n, Isa isa) : n_(n), kernels_(kernelsFor<Real>(isa)) {
  if (n <= kMaxPanelRows && !radicesFor(n, kernels_.wide.maxRadix).empty()) {
    wide_.emplace(n, kernels_.wide.lanes, maxRadixFor(n * n, kernels_.wide.maxRadix));
    scalar_.emplace(n, 1, kernels_.scalar.maxRadix);
  } else {
    single_.emplace(n, isa);
  }
}

template <class Real>
size_t ColumnPlan<Real>::bytes() const {
  return sizeof(*this) + (single_ ? single_->bytes() : wide_->bytes() + scalar_->bytes());
}

template <class Real>
size_t ColumnPlan<Real>::bufferSize() const {
  if (single_) return kCopiedStrip * wholeLines<Real>(2 * n_) + single_->scratchSize(Executor());
  return scalar_->bufferSize(kPanelStrip);
}

template <class Real>
void ColumnPlan<Real>::run(Real* data, size_t matrices, size_t width, Sense sense, const Executor& executor) const {
  const size_t strip = single_ ? kCopiedStrip : kPanelStrip, strips = (width + strip - 1) / strip;
  std::vector<Aligned<Real>> buffers(executor.threads());
  share(executor, {0, matrices * strips}, n_ * std::min(strip, width), 1, [&](Range items, size_t slot) {
    if (buffers[slot].size() == 0) buffers[slot] = Aligned<Real>(bufferSize());
    for (size_t item = items.begin; item < items.end; ++item) {
      const size_t column = item % strips * strip, columns = std::min(strip, width - column);
      Real* const first = data + 2 * (item / strips * n_ * width + column);
      if (single_)
        runCopies(first, width, columns, sense, buffers[slot].data());
      else
        runPanels(first, width, columns, sense, buffers[slot].data());
    }
  });
}

template <class Real>
void ColumnPlan<Real>::runPanels(Real* first, size_t width, size_t columns, Sense sense, Real* buffer) const {
  const size_t panels = columns / kernels_.wide.lanes, rest = columns % kernels_.wide.lanes;
  Real* const tail = first + 2 * (columns - rest);
  if (panels > 0) kernels_.wide.columns(wide_->layout(), first, first, width, panels, sense, buffer);
  if (rest > 0) kernels_.scalar.columns(scalar_->layout(), tail, tail, width, rest, sense, buffer);
}

template <class Real>
void ColumnPlan<Real>::runCopies(Real* first, size_t width, size_t columns, Sense sense, Real* buffer) const {
  const size_t pitch = wholeLines<Real>(2 * n_);
  const auto forEachPoint = [&](const auto& move) {
    for (size_t row = 0; row < n_; ++row) {
      for (size_t column = 0; column < columns; ++column)
        move(first + 2 * (row * width + column), buffer + column * pitch + 2 * row);
    }
  };
  forEachPoint([](const Real* point, Real* copy) { std::copy_n(point, 2, copy); });
  for (Real* copy = buffer; copy < buffer + columns * pitch; copy += pitch) {
    single_->run(copy, copy, sense, buffer + kCopiedStrip * pitch, Executor());
  }
  forEachPoint([](Real* point, const Real* copy) { std::copy_n(copy, 2, point); });
}

template class ColumnPlan<float>;
template class ColumnPlan<double>;

}  // namespace argand::fft
