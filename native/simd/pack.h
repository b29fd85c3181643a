// Floats or doubles in a register of any width up to the instruction set's, written once in the vector extensions of
// GCC and Clang. It has the arithmetic and the shuffles of scalar.h's interface, but not its comparisons.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

#include "isa/current.h"

namespace argand::simd::inline ARGAND_ISA {

template <class Real, size_t Width>
struct RawOf {
  typedef Real Type __attribute__((vector_size(Width * sizeof(Real))));
};
template <class Real>
struct RawOf<Real, 1> {
  using Type = Real;
};

template <class RealType, size_t Width>
struct Pack {
  using Real = RealType;
  using Raw = typename RawOf<Real, Width>::Type;
  static constexpr size_t kWidth = Width;
  static constexpr size_t kRegisters = Doubles::kRegisters;
  static constexpr bool kFused = Doubles::kFused;

  Raw raw;

  // Subtracting +0 changes no value, not even −0, and spreads a scalar over the lanes.
  ARGAND_INLINE static Pack broadcast(Real value) { return {value - Raw{}}; }
  ARGAND_INLINE static Pack load(const Real* from) { return {*reinterpret_cast<const Unaligned*>(from)}; }
  ARGAND_INLINE void store(Real* to) const { *reinterpret_cast<Unaligned*>(to) = raw; }

  ARGAND_INLINE friend Pack operator+(Pack a, Pack b) { return {a.raw + b.raw}; }
  ARGAND_INLINE friend Pack operator-(Pack a, Pack b) { return {a.raw - b.raw}; }
  ARGAND_INLINE friend Pack operator*(Pack a, Pack b) { return {a.raw * b.raw}; }
  ARGAND_INLINE friend Pack operator-(Pack a) { return {-a.raw}; }
  ARGAND_INLINE friend Pack mulAdd(Pack a, Pack b, Pack c) { return kFused ? fused(a, b, c) : a * b + c; }
  ARGAND_INLINE friend Pack mulSub(Pack a, Pack b, Pack c) { return kFused ? fused(a, b, -c) : a * b - c; }
  ARGAND_INLINE friend Pack negMulAdd(Pack a, Pack b, Pack c) { return kFused ? fused(-a, b, c) : c - a * b; }

  ARGAND_INLINE Pack reversed() const {
    return shuffle<[](size_t lane) { return Width - 1 - lane; }>(*this, *this);
  }
  ARGAND_INLINE friend void deinterleave(Pack& a, Pack& b) {
    if constexpr (kTwoSteps) unzip<kInBlock, Width>(a, b);
    unzip<1, kTwoSteps ? kInBlock : Width>(a, b);
  }
  ARGAND_INLINE friend void interleave(Pack& a, Pack& b) {
    zip<1, kTwoSteps ? kInBlock : Width>(a, b);
    if constexpr (kTwoSteps) zip<kInBlock, Width>(a, b);
  }
  // The same two within each block of 128 bits, which is quicker, where the order of the lanes does not matter.
  ARGAND_INLINE friend void deinterleaveBlocks(Pack& a, Pack& b) { unzip<1, kInBlock>(a, b); }
  ARGAND_INLINE friend void interleaveBlocks(Pack& a, Pack& b) { zip<1, kInBlock>(a, b); }
  // Interleaves runs of this many lanes.
  template <size_t Run>
  ARGAND_INLINE static void interleaveRuns(Pack& a, Pack& b) {
    zip<Run, Width>(a, b);
  }
  // Transposes the square of registers that starts at `rows`. Each round exchanges one bit of the row number with one
  // of the lane number, by shuffles that need no index register.
  ARGAND_INLINE static void transpose(Pack* rows) {
    if constexpr (kInBlock > 2) forEachPair<2>(rows, zip<1, kInBlock>);
    if constexpr (kInBlock > 1) forEachPair<1>(rows, zip<1, kInBlock>);
    if constexpr (Width > kInBlock) forEachPair<kInBlock>(rows, unzip<kInBlock, Width>);
    if constexpr (Width > 2 * kInBlock) forEachPair<2 * kInBlock>(rows, unzip<kInBlock, Width>);
  }

