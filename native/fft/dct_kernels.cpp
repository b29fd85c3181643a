#include "fft/dct_kernels.h"

#include "fft/dct_eight.h"
#include "fft/dct_steps.h"

namespace argand::fft::dct::ARGAND_ISA {

using namespace fft::ARGAND_ISA;

template <class Real>
constexpr DctKernels<Real> kKernels = {
    .lanes = simd::Widest<Real>::kWidth,
    .ofType = {{toMakhoulOrder<false>, cosinesFromBins<false>},
               {binsFromCosines<false>, fromMakhoulOrder<false>},
               {pairEnds, separateEnds}},
    .acrossLanes = {{toMakhoulOrder<true>, cosinesFromBins<true>}, {binsFromCosines<true>, fromMakhoulOrder<true>}},
    .ofEight = DctOfEight<Real>::run,
};

const KernelTable kernels = {kKernels<float>, kKernels<double>};

}  // namespace argand::fft::dct::ARGAND_ISA
