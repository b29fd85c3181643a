// Two doubles in a WebAssembly vector. See scalar.h for the interface. The relaxed instructions, fused multiply-add
// among them, are left out: their results differ between processors.
#pragma once

#include <wasm_simd128.h>

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

struct Simd128 {
  using Raw = double __attribute__((vector_size(16)));
  static constexpr size_t kWidth = 2;
  // The engine maps vectors to the processor's registers, of which x64 has the fewest.
  static constexpr size_t kRegisters = 16;
  static constexpr bool kFused = false;

  struct Mask {
    v128_t raw;
    ARGAND_INLINE unsigned bits() const { return wasm_i64x2_bitmask(raw); }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {a.raw & b.raw}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {a.raw | b.raw}; }
    ARGAND_INLINE friend Mask operator~(Mask a) { return {~a.raw}; }
  };

  Raw raw;

  ARGAND_INLINE static Simd128 broadcast(double value) { return {Raw{value, value}}; }
  ARGAND_INLINE static Simd128 load(const double* from) { return of(wasm_v128_load(from)); }
  ARGAND_INLINE void store(double* to) const { wasm_v128_store(to, bits()); }
  ARGAND_INLINE static Simd128 loadFirst(const double* from, size_t count) {
    return count == 2 ? load(from) : Simd128{Raw{count ? *from : 0, 0}};
  }
  ARGAND_INLINE void storeFirst(double* to, size_t count) const {
    if (count == 2) store(to);
    if (count == 1) *to = raw[0];
  }

  ARGAND_INLINE friend Simd128 operator+(Simd128 a, Simd128 b) { return {a.raw + b.raw}; }
  ARGAND_INLINE friend Simd128 operator-(Simd128 a, Simd128 b) { return {a.raw - b.raw}; }
  ARGAND_INLINE friend Simd128 operator*(Simd128 a, Simd128 b) { return {a.raw * b.raw}; }
  ARGAND_INLINE friend Simd128 operator/(Simd128 a, Simd128 b) { return {a.raw / b.raw}; }
  ARGAND_INLINE friend Simd128 operator-(Simd128 a) { return {-a.raw}; }
  ARGAND_INLINE friend Simd128 mulAdd(Simd128 a, Simd128 b, Simd128 c) { return a * b + c; }
  ARGAND_INLINE friend Simd128 mulSub(Simd128 a, Simd128 b, Simd128 c) { return a * b - c; }
  ARGAND_INLINE friend Simd128 negMulAdd(Simd128 a, Simd128 b, Simd128 c) { return c - a * b; }
  ARGAND_INLINE friend Simd128 sqrt(Simd128 a) { return of(wasm_f64x2_sqrt(a.bits())); }
  ARGAND_INLINE friend Simd128 abs(Simd128 a) { return of(wasm_f64x2_abs(a.bits())); }
  // The pseudo-minimum and pseudo-maximum give their first operand when either is NaN.
  ARGAND_INLINE friend Simd128 min(Simd128 a, Simd128 b) { return of(wasm_f64x2_pmin(b.bits(), a.bits())); }
  ARGAND_INLINE friend Simd128 max(Simd128 a, Simd128 b) { return of(wasm_f64x2_pmax(b.bits(), a.bits())); }
  ARGAND_INLINE friend Simd128 roughReciprocal(Simd128 a) { return broadcast(1) / a; }
  ARGAND_INLINE friend Simd128 twoToThe(Simd128 a) {
    return of(wasm_i64x2_shl((a + broadcast(0x1p52 + 1023)).bits(), 52));
  }
  ARGAND_INLINE friend Simd128 exponentOf(Simd128 a) {
    return of(wasm_u64x2_shr(a.bits(), 52) | broadcast(0x1p52).bits()) - broadcast(0x1p52 + 1023);
  }

  ARGAND_INLINE friend Mask operator<(Simd128 a, Simd128 b) { return {v128_t(a.raw < b.raw)}; }
  ARGAND_INLINE friend Mask operator<=(Simd128 a, Simd128 b) { return {v128_t(a.raw <= b.raw)}; }
  ARGAND_INLINE friend Mask operator==(Simd128 a, Simd128 b) { return {v128_t(a.raw == b.raw)}; }
  ARGAND_INLINE friend Simd128 select(Mask mask, Simd128 ifSet, Simd128 otherwise) {
    return of(wasm_v128_bitselect(ifSet.bits(), otherwise.bits(), mask.raw));
  }

  ARGAND_INLINE double sum() const { return raw[0] + raw[1]; }
  ARGAND_INLINE Simd128 reversed() const { return {__builtin_shufflevector(raw, raw, 1, 0)}; }
  ARGAND_INLINE friend void deinterleave(Simd128& a, Simd128& b) {
    const Raw low = __builtin_shufflevector(a.raw, b.raw, 0, 2);
    b.raw = __builtin_shufflevector(a.raw, b.raw, 1, 3);
    a.raw = low;
  }
  ARGAND_INLINE friend void interleave(Simd128& a, Simd128& b) { deinterleave(a, b); }

 private:
  ARGAND_INLINE static Simd128 of(v128_t bits) { return {Raw(bits)}; }
  ARGAND_INLINE v128_t bits() const { return v128_t(raw); }
};

}  // namespace argand::simd::inline ARGAND_ISA
