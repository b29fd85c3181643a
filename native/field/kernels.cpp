#include "field/kernels.h"

#include "field/table.h"

namespace argand::field::ARGAND_ISA {

const Kernels kernels = kernelsOver<simd::Limbs, simd::ProductLimbs>();

}  // namespace argand::field::ARGAND_ISA
