#pragma once

#include <cstdint>
#include <vector>

#include "fft/kernels.h"

namespace argand::fft {

// Owns what a PanelLayout points to. No prime factor of `rows` may exceed kMaxPrimeRadix.
class PanelTables {
 public:
  PanelTables(size_t rows, size_t lanes, size_t maxRadix);
  PanelTables(const PanelTables&) = delete;

  const PanelLayout& layout() const { return layout_; }
  size_t bytes() const;

  // The doubles in a buffer for this many panels.
  size_t bufferSize(size_t panels) const;

 private:
  size_t lanes_;
  std::vector<Root> roots_;
  std::vector<Pass> passes_;
  std::vector<uint32_t> leafStarts_;
  PanelLayout layout_;
};

}  // namespace argand::fft
