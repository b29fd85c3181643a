#include <algorithm>

#include "fft/plan.h"
#include "fft/untangle.h"

namespace argand::fft {

template <class Real>
RealPlan<Real>::RealPlan(size_t n, Isa isa) : n_(n), kernels_(kernelsFor<Real>(isa)), complex_(n % 2 ? n : n / 2, isa) {
  if (n % 2 == 0) roots_ = RootTable<Real>(n);
}

template <class Real>
size_t RealPlan<Real>::scratchSize(const Executor& executor) const {
  return (n_ % 2 ? wholeLines<Real>(2 * n_) : 0) + complex_.scratchSize(executor);
}

template <class Real>
void RealPlan<Real>::run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor& executor) const {
  if (n_ % 2)
    runOdd(input, output, sense, scratch, executor);
  else
    runEven(input, output, sense, scratch, executor);
}

template <class Real>
void RealPlan<Real>::runEven(const Real* input, Real* output, Sense sense, Real* scratch,
                             const Executor& executor) const {
  if (sense.inverse) {
    untangle(kernels_, input, output, n_ / 2, roots_, sense, executor.stretch(0, 0.2));
    untangleEnds(input[0], input[n_], sense.scale, output[0], output[1]);
    complex_.run(output, output, {true, 1}, scratch, executor.stretch(0.2, 1));
  } else {
    complex_.run(input, output, {false, 1}, scratch, executor.stretch(0, 0.8));
    untangle(kernels_, output, output, n_ / 2, roots_, sense, executor.stretch(0.8, 1));
    untangleEnds(output[0], output[1], sense.scale, output[0], output[n_]);
    output[1] = output[n_ + 1] = 0;
  }
}

template <class Real>
void RealPlan<Real>::runOdd(const Real* input, Real* output, Sense sense, Real* scratch,
                            const Executor& executor) const {
  Real* const points = scratch;
  if (sense.inverse) {
    points[0] = input[0], points[1] = 0;
    for (size_t k = 1; k < bins(); ++k) {
      points[2 * k] = points[2 * (n_ - k)] = input[2 * k];
      points[2 * k + 1] = input[2 * k + 1];
      points[2 * (n_ - k) + 1] = -input[2 * k + 1];
    }
  } else {
    for (size_t j = 0; j < n_; ++j) points[2 * j] = input[j], points[2 * j + 1] = 0;
  }
  complex_.run(points, points, sense, scratch + wholeLines<Real>(2 * n_), executor);
  if (sense.inverse) {
    for (size_t j = 0; j < n_; ++j) output[j] = points[2 * j];
  } else {
    std::copy_n(points, 2 * bins(), output);
    output[1] = 0;
  }
}

template class RealPlan<float>;
template class RealPlan<double>;

}  // namespace argand::fft
