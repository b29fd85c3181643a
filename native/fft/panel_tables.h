#pragma once

#include <cstdint>
#include <vector>

#include "fft/kernels.h"

namespace argand::fft {

// Owns what a PanelLayout points to. No prime factor of `rows` may exceed kMaxPrimeRadix.
template <class Real>
class PanelTables {
 public:
  PanelTables(size_t rows, size_t lanes, size_t maxRadix);
  PanelTables(const PanelTables<Real>&) = delete;

  const PanelLayout<Real>& layout() const { return layout_; }
  size_t bytes() const;

  // The numbers in a buffer for this many panels.
  size_t bufferSize(size_t panels) const;

 private:
  size_t lanes_;
  std::vector<RootOf<Real>> roots_;
  std::vector<Pass<Real>> passes_;
  std::vector<uint32_t> leafStarts_;
  PanelLayout<Real> layout_;
};

}  // namespace argand::fft
