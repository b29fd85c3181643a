#include "fft/kernel_table.h"

namespace argand::fft {

const Kernels<float> floats::ARGAND_ISA::kernels = fft::ARGAND_ISA::kernelTable(&fft::ARGAND_ISA::shortFloats);

}  // namespace argand::fft
