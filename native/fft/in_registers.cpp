// The tables of a transform that stays in registers.
#include <type_traits>

#include "fft/algorithms.h"
#include "fft/recipe.h"
#include "fft/untangle.h"

namespace argand::fft {
namespace {

template <class Real>
class InRegisters final : public Algorithm<Real> {
 public:
  InRegisters(const typename ShortKernels<Real>::Single& kernels, size_t lanes, bool isReal)
      : kernels_{kernels.run[isReal][0], kernels.run[isReal][1]}, tables_((isReal ? 4 : 2) * kernels.points) {
    const size_t n = kernels.points, rows = n / lanes;
    Real* at = tables_.data();
    for (size_t row = 0; row < rows; ++row) {
      const size_t k = row % lanes, column = row - k;
      at = writeRow(at, lanes, [&](size_t point) { return unitRoot(k * (column + point), n); });
    }
    for (size_t row = 0; isReal && row < rows; ++row)
      at = writeRow(at, lanes, [&](size_t point) { return untanglingWeight(row * lanes + point, 2 * n); });
  }

  void run(const Real* input, Real* output, Sense sense, Real*, const Executor&) const override {
    kernels_[sense.inverse](tables_.data(), input, output, sense.scale);
  }
  size_t scratchSize(const Executor&) const override { return 0; }
  size_t bytes() const override { return sizeof(*this) + tables_.bytes(); }

 private:
  typename ShortKernels<Real>::Single::Kernel kernels_[2];
  Aligned<Real> tables_;
};

// Up to 8 points of floats fill no square of registers, but widened to doubles they do.
class Widened final : public Algorithm<float> {
 public:
  static constexpr size_t kMaxPoints = 8;

  Widened(std::unique_ptr<Algorithm<double>> doubles, size_t points, bool isReal)
      : doubles_(std::move(doubles)), sizes_{2 * points, 2 * (points + isReal)} {}

  void run(const float* input, float* output, Sense sense, float*, const Executor& executor) const override {
    double data[2 * kMaxPoints + 2];
    for (size_t at = 0; at < sizes_[sense.inverse]; at += 2) data[at] = input[at], data[at + 1] = input[at + 1];
    doubles_->run(data, data, sense, nullptr, executor);
    for (size_t at = 0; at < sizes_[!sense.inverse]; at += 2) output[at] = data[at], output[at + 1] = data[at + 1];
  }
  size_t scratchSize(const Executor&) const override { return 0; }
  size_t bytes() const override { return sizeof(*this) + doubles_->bytes(); }

 private:
  std::unique_ptr<const Algorithm<double>> doubles_;
  size_t sizes_[2];  // the numbers in the forward transform's input and output
};

}  // namespace

template <class Real>
std::unique_ptr<Algorithm<Real>> makeInRegisters(size_t points, bool isReal, Isa isa) {
  if constexpr (std::is_same_v<Real, float>) {
    if (points <= Widened::kMaxPoints) {
      auto doubles = makeInRegisters<double>(points, isReal, isa);
      return doubles ? std::make_unique<Widened>(std::move(doubles), points, isReal) : nullptr;
    }
  }
  for (;; isa = narrower(isa)) {
    const Kernels<Real>& kernels = kernelsFor<Real>(isa);
    for (const auto& single : kernels.inRegisters->singles) {
      if (single.points == points) return std::make_unique<InRegisters<Real>>(single, kernels.wide.lanes, isReal);
    }
    if (isa == Isa{}) return nullptr;
  }
}

template std::unique_ptr<Algorithm<float>> makeInRegisters(size_t, bool, Isa);
template std::unique_ptr<Algorithm<double>> makeInRegisters(size_t, bool, Isa);

}  // namespace argand::fft
