// The instruction set that this translation unit is compiled for. It defines
//   ARGAND_ISA      the name of the namespace that must hold all code compiled for the set, and
//   simd::Doubles   the set's widest lane type.
#pragma once

#if defined(ARGAND_ISA_AVX512IFMA)
#include "isa/avx512ifma.h"
#elif defined(ARGAND_ISA_AVX512)
#include "isa/avx512.h"
#elif defined(ARGAND_ISA_AVX2)
#include "isa/avx2.h"
#elif defined(ARGAND_ISA_NEON)
#include "isa/neon.h"
#elif defined(ARGAND_ISA_BASELINE)
#include "isa/baseline.h"
#else
#error "Only a file whose name ends in kernels.cpp may use lane types."
#endif
