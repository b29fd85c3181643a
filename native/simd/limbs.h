// Defines simd::Limbs, the current instruction set's lane type for the limbs of long integers.
#pragma once

#include "isa/current.h"

#if defined(ARGAND_ISA_AVX512IFMA) || defined(ARGAND_ISA_AVX512)
#include "simd/limbs_avx512.h"
#elif defined(ARGAND_ISA_AVX2)
#include "simd/limbs_avx2.h"
#elif defined(ARGAND_ISA_NEON)
#include "simd/limbs_neon.h"
#elif defined(__wasm_simd128__)
#include "simd/limbs_simd128.h"
#else
#include "simd/limbs_scalar.h"
#endif
#include "simd/limbs_paired.h"

namespace argand::simd::inline ARGAND_ISA {
#if defined(ARGAND_ISA_AVX512IFMA)
using Limbs = IfmaLimbs;
#elif defined(ARGAND_ISA_AVX512)
using Limbs = Avx512Limbs;
#elif defined(ARGAND_ISA_AVX2)
using Limbs = Avx2Limbs;
#elif defined(ARGAND_ISA_NEON)
using Limbs = NeonLimbs;
#elif defined(__wasm_simd128__)
using Limbs = Simd128Limbs;
#else
using Limbs = ScalarLimbs;
#endif

// For work that is little but long products. Pairs are a quarter faster with IFMA; 29-bit limbs have no spare
// registers.
#ifdef ARGAND_ISA_AVX512IFMA
using ProductLimbs = PairedLimbs<Limbs>;
#else
using ProductLimbs = Limbs;
#endif
}  // namespace argand::simd::inline ARGAND_ISA
