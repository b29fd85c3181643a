// NEON, which every arm64 processor has.
#pragma once

#define ARGAND_ISA neon

#include "simd/neon.h"
#include "simd/scalar.h"

namespace argand::simd::inline ARGAND_ISA {
using Doubles = Neon;
}