  // Lane l of the result is item source(l) of a followed by b.
  template <auto source>
  ARGAND_INLINE static Pack shuffle(Pack a, Pack b) {
    return [&]<size_t... Lane>(std::index_sequence<Lane...>) ARGAND_INLINE_LAMBDA -> Pack {
      if constexpr (Width == 1) {
        return source(0) == 0 ? a : b;
      } else {
#ifdef __clang__
        return {__builtin_shufflevector(a.raw, b.raw, source(Lane)...)};
#else
        constexpr decltype(a.raw < b.raw) kSources{source(Lane)...};
        return {__builtin_shuffle(a.raw, b.raw, kSources)};
#endif
      }
    }(std::make_index_sequence<Width>());
  }

 private:
  typedef Raw Unaligned __attribute__((aligned(sizeof(Real))));

  // The lanes in a block of 128 bits, within which x86 shuffles most cheaply.
  static constexpr size_t kInBlock = sizeof(Raw) < 16 ? Width : 16 / sizeof(Real);
  // AVX2 cannot shuffle two registers across blocks and within them in one instruction.
  static constexpr bool kTwoSteps = sizeof(Raw) == 32 && sizeof(Doubles) == 32;

  // In each group of lanes, leaves the even units of a and then b in a, and their odd units in b.
  template <size_t Unit, size_t Group>
  ARGAND_INLINE static void unzip(Pack& a, Pack& b) {
    exchange<[](size_t lane, size_t half) {
      const size_t item = (lane % Group / Unit * 2 + half) * Unit + lane % Unit;
      return item / Group * Width + lane / Group * Group + item % Group;
    }>(a, b);
  }
  // Undoes unzip.
  template <size_t Unit, size_t Group>
  ARGAND_INLINE static void zip(Pack& a, Pack& b) {
    exchange<[](size_t lane, size_t half) {
      const size_t unit = (half * Group + lane % Group) / Unit;
      return unit % 2 * Width + lane / Group * Group + unit / 2 * Unit + lane % Unit;
    }>(a, b);
  }
  template <auto source>
  ARGAND_INLINE static void exchange(Pack& a, Pack& b) {
#ifdef __AVX2__
    // Keeps the compiler from loading each source twice, which is slow when it straddles two cache lines.
    if constexpr (sizeof(Raw) >= 32) asm("" : "+v"(a.raw), "+v"(b.raw));
#endif
    const Pack first = shuffle<[](size_t lane) { return source(lane, 0); }>(a, b);
    b = shuffle<[](size_t lane) { return source(lane, 1); }>(a, b);
    a = first;
  }
  template <size_t Distance, class Action>
  ARGAND_INLINE static void forEachPair(Pack* rows, const Action& action) {
#pragma GCC unroll 16
    for (size_t row = 0; row < Width; ++row) {
      if (row / Distance % 2 == 0) action(rows[row], rows[row + Distance]);
    }
  }

  ARGAND_INLINE static Pack fused(Pack a, Pack b, Pack c) {
    [[maybe_unused]] constexpr size_t kBytes = sizeof(Raw);
    constexpr bool kSingle = std::is_same_v<Real, float>;
    if constexpr (!kFused)
      return a * b + c;
    else if constexpr (Width == 1 && kSingle)
      return {__builtin_fmaf(a.raw, b.raw, c.raw)};
    else if constexpr (Width == 1)
      return {__builtin_fma(a.raw, b.raw, c.raw)};
#if defined(__x86_64__)
    else if constexpr (kBytes == 16 && kSingle)
      return {_mm_fmadd_ps(a.raw, b.raw, c.raw)};
    else if constexpr (kBytes == 16)
      return {_mm_fmadd_pd(a.raw, b.raw, c.raw)};
    else if constexpr (kBytes == 32 && kSingle)
      return {_mm256_fmadd_ps(a.raw, b.raw, c.raw)};
    else if constexpr (kBytes == 32)
      return {_mm256_fmadd_pd(a.raw, b.raw, c.raw)};
    else if constexpr (kSingle)
      return {_mm512_fmadd_ps(a.raw, b.raw, c.raw)};
    else
      return {_mm512_fmadd_pd(a.raw, b.raw, c.raw)};
#elif defined(ARGAND_ISA_NEON)
    else if constexpr (kSingle)
      return {vfmaq_f32(c.raw, a.raw, b.raw)};
    else
      return {vfmaq_f64(c.raw, a.raw, b.raw)};
#endif
  }
};

// The instruction set's widest register of this type, and a single number.
template <class Real>
using Widest = Pack<Real, Doubles::kWidth == 1 ? 1 : sizeof(Doubles) / sizeof(Real)>;
template <class Real>
using One = Pack<Real, 1>;

}  // namespace argand::simd::inline ARGAND_ISA
