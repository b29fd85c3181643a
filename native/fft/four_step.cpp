// The four-step FFT (Bailey 1990): builds its layout, and shares its two halves among threads.
#include <algorithm>

#include "fft/algorithms.h"
#include "fft/panel_tables.h"
#include "fft/recipe.h"
#include "fft/sharing.h"

namespace argand::fft {
namespace {

// About what the last level of cache holds.
constexpr size_t kCachedBytes = 8 << 20;

// The further the data lies from the processor, the longer the runs in which it pays to read and write it.
size_t runBytes(size_t dataBytes) { return dataBytes < (256 << 10) ? 256 : dataBytes < (1 << 20) ? 512 : 1024; }

template <class Real>
class FourStep final : public Algorithm<Real> {
 public:
  FourStep(size_t height, size_t width, const Kernels<Real>& kernels)
      : kernels_(kernels),
        lanes_(kernels.wide.lanes),
        height_(height),
        width_(width),
        first_(height, lanes_, maxRadixFor(height * width, kernels.wide.maxRadix)),
        second_(width, lanes_, maxRadixFor(height * width, kernels.wide.maxRadix)),
        roots_(height * width) {
    const size_t bytes = height * width * 2 * sizeof(Real);
    layout_.first = first_.layout();
    layout_.second = second_.layout();
    layout_.group = runBytes(bytes) / (2 * sizeof(Real) * lanes_);
    layout_.secondInPlace = bytes <= kCachedBytes;
    layout_.roots = &roots_;
    if (bytes <= kTabulatedBytes)
      tabulateTwiddles();
    else if (height == lanes_)
      tabulateColumnFactors();
    else
      tabulateFactors();
    transposedSize_ = second_.bufferSize(panelsIn(height));
    bufferSize_ =
        std::max(first_.bufferSize(layout_.group), layout_.secondInPlace ? 0 : second_.bufferSize(layout_.group));
  }

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const override {
    Real* const buffers = scratch + transposedSize_;
    share(executor.stretch(0, 0.5), {0, width_}, height_, layout_.group * lanes_, [&](Range columns, size_t slot) {
      kernels_.firstStep(layout_, input, scratch, columns, sense, buffers + slot * bufferSize_);
    });
    if (height_ == lanes_ && height_ * width_ >= kSharedPoints)
      return shareOnePanel(scratch, output, executor.stretch(0.5, 1));
    share(executor.stretch(0.5, 1), {0, height_}, width_, layout_.group * lanes_, [&](Range columns, size_t slot) {
      kernels_.secondStep(layout_, scratch, output, columns, buffers + slot * bufferSize_);
    });
  }

  size_t scratchSize(const Executor& executor) const override {
    return transposedSize_ + slotsFor(height_ * width_, executor) * bufferSize_;
  }

  size_t bytes() const override {
    return sizeof(*this) + first_.bytes() + second_.bytes() + roots_.bytes() + twiddles_.bytes() +
           columnFactors_.size() * 2 * sizeof(Real);
  }

 private:
  void shareOnePanel(Real* panel, Real* output, const Executor& executor) const {
    const PanelLayout<Real>& rows = layout_.second;
    const size_t blocks = rows.passes[rows.passCount - 1].radix, leaf = rows.passes[0].radix;
    share(executor.stretch(0, 0.2), {0, width_ / blocks}, blocks * lanes_, 1,
          [&](Range part, size_t) { kernels_.outerPass(rows, panel, part); });
    share(executor.stretch(0.2, 0.7), {0, blocks}, width_ / blocks * lanes_, 1,
          [&](Range part, size_t) { kernels_.innerPasses(rows, panel, part); });
    share(executor.stretch(0.7, 1), {0, width_ / leaf}, leaf * lanes_, 1,
          [&](Range part, size_t) { kernels_.leaves(rows, panel, output, part); });
  }

  size_t panelsIn(size_t side) const { return (side + lanes_ - 1) / lanes_; }
  size_t startOf(size_t panel, size_t side) const { return std::min(panel * lanes_, side - lanes_); }

  // Writes w^(k·j) for the lanes j = column, column + 1, … as one row, and gives the place after it.
  Real* writeRow(Real* row, size_t k, size_t column) const {
    return fft::writeRow(row, lanes_, [&](size_t point) { return roots_[k * (column + point)]; });
  }

  void tabulateTwiddles() {
    twiddles_ = Aligned<Real>(panelsIn(width_) * panelsIn(height_) * 2 * lanes_ * lanes_);
    Real* row = twiddles_.data();
    layout_.twiddles = row;
    for (size_t panel = 0; panel < panelsIn(width_); ++panel) {
      for (size_t tile = 0; tile < panelsIn(height_); ++tile) {
        for (size_t a = 0; a < lanes_; ++a) row = writeRow(row, startOf(tile, height_) + a, startOf(panel, width_));
      }
    }
  }

  void tabulateColumnFactors() {
    twiddles_ = Aligned<Real>(2 * lanes_ * lanes_);
    for (size_t a = 0; a < lanes_; ++a) writeRow(&twiddles_[2 * lanes_ * a], a, 0);
    columnFactors_.reserve(panelsIn(width_) * (lanes_ - 1));
    for (size_t panel = 0; panel < panelsIn(width_); ++panel) {
      for (size_t a = 1; a < lanes_; ++a) columnFactors_.push_back(rounded<Real>(roots_[a * startOf(panel, width_)]));
    }
    layout_.panelFactors = twiddles_.data();
    layout_.columnFactors = columnFactors_.data();
  }

  void tabulateFactors() {
    twiddles_ = Aligned<Real>((panelsIn(width_) * lanes_ + panelsIn(height_)) * 2 * lanes_);
    Real* row = twiddles_.data();
    layout_.panelFactors = row;
    for (size_t panel = 0; panel < panelsIn(width_); ++panel) {
      for (size_t a = 0; a < lanes_; ++a) row = writeRow(row, a, startOf(panel, width_));
    }
    layout_.tileFactors = row;
    for (size_t tile = 0; tile < panelsIn(height_); ++tile) row = writeRow(row, startOf(tile, height_), 0);
  }

  const Kernels<Real>& kernels_;
  size_t lanes_, height_, width_;
  PanelTables<Real> first_, second_;
  RootTable<double> roots_;
  Aligned<Real> twiddles_;
  std::vector<RootOf<Real>> columnFactors_;
  FourStepLayout<Real> layout_{};
  size_t transposedSize_, bufferSize_;
};

}  // namespace

template <class Real>
std::unique_ptr<Algorithm<Real>> makeFourStep(size_t height, size_t width, const Kernels<Real>& kernels) {
  return std::make_unique<FourStep<Real>>(height, width, kernels);
}

template std::unique_ptr<Algorithm<float>> makeFourStep(size_t, size_t, const Kernels<float>&);
template std::unique_ptr<Algorithm<double>> makeFourStep(size_t, size_t, const Kernels<double>&);

}  // namespace argand::fft
