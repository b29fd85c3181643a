// A portable model of simd::IfmaLimbs, so that the IFMA kernels run on every machine.
#pragma once

#include <cstddef>
#include <cstdint>

#include "check.h"
#include "runtime/inline.h"

namespace argand::test {

struct IfmaModel {
  static constexpr size_t kWidth = 8;
  static constexpr size_t kLimbBits = 52;
  static constexpr bool kSplitsProducts = true;

  struct Vector {
    uint64_t lane[kWidth];

    template <class Function>
    static Vector of(const Function& laneAt) {
      Vector result;
      for (size_t l = 0; l < kWidth; ++l) result.lane[l] = laneAt(l);
      return result;
    }
    ARGAND_INLINE Vector operator+(const Vector& b) const {
      return of([&](size_t l) { return lane[l] + b.lane[l]; });
    }
    ARGAND_INLINE Vector operator-(const Vector& b) const {
      return of([&](size_t l) { return lane[l] - b.lane[l]; });
    }
    ARGAND_INLINE Vector operator&(const Vector& b) const {
      return of([&](size_t l) { return lane[l] & b.lane[l]; });
    }
    ARGAND_INLINE Vector operator|(const Vector& b) const {
      return of([&](size_t l) { return lane[l] | b.lane[l]; });
    }
    ARGAND_INLINE Vector operator<<(size_t bits) const {
      return of([&](size_t l) { return lane[l] << bits; });
    }
    ARGAND_INLINE Vector operator>>(size_t bits) const {
      return of([&](size_t l) { return lane[l] >> bits; });
    }
  };

  ARGAND_INLINE static Vector broadcast(uint64_t value) {
    return Vector::of([&](size_t) { return value; });
  }
  ARGAND_INLINE static Vector load(const uint64_t* from) {
    return Vector::of([&](size_t l) { return from[l]; });
  }
  ARGAND_INLINE static void store(uint64_t* to, const Vector& value) {
    for (size_t l = 0; l < kWidth; ++l) to[l] = value.lane[l];
  }

  ARGAND_INLINE static Vector addLow(const Vector& sum, const Vector& a, const Vector& b) {
    return Vector::of([&](size_t l) { return sum.lane[l] + productPart(a.lane[l], b.lane[l], 0); });
  }
  ARGAND_INLINE static Vector addHigh(const Vector& sum, const Vector& a, const Vector& b) {
    return Vector::of([&](size_t l) { return sum.lane[l] + productPart(a.lane[l], b.lane[l], kLimbBits); });
  }

  ARGAND_INLINE static Vector select(const Vector& flags, size_t bit, const Vector& ifSet, const Vector& otherwise) {
    return Vector::of([&](size_t l) { return (flags.lane[l] >> bit & 1 ? ifSet : otherwise).lane[l]; });
  }

  ARGAND_INLINE static void deinterleave(Vector& a, Vector& b) {
    const Vector both[] = {a, b};
    for (size_t i = 0; i < 2 * kWidth; ++i) (i % 2 ? b : a).lane[i / 2] = both[i / kWidth].lane[i % kWidth];
  }
  ARGAND_INLINE static void interleave(Vector& a, Vector& b) {
    const Vector both[] = {a, b};
    for (size_t i = 0; i < 2 * kWidth; ++i) (i / kWidth ? b : a).lane[i % kWidth] = both[i % 2].lane[i / 2];
  }

 private:
  // The instructions ignore a factor's bits above 52. Here such a bit fails the test.
  static uint64_t productPart(uint64_t a, uint64_t b, size_t shift) {
    CHECK((a | b) >> kLimbBits == 0);
    return static_cast<uint64_t>(static_cast<unsigned __int128>(a) * b >> shift) % (uint64_t{1} << kLimbBits);
  }
};

}  // namespace argand::test
