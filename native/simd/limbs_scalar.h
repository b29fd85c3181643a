// One 52-bit limb in a 64-bit word. This file also documents the interface that every lane type of limbs has.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

struct ScalarLimbs {
  // kWidth unsigned 64-bit lanes, with + − & | and shifts by a number below 64. Value-initialised, it is zero.
  using Vector = uint64_t;
  static constexpr size_t kWidth = 1;
  // Factors must be below 2^kLimbBits. The rest of a lane is room for sums.
  static constexpr size_t kLimbBits = 52;
  // Whether a product comes as two limbs, low and high. If not, addLow adds all of it, and there is no addHigh.
  static constexpr bool kSplitsProducts = true;

  ARGAND_INLINE static Vector broadcast(uint64_t value) { return value; }
  // No address needs more than a word's alignment.
  ARGAND_INLINE static Vector load(const uint64_t* from) { return *from; }
  ARGAND_INLINE static void store(uint64_t* to, Vector value) { *to = value; }

  // sum + one part of a·b. Scaling a makes the processor's 128-bit product split where the limb ends.
  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) { return sum + ((a << 12) * b >> 12); }
  ARGAND_INLINE static Vector addHigh(Vector sum, Vector a, Vector b) {
    return sum + static_cast<uint64_t>(static_cast<unsigned __int128>(a << 12) * b >> 64);
  }

  // In each lane, `ifSet` where that bit of `flags` is set.
  ARGAND_INLINE static Vector select(Vector flags, size_t bit, Vector ifSet, Vector otherwise) {
    return otherwise ^ ((otherwise ^ ifSet) & -(flags >> bit & 1));
  }

  // Takes a and b as one sequence, and leaves its even items in a and its odd items in b.
  ARGAND_INLINE static void deinterleave(Vector&, Vector&) {}
  // Undoes deinterleave.
  ARGAND_INLINE static void interleave(Vector&, Vector&) {}
};

}  // namespace argand::simd::inline ARGAND_ISA
