// Two doubles in an SSE2 register. See scalar.h for the interface.
#pragma once

#include <cstddef>

#include "runtime/inline.h"
#include "simd/x86.h"

namespace argand::simd::inline ARGAND_ISA {

struct Sse2 {
  static constexpr size_t kWidth = 2;
  static constexpr size_t kRegisters = 16;
  static constexpr bool kFused = false;

  struct Mask {
    __m128d raw;
    ARGAND_INLINE unsigned bits() const { return _mm_movemask_pd(raw); }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {_mm_and_pd(a.raw, b.raw)}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {_mm_or_pd(a.raw, b.raw)}; }
    ARGAND_INLINE friend Mask operator~(Mask a) { return {_mm_xor_pd(a.raw, _mm_castsi128_pd(_mm_set1_epi32(-1)))}; }
  };

  __m128d raw;

  ARGAND_INLINE static Sse2 broadcast(double value) { return {_mm_set1_pd(value)}; }
  ARGAND_INLINE static Sse2 load(const double* from) { return {_mm_loadu_pd(from)}; }
  ARGAND_INLINE void store(double* to) const { _mm_storeu_pd(to, raw); }
  ARGAND_INLINE static Sse2 loadFirst(const double* from, size_t count) {
    return count == 2 ? load(from) : Sse2{count ? _mm_load_sd(from) : _mm_setzero_pd()};
  }
  ARGAND_INLINE void storeFirst(double* to, size_t count) const {
    if (count == 2) store(to);
    if (count == 1) _mm_store_sd(to, raw);
  }

  ARGAND_INLINE friend Sse2 operator+(Sse2 a, Sse2 b) { return {_mm_add_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 operator-(Sse2 a, Sse2 b) { return {_mm_sub_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 operator*(Sse2 a, Sse2 b) { return {_mm_mul_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 operator/(Sse2 a, Sse2 b) { return {_mm_div_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 operator-(Sse2 a) { return {-a.raw}; }
  ARGAND_INLINE friend Sse2 mulAdd(Sse2 a, Sse2 b, Sse2 c) { return a * b + c; }
  ARGAND_INLINE friend Sse2 mulSub(Sse2 a, Sse2 b, Sse2 c) { return a * b - c; }
  ARGAND_INLINE friend Sse2 negMulAdd(Sse2 a, Sse2 b, Sse2 c) { return c - a * b; }
  ARGAND_INLINE friend Sse2 sqrt(Sse2 a) { return {_mm_sqrt_pd(a.raw)}; }
  ARGAND_INLINE friend Sse2 abs(Sse2 a) { return {_mm_andnot_pd(_mm_set1_pd(-0.0), a.raw)}; }
  ARGAND_INLINE friend Sse2 min(Sse2 a, Sse2 b) { return {_mm_min_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 max(Sse2 a, Sse2 b) { return {_mm_max_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 roughReciprocal(Sse2 a) { return broadcast(1) / a; }
  ARGAND_INLINE friend Sse2 twoToThe(Sse2 a) {
    return {_mm_castsi128_pd(_mm_slli_epi64(_mm_castpd_si128((a + broadcast(0x1p52 + 1023)).raw), 52))};
  }
  ARGAND_INLINE friend Sse2 exponentOf(Sse2 a) {
    const __m128d biased = _mm_castsi128_pd(_mm_srli_epi64(_mm_castpd_si128(a.raw), 52));
    return Sse2{_mm_or_pd(biased, broadcast(0x1p52).raw)} - broadcast(0x1p52 + 1023);
  }

  ARGAND_INLINE friend Mask operator<(Sse2 a, Sse2 b) { return {_mm_cmplt_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Mask operator<=(Sse2 a, Sse2 b) { return {_mm_cmple_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Mask operator==(Sse2 a, Sse2 b) { return {_mm_cmpeq_pd(a.raw, b.raw)}; }
  ARGAND_INLINE friend Sse2 select(Mask mask, Sse2 ifSet, Sse2 otherwise) {
    return {_mm_or_pd(_mm_and_pd(mask.raw, ifSet.raw), _mm_andnot_pd(mask.raw, otherwise.raw))};
  }

  ARGAND_INLINE double sum() const { return raw[0] + raw[1]; }
  ARGAND_INLINE Sse2 reversed() const { return {_mm_shuffle_pd(raw, raw, 1)}; }
  ARGAND_INLINE friend void deinterleave(Sse2& a, Sse2& b) {
    const __m128d low = _mm_unpacklo_pd(a.raw, b.raw);
    b.raw = _mm_unpackhi_pd(a.raw, b.raw);
    a.raw = low;
  }
  ARGAND_INLINE friend void interleave(Sse2& a, Sse2& b) { deinterleave(a, b); }
};

}  // namespace argand::simd::inline ARGAND_ISA
