// Eight limbs: of 29 bits, or of 52 with IFMA. simd/limbs_scalar.h documents the interface.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"
#include "simd/x86.h"

namespace argand::simd::inline ARGAND_ISA {

// All but the multiplier.
struct Avx512Words {
  using Vector = uint64_t __attribute__((vector_size(64)));
  static constexpr size_t kWidth = 8;

  ARGAND_INLINE static Vector broadcast(uint64_t value) { return Vector{} + value; }
  ARGAND_INLINE static Vector load(const uint64_t* from) { return Vector(_mm512_loadu_si512(from)); }
  ARGAND_INLINE static void store(uint64_t* to, Vector value) { _mm512_storeu_si512(to, __m512i(value)); }

  ARGAND_INLINE static Vector select(Vector flags, size_t bit, Vector ifSet, Vector otherwise) {
    const __mmask8 mask = _mm512_test_epi64_mask(__m512i(flags), __m512i(broadcast(uint64_t{1} << bit)));
    return Vector(_mm512_mask_blend_epi64(mask, __m512i(otherwise), __m512i(ifSet)));
  }

  ARGAND_INLINE static void deinterleave(Vector& a, Vector& b) {
    permute(a, b, Vector{0, 2, 4, 6, 8, 10, 12, 14}, Vector{1, 3, 5, 7, 9, 11, 13, 15});
  }
  ARGAND_INLINE static void interleave(Vector& a, Vector& b) {
    permute(a, b, Vector{0, 8, 1, 9, 2, 10, 3, 11}, Vector{4, 12, 5, 13, 6, 14, 7, 15});
  }

 private:
  ARGAND_INLINE static void permute(Vector& a, Vector& b, Vector intoA, Vector intoB) {
    const __m512i first = __m512i(a), second = __m512i(b);
    a = Vector(_mm512_permutex2var_epi64(first, __m512i(intoA), second));
    b = Vector(_mm512_permutex2var_epi64(first, __m512i(intoB), second));
  }
};

struct Avx512Limbs : Avx512Words {
  static constexpr size_t kLimbBits = 29;
  static constexpr bool kSplitsProducts = false;

  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) {
#ifdef __clang__
    // For the same reason as in limbs_avx2.h.
    Vector product;
    asm("vpmuludq %2, %1, %0" : "=v"(product) : "v"(a), "v"(b));
    sum += product;
#else
    sum += Vector(_mm512_mul_epu32(__m512i(a), __m512i(b)));
#endif
    // Keeps the compiler from forming all the products first, and spilling them.
    asm("" : "+v"(sum));
    return sum;
  }
};

#ifdef __AVX512IFMA__
struct IfmaLimbs : Avx512Words {
  static constexpr size_t kLimbBits = 52;
  static constexpr bool kSplitsProducts = true;

  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) {
    return Vector(_mm512_madd52lo_epu64(__m512i(sum), __m512i(a), __m512i(b)));
  }
  ARGAND_INLINE static Vector addHigh(Vector sum, Vector a, Vector b) {
    return Vector(_mm512_madd52hi_epu64(__m512i(sum), __m512i(a), __m512i(b)));
  }
};
#endif

}  // namespace argand::simd::inline ARGAND_ISA
