#include "fft/kernels.h"

#include "fft/cosine_steps.h"
#include "fft/panel.h"
#include "fft/pointwise.h"
#include "fft/split_radix.h"
#include "fft/two_step.h"

namespace argand::fft::ARGAND_ISA {

template <class Lanes>
constexpr LaneKernels kLaneKernels = {
    .lanes = Lanes::kWidth,
    .maxRadix = Panel<Lanes>::kMaxRadix,
    .columns = transformColumns<Lanes>,
    .splitRadixTop = SplitRadix<Lanes>::top,
    .splitRadixPass = SplitRadix<Lanes>::pass,
    .splitRadixBlock = SplitRadix<Lanes>::block,
    .splitRadixFinish = SplitRadix<Lanes>::finish,
};

const Kernels kernels = {
    .wide = kLaneKernels<simd::Doubles>,
    .scalar = kLaneKernels<simd::Scalar>,
    .firstStep = TwoStep<simd::Doubles>::first,
    .secondStep = TwoStep<simd::Doubles>::second,
    .untangle = untangle,
    .multiply = multiply,
    .foldNeighbours = foldNeighbours,
    .rotateMirrored = rotateMirrored,
};

}  // namespace argand::fft::ARGAND_ISA
