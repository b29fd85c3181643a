#include "fft/lane_plan.h"

#include "fft/recipe.h"
#include "fft/untangle.h"

namespace argand::fft {
namespace {

// Beyond this many points, the two panels of a group outgrow the first-level cache.
constexpr size_t kMaxPoints = 128;

// The widest registers that a sequence of this many numbers fills.
template <class Real>
const Kernels<Real>& widestFor(size_t numbers, Isa isa) {
  while (isa != Isa{} && kernelsFor<Real>(isa).wide.lanes > numbers) isa = narrower(isa);
  return kernelsFor<Real>(isa);
}

}  // namespace

template <class Real>
bool LanePlan<Real>::exists(size_t n, bool isReal, Isa isa) {
  const size_t numbers = isReal ? n : 2 * n, lanes = widestFor<Real>(numbers, isa).wide.lanes;
  return numbers % 2 == 0 && numbers <= 2 * kMaxPoints && lanes > 1 && lanes <= numbers;
}

template <class Real>
LanePlan<Real>::LanePlan(size_t n, bool isReal, Isa isa)
    : kernels_(widestFor<Real>(isReal ? n : 2 * n, isa)), tables_(isReal ? n / 2 : n, lanes(), kernels_.wide.maxRadix) {
  for (size_t k = 0; isReal && 4 * k <= n; ++k) weights_.push_back(rounded<Real>(untanglingWeight(k, n)));
  for (const auto& kernel : kernels_.inRegisters->rows) {
    if (isReal || kernel.points != n) continue;
    inRegisters_ = &kernel;
    twiddles_ = Aligned<Real>(2 * n);
    for (size_t k = 0; k < n / lanes(); ++k)
      writeRow(&twiddles_[2 * k * lanes()], lanes(), [&](size_t j) { return unitRoot(k * j, n); });
  }
}

template <class Real>
void LanePlan<Real>::run(const Real* input, size_t inputPitch, Real* output, size_t outputPitch, size_t groups,
                         Sense sense, Real* scratch) const {
  const size_t points = tables_.layout().rows;
  const bool isReal = !weights_.empty();
  if (inRegisters_ && inputPitch == 2 * points && outputPitch == 2 * points)
    return inRegisters_->run(twiddles_.data(), input, output, groups, sense);
  if (const auto& kernel = kernels_.inRegisters->realRows; isReal && kernel.samples == 2 * points)
    return kernel.run(weights_.data(), input, inputPitch, output, outputPitch, groups, sense);
  // Exchanging the real and imaginary parts on the way in and out gives the complex inverse.
  const bool swapParts = !isReal && sense.inverse, fromBins = isReal && sense.inverse,
             toBins = isReal && !sense.inverse;
  Real* const result = scratch + panelSize();
  for (; groups > 0; --groups, input += lanes() * inputPitch, output += lanes() * outputPitch) {
    kernels_.across.load(input, inputPitch, 2 * (points + fromBins), swapParts, scratch);
    if (isReal)
      transformReal(sense.inverse, scratch, result);
    else
      kernels_.across.complex(tables_.layout(), scratch, result);
    kernels_.across.store(result, 2 * (points + toBins), swapParts, sense.scale * (fromBins ? 2 : 1), output,
                          outputPitch);
  }
}

template class LanePlan<float>;
template class LanePlan<double>;

}  // namespace argand::fft
