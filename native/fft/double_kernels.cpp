#include "fft/kernel_table.h"

namespace argand::fft {

const Kernels<double> doubles::ARGAND_ISA::kernels = fft::ARGAND_ISA::kernelTable(&fft::ARGAND_ISA::shortDoubles);

}  // namespace argand::fft
