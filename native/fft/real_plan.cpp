#include <algorithm>

#include "fft/algorithms.h"
#include "fft/untangle.h"

namespace argand::fft {
namespace {

// An even number of samples, by a complex transform of half the length (Cooley, Lewis and Welch 1970).
template <class Real>
class EvenLength final : public Algorithm<Real> {
 public:
  EvenLength(size_t n, Isa isa)
      : n_(n),
        complex_(makeComplex<Real>(n / 2, isa)),
        untangler_(n, n <= kTabulatedSamples, untanglingKernels(n / 4, isa)) {}

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const override {
    if (sense.inverse) {
      untangler_.fromBins(input, n_, output, executor.stretch(0, 0.2));
      complex_->run(output, output, {true, 2 * sense.scale}, scratch, executor.stretch(0.2, 1));
    } else {
      complex_->run(input, output, sense, scratch, executor.stretch(0, 0.8));
      untangler_.toBins(output, n_, executor.stretch(0.8, 1));
      output[1] = output[n_ + 1] = 0;
    }
  }
  size_t scratchSize(const Executor& executor) const override { return complex_->scratchSize(executor); }
  size_t bytes() const override { return sizeof(*this) + complex_->bytes() + untangler_.bytes(); }

 private:
  static constexpr size_t kTabulatedSamples = 65536;

  // The pairs that do not fill a register are taken one by one, so a few pairs do best with narrow registers.
  static const Kernels<Real>& untanglingKernels(size_t pairs, Isa isa) {
    const auto steps = [=](Isa set) {
      const size_t lanes = kernelsFor<Real>(set).wide.lanes;
      return pairs / lanes + pairs % lanes;
    };
    Isa best = isa;
    for (; isa != Isa{}; isa = narrower(isa)) {
      if (steps(narrower(isa)) < steps(best)) best = narrower(isa);
    }
    return kernelsFor<Real>(best);
  }

  size_t n_;
  std::unique_ptr<const Algorithm<Real>> complex_;
  Untangler<Real> untangler_;
};

// An odd number of samples, by a complex transform of the same length.
template <class Real>
class OddLength final : public Algorithm<Real> {
 public:
  OddLength(size_t n, Isa isa) : n_(n), complex_(makeComplex<Real>(n, isa)) {}

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const override {
    Real* const points = scratch;
    if (sense.inverse) {
      points[0] = input[0], points[1] = 0;
      for (size_t k = 1; 2 * k < n_; ++k) {
        points[2 * k] = points[2 * (n_ - k)] = input[2 * k];
        points[2 * k + 1] = input[2 * k + 1];
        points[2 * (n_ - k) + 1] = -input[2 * k + 1];
      }
    } else {
      for (size_t j = 0; j < n_; ++j) points[2 * j] = input[j], points[2 * j + 1] = 0;
    }
    complex_->run(points, points, sense, scratch + wholeLines<Real>(2 * n_), executor);
    if (sense.inverse) {
      for (size_t j = 0; j < n_; ++j) output[j] = points[2 * j];
    } else {
      std::copy_n(points, n_ + 1, output);
      output[1] = 0;
    }
  }
  size_t scratchSize(const Executor& executor) const override {
    return wholeLines<Real>(2 * n_) + complex_->scratchSize(executor);
  }
  size_t bytes() const override { return sizeof(*this) + complex_->bytes(); }

 private:
  size_t n_;
  std::unique_ptr<const Algorithm<Real>> complex_;
};

template <class Real>
std::unique_ptr<Algorithm<Real>> makeReal(size_t n, Isa isa) {
  if (n % 2 == 1) return std::make_unique<OddLength<Real>>(n, isa);
  if (auto inRegisters = makeInRegisters<Real>(n / 2, true, isa)) return inRegisters;
  return std::make_unique<EvenLength<Real>>(n, isa);
}

}  // namespace

template <class Real>
RealPlan<Real>::RealPlan(size_t n, Isa isa) : Plan<Real>(n, true, isa, makeReal<Real>(n, isa)) {}

template class RealPlan<float>;
template class RealPlan<double>;

}  // namespace argand::fft
