// SSE2 on x64, where every processor has it, and plain C++ elsewhere.
#pragma once

#define ARGAND_ISA baseline

#include "simd/scalar.h"
#ifdef __x86_64__
#include "simd/sse2.h"
#endif

namespace argand::simd::inline ARGAND_ISA {
#ifdef __x86_64__
using Doubles = Sse2;
#else
using Doubles = Scalar;
#endif
}  // namespace argand::simd::inline ARGAND_ISA
