#include "fft/kernel_table.h"

namespace argand::fft {

const Kernels<float> floats::ARGAND_ISA::kernels = fft::ARGAND_ISA::kKernels<float>;

}  // namespace argand::fft
