// Four 29-bit limbs. simd/limbs_scalar.h documents the interface.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"
#include "simd/x86.h"

namespace argand::simd::inline ARGAND_ISA {

struct Avx2Limbs {
  using Vector = uint64_t __attribute__((vector_size(32)));
  static constexpr size_t kWidth = 4;
  // Nine limbs hold 256 bits with room to spare, and a lane holds the sum of 64 products.
  static constexpr size_t kLimbBits = 29;
  static constexpr bool kSplitsProducts = false;

  ARGAND_INLINE static Vector broadcast(uint64_t value) { return Vector{} + value; }
  ARGAND_INLINE static Vector load(const uint64_t* from) {
    return Vector(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)));
  }
  ARGAND_INLINE static void store(uint64_t* to, Vector value) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), __m256i(value));
  }

  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) {
#ifdef __clang__
    // Clang's intrinsic is a mask and a 64-bit product, and becomes two or three once the mask is moved out of a loop.
    Vector product;
    asm("vpmuludq %2, %1, %0" : "=x"(product) : "x"(a), "x"(b));
    sum += product;
#else
    sum += Vector(_mm256_mul_epu32(__m256i(a), __m256i(b)));
#endif
    // Keeps the compiler from forming all the products first, and spilling them.
    asm("" : "+x"(sum));
    return sum;
  }

  ARGAND_INLINE static Vector select(Vector flags, size_t bit, Vector ifSet, Vector otherwise) {
    return Vector(_mm256_blendv_pd(__m256d(otherwise), __m256d(ifSet), __m256d(flags << (63 - bit))));
  }

  ARGAND_INLINE static void deinterleave(Vector& a, Vector& b) {
    exchangeHalves(a, b);
    exchangeNeighbours(a, b);
  }
  ARGAND_INLINE static void interleave(Vector& a, Vector& b) {
    exchangeNeighbours(a, b);
    exchangeHalves(a, b);
  }

 private:
  ARGAND_INLINE static void exchangeHalves(Vector& a, Vector& b) {
    const __m256i first = __m256i(a), second = __m256i(b);
    a = Vector(_mm256_permute2x128_si256(first, second, 0x20));
    b = Vector(_mm256_permute2x128_si256(first, second, 0x31));
  }
  ARGAND_INLINE static void exchangeNeighbours(Vector& a, Vector& b) {
    const __m256i first = __m256i(a), second = __m256i(b);
    a = Vector(_mm256_unpacklo_epi64(first, second));
    b = Vector(_mm256_unpackhi_epi64(first, second));
  }
};

}  // namespace argand::simd::inline ARGAND_ISA
