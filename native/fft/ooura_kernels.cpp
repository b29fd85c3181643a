#include "fft/ooura_kernels.h"

#include "fft/cosine_steps.h"
#include "fft/split_radix.h"

namespace argand::fft::ooura::ARGAND_ISA {

using namespace fft::ARGAND_ISA;

template <class Lanes>
constexpr SplitRadixKernels kSplitRadix = {
    Lanes::kWidth, SplitRadix<Lanes>::top, SplitRadix<Lanes>::pass, SplitRadix<Lanes>::block, SplitRadix<Lanes>::finish,
};

const Kernels kernels = {
    .wide = kSplitRadix<simd::Widest<double>>,
    .scalar = kSplitRadix<simd::One<double>>,
    .foldNeighbours = foldNeighbours,
    .rotateMirrored = rotateMirrored,
};

}  // namespace argand::fft::ooura::ARGAND_ISA
