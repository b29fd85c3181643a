// One double. This file also documents the interface that every lane type of doubles has.
#pragma once

#include <cstddef>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

struct Scalar {
  static constexpr size_t kWidth = 1;
  static constexpr size_t kRegisters = 16;
  // Whether mulAdd, mulSub and negMulAdd round once.
#if defined(__FMA__) || defined(__aarch64__)
  static constexpr bool kFused = true;
#else
  static constexpr bool kFused = false;
#endif

  // The outcome of a comparison. Lane l is bit l of bits().
  struct Mask {
    bool raw;
    ARGAND_INLINE unsigned bits() const { return raw; }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {a.raw && b.raw}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {a.raw || b.raw}; }
    ARGAND_INLINE friend Mask operator~(Mask a) { return {!a.raw}; }
  };

  double raw;

  ARGAND_INLINE static Scalar broadcast(double value) { return {value}; }
  // No address needs alignment.
  ARGAND_INLINE static Scalar load(const double* from) { return {*from}; }
  ARGAND_INLINE void store(double* to) const { *to = raw; }
  // These touch only the first `count` doubles, for count <= kWidth. The other lanes load as zero.
  ARGAND_INLINE static Scalar loadFirst(const double* from, size_t count) { return {count ? *from : 0}; }
  ARGAND_INLINE void storeFirst(double* to, size_t count) const {
    if (count) *to = raw;
  }

  ARGAND_INLINE friend Scalar operator+(Scalar a, Scalar b) { return {a.raw + b.raw}; }
  ARGAND_INLINE friend Scalar operator-(Scalar a, Scalar b) { return {a.raw - b.raw}; }
  ARGAND_INLINE friend Scalar operator*(Scalar a, Scalar b) { return {a.raw * b.raw}; }
  ARGAND_INLINE friend Scalar operator/(Scalar a, Scalar b) { return {a.raw / b.raw}; }
  ARGAND_INLINE friend Scalar operator-(Scalar a) { return {-a.raw}; }
  // a·b + c, a·b − c and c − a·b.
  ARGAND_INLINE friend Scalar mulAdd(Scalar a, Scalar b, Scalar c) {
    return {kFused ? __builtin_fma(a.raw, b.raw, c.raw) : a.raw * b.raw + c.raw};
  }
  ARGAND_INLINE friend Scalar mulSub(Scalar a, Scalar b, Scalar c) { return mulAdd(a, b, -c); }
  ARGAND_INLINE friend Scalar negMulAdd(Scalar a, Scalar b, Scalar c) { return mulAdd(-a, b, c); }
  ARGAND_INLINE friend Scalar sqrt(Scalar a) { return {__builtin_sqrt(a.raw)}; }
  ARGAND_INLINE friend Scalar abs(Scalar a) { return {__builtin_fabs(a.raw)}; }
  // Both give b when either is NaN.
  ARGAND_INLINE friend Scalar min(Scalar a, Scalar b) { return a.raw < b.raw ? a : b; }
  ARGAND_INLINE friend Scalar max(Scalar a, Scalar b) { return a.raw > b.raw ? a : b; }
  // 1/a, with a relative error of at most 2^-14.
  ARGAND_INLINE friend Scalar roughReciprocal(Scalar a) { return {1 / a.raw}; }
  // 2^a, for an integer a from −1022 to 1023. For −1023 it is zero.
  ARGAND_INLINE friend Scalar twoToThe(Scalar a) {
    return {__builtin_bit_cast(double, __builtin_bit_cast(unsigned long long, a.raw + (0x1p52 + 1023)) << 52)};
  }
  // The integer e with 2^e <= a < 2^(e+1), for a positive normal a. For +0 and the subnormals it is −1023.
  ARGAND_INLINE friend Scalar exponentOf(Scalar a) {
    return {static_cast<int>(__builtin_bit_cast(unsigned long long, a.raw) >> 52) - 1023.0};
  }

  // Each is false for NaN.
  ARGAND_INLINE friend Mask operator<(Scalar a, Scalar b) { return {a.raw < b.raw}; }
  ARGAND_INLINE friend Mask operator<=(Scalar a, Scalar b) { return {a.raw <= b.raw}; }
  ARGAND_INLINE friend Mask operator==(Scalar a, Scalar b) { return {a.raw == b.raw}; }
  ARGAND_INLINE friend Scalar select(Mask mask, Scalar ifSet, Scalar otherwise) { return mask.raw ? ifSet : otherwise; }

  // The sum of the lanes, in a fixed order.
  ARGAND_INLINE double sum() const { return raw; }
  ARGAND_INLINE Scalar reversed() const { return *this; }
  // Takes a and b as one sequence, and leaves its even items in a and its odd items in b.
  ARGAND_INLINE friend void deinterleave(Scalar&, Scalar&) {}
  // Undoes deinterleave.
  ARGAND_INLINE friend void interleave(Scalar&, Scalar&) {}
};

}  // namespace argand::simd::inline ARGAND_ISA
