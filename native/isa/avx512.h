// AVX-512 F, DQ and VL, on top of avx2.
#pragma once

#define ARGAND_ISA avx512

#include "simd/avx512.h"
#include "simd/scalar.h"

namespace argand::simd::inline ARGAND_ISA {
using Doubles = Avx512;
}
