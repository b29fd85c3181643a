// Builds a TwoStepLayout, and shares its two steps among threads.
#include <algorithm>

#include "fft/algorithms.h"
#include "fft/panel_tables.h"
#include "fft/recipe.h"
#include "fft/sharing.h"

namespace argand::fft {
namespace {

// The further the data lies from the processor, the longer the runs in which it pays to read and write it.
size_t columnsTogether(size_t n) { return n < 16384 ? 16 : n < 524288 ? 32 : 64; }

class TwoStep final : public Algorithm {
 public:
  TwoStep(size_t height, size_t width, const Kernels& kernels)
      : kernels_(kernels),
        lanes_(kernels.wide.lanes),
        height_(height),
        width_(width),
        first_(height, lanes_, maxRadixFor(height * width, kernels.wide)),
        second_(width, lanes_, maxRadixFor(height * width, kernels.wide)),
        roots_(height * width) {
    layout_.first = first_.layout();
    layout_.second = second_.layout();
    layout_.group = columnsTogether(height * width) / lanes_;
    layout_.roots = &roots_;
    if (height * width <= kTabulatedPoints)
      tabulateTwiddles();
    else
      tabulateFactors();
    transposedSize_ = second_.bufferSize(panelsIn(height));
    bufferSize_ = std::max(first_.bufferSize(layout_.group), second_.bufferSize(layout_.group));
  }

  void run(const double* input, double* output, Sense sense, double* scratch, const Executor& executor) const override {
    double* const buffers = scratch + transposedSize_;
    share(executor.stretch(0, 0.5), {0, width_}, height_, layout_.group * lanes_, [&](Range columns, size_t slot) {
      kernels_.firstStep(layout_, input, scratch, columns, sense, buffers + slot * bufferSize_);
    });
    share(executor.stretch(0.5, 1), {0, height_}, width_, layout_.group * lanes_, [&](Range columns, size_t slot) {
      kernels_.secondStep(layout_, scratch, output, columns, buffers + slot * bufferSize_);
    });
  }

  size_t scratchSize(const Executor& executor) const override {
    return transposedSize_ + slotsFor(height_ * width_, executor) * bufferSize_;
  }

  size_t bytes() const override {
    return sizeof(*this) + first_.bytes() + second_.bytes() + roots_.bytes() + twiddles_.bytes();
  }

 private:
  size_t panelsIn(size_t side) const { return (side + lanes_ - 1) / lanes_; }
  size_t startOf(size_t panel, size_t side) const { return std::min(panel * lanes_, side - lanes_); }

  // Writes w^(k·j) for the lanes j = column, column + 1, … as one row, and gives the place after it.
  double* writeRow(double* row, size_t k, size_t column) const {
    for (size_t lane = 0; lane < lanes_; ++lane) {
      const Root w = roots_[k * (column + lane)];
      row[lane] = w.re;
      row[lanes_ + lane] = w.im;
    }
    return row + 2 * lanes_;
  }

  void tabulateTwiddles() {
    twiddles_ = Aligned<double>(panelsIn(width_) * panelsIn(height_) * 2 * lanes_ * lanes_);
    double* row = twiddles_.data();
    layout_.twiddles = row;
    for (size_t panel = 0; panel < panelsIn(width_); ++panel) {
      for (size_t tile = 0; tile < panelsIn(height_); ++tile) {
        for (size_t a = 0; a < lanes_; ++a) row = writeRow(row, startOf(tile, height_) + a, startOf(panel, width_));
      }
    }
  }

  void tabulateFactors() {
    twiddles_ = Aligned<double>((panelsIn(width_) * lanes_ + panelsIn(height_)) * 2 * lanes_);
    double* row = twiddles_.data();
    layout_.panelFactors = row;
    for (size_t panel = 0; panel < panelsIn(width_); ++panel) {
      for (size_t a = 0; a < lanes_; ++a) row = writeRow(row, a, startOf(panel, width_));
    }
    layout_.tileFactors = row;
    for (size_t tile = 0; tile < panelsIn(height_); ++tile) row = writeRow(row, startOf(tile, height_), 0);
  }

  const Kernels& kernels_;
  size_t lanes_, height_, width_;
  PanelTables first_, second_;
  RootTable roots_;
  Aligned<double> twiddles_;
  TwoStepLayout layout_{};
  size_t transposedSize_, bufferSize_;
};

}  // namespace

std::unique_ptr<Algorithm> makeTwoStep(size_t height, size_t width, const Kernels& kernels) {
  return std::make_unique<TwoStep>(height, width, kernels);
}

}  // namespace argand::fft
