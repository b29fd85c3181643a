// Two 29-bit limbs in a WebAssembly vector. simd/limbs_scalar.h documents the interface.
#pragma once

#include <wasm_simd128.h>

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

struct Simd128Limbs {
  using Vector = uint64_t __attribute__((vector_size(16)));
  static constexpr size_t kWidth = 2;
  // WebAssembly has no product wider than 64 bits.
  static constexpr size_t kLimbBits = 29;
  static constexpr bool kSplitsProducts = false;

  ARGAND_INLINE static Vector broadcast(uint64_t value) { return Vector{value, value}; }
  ARGAND_INLINE static Vector load(const uint64_t* from) { return Vector(wasm_v128_load(from)); }
  ARGAND_INLINE static void store(uint64_t* to, Vector value) { wasm_v128_store(to, v128_t(value)); }

  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) {
    return sum + Vector(wasm_u64x2_extmul_low_u32x4(narrow(a), narrow(b)));
  }

  ARGAND_INLINE static Vector select(Vector flags, size_t bit, Vector ifSet, Vector otherwise) {
    return otherwise ^ ((otherwise ^ ifSet) & -(flags >> bit & 1));
  }

  ARGAND_INLINE static void deinterleave(Vector& a, Vector& b) {
    const Vector low = __builtin_shufflevector(a, b, 0, 2);
    b = __builtin_shufflevector(a, b, 1, 3);
    a = low;
  }
  ARGAND_INLINE static void interleave(Vector& a, Vector& b) { deinterleave(a, b); }

 private:
  ARGAND_INLINE static v128_t narrow(Vector a) { return wasm_i32x4_shuffle(v128_t(a), v128_t(a), 0, 2, 0, 2); }
};

}  // namespace argand::simd::inline ARGAND_ISA
