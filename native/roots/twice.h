// Two registers that act as one lane type. Each step of Horner's rule waits for the one before, so it takes two
// independent recurrences to fill the pipeline.
#pragma once

#include "isa/current.h"

namespace argand::roots::ARGAND_ISA {

template <class Half>
struct Twice {
  static constexpr size_t kWidth = 2 * Half::kWidth;
  static constexpr bool kFused = Half::kFused;

  struct Mask {
    typename Half::Mask first, second;
    ARGAND_INLINE unsigned bits() const { return first.bits() | second.bits() << Half::kWidth; }
    ARGAND_INLINE friend Mask operator&(Mask a, Mask b) { return {a.first & b.first, a.second & b.second}; }
    ARGAND_INLINE friend Mask operator|(Mask a, Mask b) { return {a.first | b.first, a.second | b.second}; }
    ARGAND_INLINE friend Mask operator~(Mask a) { return {~a.first, ~a.second}; }
  };

  Half first, second;

  ARGAND_INLINE static Twice broadcast(double value) { return {Half::broadcast(value), Half::broadcast(value)}; }
  ARGAND_INLINE static Twice load(const double* from) { return {Half::load(from), Half::load(from + Half::kWidth)}; }
  ARGAND_INLINE void store(double* to) const {
    first.store(to);
    second.store(to + Half::kWidth);
  }

  ARGAND_INLINE friend Twice operator+(Twice a, Twice b) { return {a.first + b.first, a.second + b.second}; }
  ARGAND_INLINE friend Twice operator-(Twice a, Twice b) { return {a.first - b.first, a.second - b.second}; }
  ARGAND_INLINE friend Twice operator*(Twice a, Twice b) { return {a.first * b.first, a.second * b.second}; }
  ARGAND_INLINE friend Twice operator/(Twice a, Twice b) { return {a.first / b.first, a.second / b.second}; }
  ARGAND_INLINE friend Twice operator-(Twice a) { return {-a.first, -a.second}; }
  ARGAND_INLINE friend Twice mulAdd(Twice a, Twice b, Twice c) {
    return {mulAdd(a.first, b.first, c.first), mulAdd(a.second, b.second, c.second)};
  }
  ARGAND_INLINE friend Twice mulSub(Twice a, Twice b, Twice c) {
    return {mulSub(a.first, b.first, c.first), mulSub(a.second, b.second, c.second)};
  }
  ARGAND_INLINE friend Twice negMulAdd(Twice a, Twice b, Twice c) {
    return {negMulAdd(a.first, b.first, c.first), negMulAdd(a.second, b.second, c.second)};
  }
  ARGAND_INLINE friend Twice sqrt(Twice a) { return {sqrt(a.first), sqrt(a.second)}; }
  ARGAND_INLINE friend Twice abs(Twice a) { return {abs(a.first), abs(a.second)}; }
  ARGAND_INLINE friend Twice min(Twice a, Twice b) { return {min(a.first, b.first), min(a.second, b.second)}; }
  ARGAND_INLINE friend Twice max(Twice a, Twice b) { return {max(a.first, b.first), max(a.second, b.second)}; }
  ARGAND_INLINE friend Twice roughReciprocal(Twice a) { return {roughReciprocal(a.first), roughReciprocal(a.second)}; }
  ARGAND_INLINE friend Twice twoToThe(Twice a) { return {twoToThe(a.first), twoToThe(a.second)}; }
  ARGAND_INLINE friend Twice exponentOf(Twice a) { return {exponentOf(a.first), exponentOf(a.second)}; }

  ARGAND_INLINE friend Mask operator<(Twice a, Twice b) { return {a.first < b.first, a.second < b.second}; }
  ARGAND_INLINE friend Mask operator<=(Twice a, Twice b) { return {a.first <= b.first, a.second <= b.second}; }
  ARGAND_INLINE friend Mask operator==(Twice a, Twice b) { return {a.first == b.first, a.second == b.second}; }
  ARGAND_INLINE friend Twice select(Mask mask, Twice ifSet, Twice otherwise) {
    return {select(mask.first, ifSet.first, otherwise.first), select(mask.second, ifSet.second, otherwise.second)};
  }
};

}  // namespace argand::roots::ARGAND_ISA
