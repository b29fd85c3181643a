// Eight doubles in an AVX-512 register. See scalar.h for the interface.
#pragma once

#include <cstddef>

#include "runtime/inline.h"
#include "simd/x86.h"

namespace argand::simd::inline ARGAND_ISA {

struct Avx512 {
  static constexpr size_t kWidth = 8;
  static constexpr size_t kRegisters = 32;
  static constexpr bool kFused = true;

  struct Mask {
    __mmask8 raw;
    ARGAND_INLINE unsigned bits() const { return raw; }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {_kand_mask8(a.raw, b.raw)}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {_kor_mask8(a.raw, b.raw)}; }
    ARGAND_INLINE friend Mask operator~(Mask a) { return {_knot_mask8(a.raw)}; }
  };

  __m512d raw;

  ARGAND_INLINE static Avx512 broadcast(double value) { return {_mm512_set1_pd(value)}; }
  ARGAND_INLINE static Avx512 load(const double* from) { return {_mm512_loadu_pd(from)}; }
  ARGAND_INLINE void store(double* to) const { _mm512_storeu_pd(to, raw); }
  ARGAND_INLINE static Avx512 loadFirst(const double* from, size_t count) {
    return {_mm512_maskz_loadu_pd(first(count), from)};
  }
  ARGAND_INLINE void storeFirst(double* to, size_t count) const { _mm512_mask_storeu_pd(to, first(count), raw); }

  ARGAND_INLINE friend Avx512 operator+(Avx512 a, Avx512 b) { return {_mm512_add_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx512 operator-(Avx512 a, Avx512 b) { return {_mm512_sub_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx512 operator*(Avx512 a, Avx512 b) { return {_mm512_mul_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx512 operator/(Avx512 a, Avx512 b) { return {_mm512_div_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx512 operator-(Avx512 a) { return {-a.raw}; }
  ARGAND_INLINE friend Avx512 mulAdd(Avx512 a, Avx512 b, Avx512 c) { return {_mm512_fmadd_pd(a.raw, b.raw, c.raw)}; }
  ARGAND_INLINE friend Avx512 mulSub(Avx512 a, Avx512 b, Avx512 c) { return {_mm512_fmsub_pd(a.raw, b.raw, c.raw)}; }
  ARGAND_INLINE friend Avx512 negMulAdd(Avx512 a, Avx512 b, Avx512 c) {
    return {_mm512_fnmadd_pd(a.raw, b.raw, c.raw)};
  }
  ARGAND_INLINE friend Avx512 sqrt(Avx512 a) { return {_mm512_sqrt_pd(a.raw)}; }
  ARGAND_INLINE friend Avx512 abs(Avx512 a) { return {_mm512_abs_pd(a.raw)}; }
  ARGAND_INLINE friend Avx512 min(Avx512 a, Avx512 b) { return {_mm512_min_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx512 max(Avx512 a, Avx512 b) { return {_mm512_max_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Avx512 roughReciprocal(Avx512 a) { return {_mm512_rcp14_pd(a.raw)}; }
  ARGAND_INLINE friend Avx512 twoToThe(Avx512 a) {
    return {_mm512_castsi512_pd(_mm512_slli_epi64(_mm512_castpd_si512((a + broadcast(0x1p52 + 1023)).raw), 52))};
  }
  ARGAND_INLINE friend Avx512 exponentOf(Avx512 a) {
    const __m512d biased = _mm512_castsi512_pd(_mm512_srli_epi64(_mm512_castpd_si512(a.raw), 52));
    return Avx512{_mm512_or_pd(biased, broadcast(0x1p52).raw)} - broadcast(0x1p52 + 1023);
  }

  ARGAND_INLINE friend Mask operator<(Avx512 a, Avx512 b) { return {_mm512_cmp_pd_mask(a.raw, b.raw, _CMP_LT_OQ)}; }
  ARGAND_INLINE friend Mask operator<=(Avx512 a, Avx512 b) { return {_mm512_cmp_pd_mask(a.raw, b.raw, _CMP_LE_OQ)}; }
  ARGAND_INLINE friend Mask operator==(Avx512 a, Avx512 b) { return {_mm512_cmp_pd_mask(a.raw, b.raw, _CMP_EQ_OQ)}; }
  ARGAND_INLINE friend Avx512 select(Mask mask, Avx512 ifSet, Avx512 otherwise) {
    return {_mm512_mask_blend_pd(mask.raw, otherwise.raw, ifSet.raw)};
  }

  ARGAND_INLINE double sum() const { return _mm512_reduce_add_pd(raw); }
  ARGAND_INLINE Avx512 reversed() const {
    return {_mm512_permutexvar_pd(_mm512_set_epi64(0, 1, 2, 3, 4, 5, 6, 7), raw)};
  }
  ARGAND_INLINE friend void deinterleave(Avx512& a, Avx512& b) {
    permute(a, b, _mm512_set_epi64(14, 12, 10, 8, 6, 4, 2, 0), _mm512_set_epi64(15, 13, 11, 9, 7, 5, 3, 1));
  }
  ARGAND_INLINE friend void interleave(Avx512& a, Avx512& b) {
    permute(a, b, _mm512_set_epi64(11, 3, 10, 2, 9, 1, 8, 0), _mm512_set_epi64(15, 7, 14, 6, 13, 5, 12, 4));
  }

 private:
  ARGAND_INLINE static __mmask8 first(size_t count) { return static_cast<__mmask8>((1u << count) - 1); }
  ARGAND_INLINE static void permute(Avx512& a, Avx512& b, __m512i intoA, __m512i intoB) {
    // Keeps the compiler from loading each source twice, which is slow when it straddles two cache lines.
    asm("" : "+v"(a.raw), "+v"(b.raw));
    const __m512d newA = _mm512_permutex2var_pd(a.raw, intoA, b.raw);
    b.raw = _mm512_permutex2var_pd(a.raw, intoB, b.raw);
    a.raw = newA;
  }
};

}  // namespace argand::simd::inline ARGAND_ISA
