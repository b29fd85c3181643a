// Two registers of limbs that act as one. simd/limbs_scalar.h documents the interface.
//
// A long integer's carries form one chain, and its product is more instructions than a processor looks ahead. So two
// products overlap only if their instructions alternate, which they do over this type.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"

namespace argand::simd::inline ARGAND_ISA {

template <class Lanes>
struct PairedLimbs {
  static constexpr size_t kWidth = 2 * Lanes::kWidth;
  static constexpr size_t kLimbBits = Lanes::kLimbBits;
  static constexpr bool kSplitsProducts = Lanes::kSplitsProducts;

  struct Vector {
    typename Lanes::Vector first, second;

    ARGAND_INLINE friend Vector operator+(Vector a, Vector b) { return {a.first + b.first, a.second + b.second}; }
    ARGAND_INLINE friend Vector operator-(Vector a, Vector b) { return {a.first - b.first, a.second - b.second}; }
    ARGAND_INLINE friend Vector operator&(Vector a, Vector b) { return {a.first & b.first, a.second & b.second}; }
    ARGAND_INLINE friend Vector operator|(Vector a, Vector b) { return {a.first | b.first, a.second | b.second}; }
    ARGAND_INLINE friend Vector operator<<(Vector a, size_t bits) { return {a.first << bits, a.second << bits}; }
    ARGAND_INLINE friend Vector operator>>(Vector a, size_t bits) { return {a.first >> bits, a.second >> bits}; }
  };

  ARGAND_INLINE static Vector broadcast(uint64_t value) { return {Lanes::broadcast(value), Lanes::broadcast(value)}; }
  ARGAND_INLINE static Vector load(const uint64_t* from) {
    return {Lanes::load(from), Lanes::load(from + Lanes::kWidth)};
  }
  ARGAND_INLINE static void store(uint64_t* to, Vector value) {
    Lanes::store(to, value.first);
    Lanes::store(to + Lanes::kWidth, value.second);
  }

  ARGAND_INLINE static Vector addLow(Vector sum, Vector a, Vector b) {
    return {Lanes::addLow(sum.first, a.first, b.first), Lanes::addLow(sum.second, a.second, b.second)};
  }
  ARGAND_INLINE static Vector addHigh(Vector sum, Vector a, Vector b) {
    return {Lanes::addHigh(sum.first, a.first, b.first), Lanes::addHigh(sum.second, a.second, b.second)};
  }

  ARGAND_INLINE static Vector select(Vector flags, size_t bit, Vector ifSet, Vector otherwise) {
    return {Lanes::select(flags.first, bit, ifSet.first, otherwise.first),
            Lanes::select(flags.second, bit, ifSet.second, otherwise.second)};
  }

  ARGAND_INLINE static void deinterleave(Vector& a, Vector& b) {
    Lanes::deinterleave(a.first, a.second);
    Lanes::deinterleave(b.first, b.second);
    exchangeInner(a, b);
  }
  ARGAND_INLINE static void interleave(Vector& a, Vector& b) {
    exchangeInner(a, b);
    Lanes::interleave(a.first, a.second);
    Lanes::interleave(b.first, b.second);
  }

 private:
  ARGAND_INLINE static void exchangeInner(Vector& a, Vector& b) {
    const typename Lanes::Vector held = a.second;
    a.second = b.first;
    b.first = held;
  }
};

}  // namespace argand::simd::inline ARGAND_ISA
