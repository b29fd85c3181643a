#include "signal/kernels.h"

#include "signal/direct.h"
#include "signal/pointwise.h"

namespace argand::signal::ARGAND_ISA {

const Kernels kernels = {taper, addWeighted, addPower, addCrossPower, copyFinite, convolve};

}  // namespace argand::signal::ARGAND_ISA
