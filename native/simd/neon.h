// Two doubles in a NEON register. See scalar.h for the interface.
#pragma once

#include <arm_neon.h>

#include <cstddef>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

struct Neon {
  static constexpr size_t kWidth = 2;
  static constexpr size_t kRegisters = 32;
  static constexpr bool kFused = true;

  struct Mask {
    uint64x2_t raw;
    ARGAND_INLINE unsigned bits() const { return vaddvq_u64(raw & uint64x2_t{1, 2}); }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {a.raw & b.raw}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {a.raw | b.raw}; }
    ARGAND_INLINE friend Mask operator~(Mask a) { return {~a.raw}; }
  };

  float64x2_t raw;

  ARGAND_INLINE static Neon broadcast(double value) { return {vdupq_n_f64(value)}; }
  ARGAND_INLINE static Neon load(const double* from) { return {vld1q_f64(from)}; }
  ARGAND_INLINE void store(double* to) const { vst1q_f64(to, raw); }
  ARGAND_INLINE static Neon loadFirst(const double* from, size_t count) {
    return count == 2 ? load(from) : Neon{float64x2_t{count ? *from : 0, 0}};
  }
  ARGAND_INLINE void storeFirst(double* to, size_t count) const {
    if (count == 2) store(to);
    if (count == 1) *to = raw[0];
  }

  ARGAND_INLINE friend Neon operator+(Neon a, Neon b) { return {a.raw + b.raw}; }
  ARGAND_INLINE friend Neon operator-(Neon a, Neon b) { return {a.raw - b.raw}; }
  ARGAND_INLINE friend Neon operator*(Neon a, Neon b) { return {a.raw * b.raw}; }
  ARGAND_INLINE friend Neon operator/(Neon a, Neon b) { return {a.raw / b.raw}; }
  ARGAND_INLINE friend Neon operator-(Neon a) { return {-a.raw}; }
  ARGAND_INLINE friend Neon mulAdd(Neon a, Neon b, Neon c) { return {vfmaq_f64(c.raw, a.raw, b.raw)}; }
  ARGAND_INLINE friend Neon mulSub(Neon a, Neon b, Neon c) { return mulAdd(a, b, -c); }
  ARGAND_INLINE friend Neon negMulAdd(Neon a, Neon b, Neon c) { return {vfmsq_f64(c.raw, a.raw, b.raw)}; }
  ARGAND_INLINE friend Neon sqrt(Neon a) { return {vsqrtq_f64(a.raw)}; }
  ARGAND_INLINE friend Neon abs(Neon a) { return {vabsq_f64(a.raw)}; }
  // NEON's own minimum and maximum treat NaN in other ways.
  ARGAND_INLINE friend Neon min(Neon a, Neon b) { return select(a < b, a, b); }
  ARGAND_INLINE friend Neon max(Neon a, Neon b) { return select(b < a, a, b); }
  // NEON's estimate has 8 bits, and the step that refines it turns the reciprocal of a small subnormal negative.
  ARGAND_INLINE friend Neon roughReciprocal(Neon a) { return broadcast(1) / a; }
  ARGAND_INLINE friend Neon twoToThe(Neon a) {
    return {vreinterpretq_f64_u64(vreinterpretq_u64_f64((a + broadcast(0x1p52 + 1023)).raw) << 52)};
  }
  ARGAND_INLINE friend Neon exponentOf(Neon a) {
    return Neon{vcvtq_f64_u64(vreinterpretq_u64_f64(a.raw) >> 52)} - broadcast(1023);
  }

  ARGAND_INLINE friend Mask operator<(Neon a, Neon b) { return {vcltq_f64(a.raw, b.raw)}; }
  ARGAND_INLINE friend Mask operator<=(Neon a, Neon b) { return {vcleq_f64(a.raw, b.raw)}; }
  ARGAND_INLINE friend Mask operator==(Neon a, Neon b) { return {vceqq_f64(a.raw, b.raw)}; }
  ARGAND_INLINE friend Neon select(Mask mask, Neon ifSet, Neon otherwise) {
    return {vbslq_f64(mask.raw, ifSet.raw, otherwise.raw)};
  }

  ARGAND_INLINE double sum() const { return vaddvq_f64(raw); }
  ARGAND_INLINE Neon reversed() const { return {vextq_f64(raw, raw, 1)}; }
  ARGAND_INLINE friend void deinterleave(Neon& a, Neon& b) {
    const float64x2_t low = vzip1q_f64(a.raw, b.raw);
    b.raw = vzip2q_f64(a.raw, b.raw);
    a.raw = low;
  }
  ARGAND_INLINE friend void interleave(Neon& a, Neon& b) { deinterleave(a, b); }
};

}  // namespace argand::simd::inline ARGAND_ISA
