// SSE2 on x64, where every processor has it, 128-bit vectors in WebAssembly, and plain C++ elsewhere.
#pragma once

#define ARGAND_ISA baseline

#include "simd/scalar.h"
#if defined(__x86_64__)
#include "simd/sse2.h"
#elif defined(__wasm_simd128__)
#include "simd/simd128.h"
#endif

namespace argand::simd::inline ARGAND_ISA {
#if defined(__x86_64__)
using Doubles = Sse2;
#elif defined(__wasm_simd128__)
using Doubles = Simd128;
#else
using Doubles = Scalar;
#endif
}  // namespace argand::simd::inline ARGAND_ISA
