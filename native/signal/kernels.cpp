#include "signal/kernels.h"

#include "signal/direct.h"
#include "signal/pointwise.h"

namespace argand::signal::ARGAND_ISA {

template <class Real>
constexpr Kernels<Real> kKernels = {taper, addPower, addCrossPower, copyFinite, convolve};

const KernelTable kernels = {kKernels<float>, kKernels<double>, addWeighted};

}  // namespace argand::signal::ARGAND_ISA
