// Two 29-bit limbs. simd/limbs_scalar.h documents the interface.
#pragma once

#include <arm_neon.h>

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

struct NeonLimbs {
  using Vector = uint64_t __attribute__((vector_size(16)));
  static constexpr size_t kWidth = 2;
  // As with AVX2, the widest product in a register is of two 32-bit factors.
  static constexpr size_t kLimbBits = 29;
  static constexpr bool kSplitsProducts = false;

  ARGAND_INLINE static Vector broadcast(uint64_t value) { return vdupq_n_u64(value); }
  ARGAND_INLINE static Vector load(const uint64_t* from) { return vld1q_u64(from); }
  ARGAND_INLINE static void store(uint64_t* to, Vector value) { vst1q_u64(to, value); }

  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) {
    return vmlal_u32(sum, vmovn_u64(a), vmovn_u64(b));
  }

  ARGAND_INLINE static Vector select(Vector flags, size_t bit, Vector ifSet, Vector otherwise) {
    return vbslq_u64(vtstq_u64(flags, broadcast(uint64_t{1} << bit)), ifSet, otherwise);
  }

  ARGAND_INLINE static void deinterleave(Vector& a, Vector& b) {
    const Vector low = vzip1q_u64(a, b);
    b = vzip2q_u64(a, b);
    a = low;
  }
  ARGAND_INLINE static void interleave(Vector& a, Vector& b) { deinterleave(a, b); }
};

}  // namespace argand::simd::inline ARGAND_ISA
