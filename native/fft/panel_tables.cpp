#include "fft/panel_tables.h"

#include "fft/recipe.h"
#include "fft/sharing.h"

namespace argand::fft {

template <class Real>
PanelTables<Real>::PanelTables(size_t rows, size_t lanes, size_t maxRadix) : lanes_(lanes) {
  const std::vector<size_t> radices = radicesFor(rows, maxRadix);
  // The twiddles of all passes number rows − 1. The passes point into this vector, so it must never move.
  size_t rootCount = rows;
  for (const size_t radix : radices) rootCount += radix;
  roots_.reserve(rootCount);

  size_t span = 1;
  for (const size_t radix : radices) {
    const RootOf<Real>* twiddles = roots_.data() + roots_.size();
    for (size_t k = 0; k < span; ++k) {
      for (size_t q = 1; q < radix; ++q) roots_.push_back(rounded<Real>(unitRoot(k * q, span * radix)));
    }
    const RootOf<Real>* roots = roots_.data() + roots_.size();
    for (size_t q = 0; q < radix; ++q) roots_.push_back(rounded<Real>(unitRoot(q, radix)));
    passes_.push_back({radix, span, twiddles, roots});
    span *= radix;
  }

  // The lowest digit of an input's index picks its leg in the outermost pass, and so on inwards.
  leafStarts_.resize(rows / radices[0]);
  for (size_t j = 0; j < leafStarts_.size(); ++j) {
    size_t digits = j;
    for (size_t level = passes_.size() - 1; level > 0; digits /= passes_[level--].radix) {
      leafStarts_[j] += digits % passes_[level].radix * passes_[level].span;
    }
  }
  layout_ = {rows, passes_.data(), passes_.size(), leafStarts_.data()};
}

template <class Real>
size_t PanelTables<Real>::bytes() const {
  return roots_.capacity() * sizeof(roots_[0]) + passes_.size() * sizeof(passes_[0]) +
         leafStarts_.size() * sizeof(uint32_t);
}

template <class Real>
size_t PanelTables<Real>::bufferSize(size_t panels) const {
  return wholeLines<Real>(panels * panelPitch(layout_.rows, lanes_));
}

template class PanelTables<float>;
template class PanelTables<double>;

}  // namespace argand::fft
