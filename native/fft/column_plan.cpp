#include "fft/column_plan.h"

#include <algorithm>

#include "fft/recipe.h"
#include "fft/sharing.h"

namespace argand::fft {
namespace {

constexpr size_t kMaxPanelRows = 4096;

}  // namespace

template <class Real>
ColumnPlan<Real>::ColumnPlan(size_t n, bool isReal, Isa isa) : n_(n), kernels_(kernelsFor<Real>(isa)) {
  if (isReal) {
    real_.emplace(n, isa);
  } else if (n <= kMaxPanelRows && !radicesFor(n, kernels_.wide.maxRadix).empty()) {
    wide_.emplace(n, kernels_.wide.lanes, maxRadixFor(n, kernels_.wide.maxRadix));
    scalar_.emplace(n, 1, kernels_.scalar.maxRadix);
  } else {
    complex_.emplace(n, isa);
  }
}

template <class Real>
size_t ColumnPlan<Real>::bytes() const {
  return sizeof(*this) + (wide_ ? wide_->bytes() + scalar_->bytes() : single().bytes());
}

// Strips are 512 bytes wide, since 256 makes the columns of a 256² array take 1.8 times as long. Taller strips are
// narrower, to fit in the second-level cache.
template <class Real>
size_t ColumnPlan<Real>::stripWidth(size_t width) const {
  const size_t bytes = !wide_ ? kCacheLine : n_ <= 1024 ? 512 : 256;
  return std::min(width, bytes / (side(false).parts * sizeof(Real)));
}

template <class Real>
size_t ColumnPlan<Real>::bufferSize(size_t width) const {
  if (wide_) return scalar_->bufferSize(stripWidth(width) + 2 * kernels_.wide.lanes);
  return stripWidth(width) * wholeLines<Real>(2 * side(true).rows) + wholeLines<Real>(single().scratchSize(Executor()));
}

template <class Real>
size_t ColumnPlan<Real>::scratchSize(Matrices matrices, const Executor& executor) const {
  const size_t strip = stripWidth(matrices.width), strips = matrices.count * ((matrices.width + strip - 1) / strip);
  return std::min(strips, slotsFor(strips * strip * n_, executor)) * bufferSize(matrices.width);
}

template <class Real>
void ColumnPlan<Real>::run(const Real* input, Real* output, Matrices matrices, Sense sense, Real* scratch,
                           const Executor& executor) const {
  const size_t width = matrices.width, strip = stripWidth(width), strips = (width + strip - 1) / strip;
  const size_t each = bufferSize(width);
  const Side from = side(sense.inverse), to = side(!sense.inverse);
  share(executor, {0, matrices.count * strips}, n_ * strip, 1, [&](Range items, size_t slot) {
    for (size_t item = items.begin; item < items.end; ++item) {
      const size_t matrix = item / strips, column = item % strips * strip;
      const Strip own{input + (matrix * from.rows * width + column) * from.parts,
                      output + (matrix * to.rows * width + column) * to.parts, std::min(strip, width - column), width};
      if (wide_)
        runPanels(own, sense, scratch + slot * each);
      else
        runCopies(own, sense, scratch + slot * each);
    }
  });
}

template <class Real>
void ColumnPlan<Real>::runPanels(Strip strip, Sense sense, Real* buffer) const {
  const size_t lanes = kernels_.wide.lanes, panels = strip.columns / lanes, rest = strip.columns % lanes;
  if (panels > 0) kernels_.wide.columns(wide_->layout(), strip.input, strip.output, strip.width, panels, sense, buffer);
  const Real* const from = strip.input + 2 * panels * lanes;
  Real* const to = strip.output + 2 * panels * lanes;
  if (rest == 0) return;
  // A panel takes about as long as a single column, so it pays to pad more than two.
  if (rest <= 2) return kernels_.scalar.columns(scalar_->layout(), from, to, strip.width, rest, sense, buffer);
  Real* const padded = buffer + wide_->bufferSize(1);
  std::fill_n(padded, 2 * lanes * n_, 0);
  for (size_t row = 0; row < n_; ++row) std::copy_n(from + 2 * strip.width * row, 2 * rest, padded + 2 * lanes * row);
  kernels_.wide.columns(wide_->layout(), padded, padded, lanes, 1, sense, buffer);
  for (size_t row = 0; row < n_; ++row) std::copy_n(padded + 2 * lanes * row, 2 * rest, to + 2 * strip.width * row);
}

template <class Real>
void ColumnPlan<Real>::runCopies(Strip strip, Sense sense, Real* buffer) const {
  const size_t pitch = wholeLines<Real>(2 * side(true).rows);
  // Calls move(place in the matrix, place in the buffer) for each number.
  const auto forEachNumber = [&](Side side, const auto& move) {
    for (size_t row = 0; row < side.rows; ++row) {
      for (size_t column = 0; column < strip.columns; ++column) {
        const size_t entry = (row * strip.width + column) * side.parts, copy = column * pitch + row * side.parts;
        move(entry, copy);
        if (side.parts == 2) move(entry + 1, copy + 1);
      }
    }
  };
  Real* const end = buffer + strip.columns * pitch;
  forEachNumber(side(sense.inverse), [&](size_t entry, size_t copy) { buffer[copy] = strip.input[entry]; });
  for (Real* copy = buffer; copy < end; copy += pitch) single().run(copy, copy, sense, end, Executor());
  forEachNumber(side(!sense.inverse), [&](size_t entry, size_t copy) { strip.output[entry] = buffer[copy]; });
}

template class ColumnPlan<float>;
template class ColumnPlan<double>;

}  // namespace argand::fft
