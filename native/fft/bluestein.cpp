// Bluestein's algorithm (1970). Since 2jk = j² + k² − (k − j)², with the chirp c[k] = exp(−πi·k²/n) the transform is
//   X[k] = c[k] · Σ (x[j]·c[j]) · conj(c[k − j]),
// a convolution, which may be padded to any convenient length of at least 2n − 1.
#include <algorithm>
#include <cstdint>

#include "fft/algorithms.h"
#include "fft/sharing.h"

namespace argand::fft {
namespace {

template <class Real>
class Bluestein final : public Algorithm<Real> {
 public:
  Bluestein(size_t n, size_t length, Isa isa)
      : kernels_(kernelsFor<Real>(isa)), n_(n), padded_(length, isa), chirp_(2 * n), response_(2 * length) {
    const RootTable<double> roots(2 * n);
    std::fill_n(response_.data(), response_.size(), 0);
    for (size_t k = 0; k < n; ++k) {
      const Root c = roots[uint64_t{k} * k % (2 * n)];
      const size_t mirror = k == 0 ? 0 : length - k;
      chirp_[2 * k] = response_[2 * k] = response_[2 * mirror] = c.re;
      chirp_[2 * k + 1] = c.im;
      response_[2 * k + 1] = response_[2 * mirror + 1] = -c.im;
    }
    Aligned<Real> scratch(padded_.scratchSize(Executor()));
    padded_.run(response_.data(), response_.data(), {false, 1}, scratch.data(), Executor());
  }

  // The filter is even, so conjugating it for the inverse just conjugates its spectrum.
  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const override {
    const size_t length = padded_.size();
    Real* const work = scratch;
    scratch += wholeLines<Real>(2 * length);
    multiply(input, chirp_, work, {sense.inverse, 1}, executor.stretch(0, 0.05));
    std::fill(work + 2 * n_, work + 2 * length, 0);
    padded_.run(work, work, {false, 1}, scratch, executor.stretch(0.05, 0.45));
    multiply(work, response_, work, {sense.inverse, sense.scale / length}, executor.stretch(0.45, 0.55));
    padded_.run(work, work, {true, 1}, scratch, executor.stretch(0.55, 0.95));
    multiply(work, chirp_, output, {sense.inverse, 1}, executor.stretch(0.95, 1));
  }

  size_t scratchSize(const Executor& executor) const override {
    return wholeLines<Real>(2 * padded_.size()) + padded_.scratchSize(executor);
  }
  size_t bytes() const override { return sizeof(*this) + padded_.bytes() + chirp_.bytes() + response_.bytes(); }

 private:
  void multiply(const Real* from, const Aligned<Real>& factors, Real* to, Sense sense, const Executor& executor) const {
    share(executor, {0, factors.size() / 2}, 1, kernels_.wide.lanes,
          [&](Range points, size_t) { kernels_.multiply(from, factors.data(), to, points, sense); });
  }

  const Kernels<Real>& kernels_;
  size_t n_;
  ComplexPlan<Real> padded_;
  Aligned<Real> chirp_;
  Aligned<Real> response_;  // the spectrum of the conjugate chirp, wrapped around
};

}  // namespace

template <class Real>
std::unique_ptr<Algorithm<Real>> makeBluestein(size_t n, size_t length, Isa isa) {
  return std::make_unique<Bluestein<Real>>(n, length, isa);
}

template std::unique_ptr<Algorithm<float>> makeBluestein(size_t, size_t, Isa);
template std::unique_ptr<Algorithm<double>> makeBluestein(size_t, size_t, Isa);

}  // namespace argand::fft
