// Four doubles in an AVX2 register. See scalar.h for the interface.
#pragma once

#include <cstddef>

#include "runtime/inline.h"
#include "simd/x86.h"

namespace argand::simd::inline ARGAND_ISA {

struct Avx2 {
  static constexpr size_t kWidth = 4;
  static constexpr size_t kRegisters = 16;
  static constexpr bool kFused = true;

  struct Mask {
    __m256d raw;
    ARGAND_INLINE unsigned bits() const { return _mm256_movemask_pd(raw); }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {_mm256_and_pd(a.raw, b.raw)}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {_mm256_or_pd(a.raw, b.raw)}; }
    ARGAND_INLINE friend Mask operator~(Mask a) {
      return {_mm256_xor_pd(a.raw, _mm256_castsi256_pd(_mm256_set1_epi32(-1)))};
    }
  };

  __m256d raw;

  ARGAND_INLINE static Avx2 broadcast(double value) { return {_mm256_set1_pd(value)}; }
  ARGAND_INLINE static Avx2 load(const double* from) { return {_mm256_loadu_pd(from)}; }
  ARGAND_INLINE void store(double* to) const { _mm256_storeu_pd(to, raw); }
  ARGAND_INLINE static Avx2 loadFirst(const double* from, size_t count) {
    return {_mm256_maskload_pd(from, first(count))};
  }
  ARGAND_INLINE void storeFirst(double* to, size_t count) const { _mm256_maskstore_pd(to, first(count), raw); }

  ARGAND_INLINE friend Avx2 operator+(Avx2 a, Avx2 b) { return {_mm256_add_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx2 operator-(Avx2 a, Avx2 b) { return {_mm256_sub_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx2 operator*(Avx2 a, Avx2 b) { return {_mm256_mul_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx2 operator/(Avx2 a, Avx2 b) { return {_mm256_div_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx2 operator-(Avx2 a) { return {-a.raw}; }
  ARGAND_INLINE friend Avx2 mulAdd(Avx2 a, Avx2 b, Avx2 c) { return {_mm256_fmadd_pd(a.raw, b.raw, c.raw)}; }
  ARGAND_INLINE friend Avx2 mulSub(Avx2 a, Avx2 b, Avx2 c) { return {_mm256_fmsub_pd(a.raw, b.raw, c.raw)}; }
  ARGAND_INLINE friend Avx2 negMulAdd(Avx2 a, Avx2 b, Avx2 c) { return {_mm256_fnmadd_pd(a.raw, b.raw, c.raw)}; }
  ARGAND_INLINE friend Avx2 sqrt(Avx2 a) { return {_mm256_sqrt_pd(a.raw)}; }
  ARGAND_INLINE friend Avx2 abs(Avx2 a) { return {_mm256_andnot_pd(_mm256_set1_pd(-0.0), a.raw)}; }
  ARGAND_INLINE friend Avx2 min(Avx2 a, Avx2 b) { return {_mm256_min_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx2 max(Avx2 a, Avx2 b) { return {_mm256_max_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx2 roughReciprocal(Avx2 a) { return broadcast(1) / a; }
  ARGAND_INLINE friend Avx2 twoToThe(Avx2 a) {
    return {_mm256_castsi256_pd(_mm256_slli_epi64(_mm256_castpd_si256((a + broadcast(0x1p52 + 1023)).raw), 52))};
  }
  ARGAND_INLINE friend Avx2 exponentOf(Avx2 a) {
    const __m256d biased = _mm256_castsi256_pd(_mm256_srli_epi64(_mm256_castpd_si256(a.raw), 52));
    return Avx2{_mm256_or_pd(biased, broadcast(0x1p52).raw)} - broadcast(0x1p52 + 1023);
  }

  ARGAND_INLINE friend Mask operator<(Avx2 a, Avx2 b) { return {_mm256_cmp_pd(a.raw, b.raw, _CMP_LT_OQ)}; }
  ARGAND_INLINE friend Mask operator<=(Avx2 a, Avx2 b) { return {_mm256_cmp_pd(a.raw, b.raw, _CMP_LE_OQ)}; }
  ARGAND_INLINE friend Mask operator==(Avx2 a, Avx2 b) { return {_mm256_cmp_pd(a.raw, b.raw, _CMP_EQ_OQ)}; }
  ARGAND_INLINE friend Avx2 select(Mask mask, Avx2 ifSet, Avx2 otherwise) {
    return {_mm256_blendv_pd(otherwise.raw, ifSet.raw, mask.raw)};
  }

  ARGAND_INLINE double sum() const { return (raw[0] + raw[2]) + (raw[1] + raw[3]); }
  ARGAND_INLINE Avx2 reversed() const { return {_mm256_permute4x64_pd(raw, 0x1b)}; }
  ARGAND_INLINE friend void deinterleave(Avx2& a, Avx2& b) {
    // Keeps the compiler from loading each source twice, which is slow when it straddles two cache lines.
    asm("" : "+x"(a.raw), "+x"(b.raw));
    exchangeHalves(a, b);
    exchangeSingles(a, b);
  }
  ARGAND_INLINE friend void interleave(Avx2& a, Avx2& b) {
    exchangeSingles(a, b);
    exchangeHalves(a, b);
  }

 private:
  ARGAND_INLINE static __m256i first(size_t count) {
    return _mm256_cmpgt_epi64(_mm256_set1_epi64x(static_cast<long long>(count)), _mm256_setr_epi64x(0, 1, 2, 3));
  }
  // Each swaps the odd pieces of a with the even pieces of b.
  ARGAND_INLINE static void exchangeSingles(Avx2& a, Avx2& b) {
    const __m256d even = _mm256_unpacklo_pd(a.raw, b.raw);
    b.raw = _mm256_unpackhi_pd(a.raw, b.raw);
    a.raw = even;
  }
  ARGAND_INLINE static void exchangeHalves(Avx2& a, Avx2& b) {
    const __m256d even = _mm256_permute2f128_pd(a.raw, b.raw, 0x20);
    b.raw = _mm256_permute2f128_pd(a.raw, b.raw, 0x31);
    a.raw = even;
  }
};

}  // namespace argand::simd::inline ARGAND_ISA
