// AVX2 with FMA and BMI2.
#pragma once

#define ARGAND_ISA avx2

#include "simd/avx2.h"
#include "simd/scalar.h"

namespace argand::simd::inline ARGAND_ISA {
using Doubles = Avx2;
}
