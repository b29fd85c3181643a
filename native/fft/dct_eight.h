// The cosine and sine transforms of types 2 and 3 of eight samples, as in image coding. Each lane of a register holds
// one sequence, which stays in registers throughout.
//
// The even outputs of type 2 are the transform, at half the length, of the sums x[j] + x[n − 1 − j]. The odd outputs
// are the differences times a matrix of cosines (Chen, Smith and Fralick 1977). Type 3 is the transpose.
#pragma once

#include "fft/across_lanes.h"
#include "fft/dct_kernels.h"

namespace argand::fft::ARGAND_ISA {

template <class Real>
class DctOfEight {
 public:
  static void run(const Real* input, Real* output, size_t count, DctForm form) {
    (form.type == 2 ? runType<2> : runType<3>)(input, output, count, form);
  }

 private:
  static constexpr size_t kLanes = simd::Widest<Real>::kWidth < 8 ? simd::Widest<Real>::kWidth : 8;
  using Lanes = simd::Pack<Real, kLanes>;

  template <unsigned kType>
  static void runType(const Real* input, Real* output, size_t count, DctForm form) {
    const Lanes scale = Lanes::broadcast(2 * form.scale);
    const Lanes endScale = Lanes::broadcast(form.scale * (form.isOrthogonal ? 1 / kSqrtHalf : kType == 2 ? 2 : 1));
    for (size_t at = 0; at < 8 * count; at += 8 * kLanes) {
      Lanes x[8], y[8];
      repeat(Fixed<8 / kLanes>(),
             [&](size_t tile) ARGAND_INLINE_LAMBDA { loadTile(input + at + tile * kLanes, 8, x + tile * kLanes); });
      if (form.isSine) kType == 2 ? alternateSigns(x) : reverse(x);
      if constexpr (kType == 2) cosine2<8>(x, y);
      // Type 2 is scaled afterwards, and type 3 beforehand.
      Lanes* const cosines = kType == 2 ? y : x;
      repeat(Fixed<8>(), [&](size_t k) ARGAND_INLINE_LAMBDA {
        cosines[k] = mulAdd(cosines[k], k == 0 ? endScale : scale, Lanes{});
      });
      if constexpr (kType == 3) cosine3<8>(x, y);
      if (form.isSine) kType == 2 ? reverse(y) : alternateSigns(y);
      repeat(Fixed<8 / kLanes>(), [&](size_t tile) ARGAND_INLINE_LAMBDA {
        storeTile(y + tile * kLanes, 1, output + at + tile * kLanes, 8);
      });
    }
  }

  // y[k] = Σ x[j]·cos(π(2j + 1)k / 2N)
  template <size_t N>
  ARGAND_INLINE static void cosine2(const Lanes* x, Lanes* y) {
    if constexpr (N == 1) {
      y[0] = x[0];
    } else {
      constexpr Fixed<N / 2> kHalf;
      Lanes sums[kHalf], differences[kHalf], even[kHalf];
      repeat(kHalf, [&](size_t j)
                        ARGAND_INLINE_LAMBDA { sums[j] = x[j] + x[N - 1 - j], differences[j] = x[j] - x[N - 1 - j]; });
      cosine2<N / 2>(sums, even);
      repeat(kHalf,
             [&](size_t k) ARGAND_INLINE_LAMBDA { y[2 * k] = even[k], y[2 * k + 1] = oddPart<N>(differences, k); });
    }
  }

  // y[j] = Σ x[k]·cos(π(2j + 1)k / 2N)
  template <size_t N>
  ARGAND_INLINE static void cosine3(const Lanes* x, Lanes* y) {
    if constexpr (N == 1) {
      y[0] = x[0];
    } else {
      constexpr Fixed<N / 2> kHalf;
      Lanes even[kHalf], odd[kHalf], sums[kHalf];
      repeat(kHalf, [&](size_t k) ARGAND_INLINE_LAMBDA { even[k] = x[2 * k], odd[k] = x[2 * k + 1]; });
      cosine3<N / 2>(even, sums);
      repeat(kHalf, [&](size_t j) ARGAND_INLINE_LAMBDA {
        const Lanes difference = oddPart<N>(odd, j);
        y[j] = sums[j] + difference, y[N - 1 - j] = sums[j] - difference;
      });
    }
  }

  // Σ x[j]·cos(π(2j + 1)(2k + 1) / 2N), for j < N/2.
  template <size_t N>
  ARGAND_INLINE static Lanes oddPart(const Lanes* x, size_t k) {
    // cos(πm/16)
    constexpr double kCos[] = {1,         0.98078528040323044913, 0.92387953251128675613, 0.83146961230254523708,
                               kSqrtHalf, 0.55557023301960222474, 0.38268343236508977173, 0.19509032201612826785};
    Lanes sum{};
    repeat(Fixed<N / 2>(), [&](size_t j) ARGAND_INLINE_LAMBDA {
      const size_t turn = (2 * j + 1) * (2 * k + 1) * (8 / N) % 32, m = turn > 16 ? 32 - turn : turn;
      sum = m > 8 ? negMulAdd(x[j], Lanes::broadcast(kCos[16 - m]), sum) : mulAdd(x[j], Lanes::broadcast(kCos[m]), sum);
    });
    return sum;
  }

  ARGAND_INLINE static void alternateSigns(Lanes* x) {
    repeat(Fixed<4>(), [&](size_t j) ARGAND_INLINE_LAMBDA { x[2 * j + 1] = Lanes{} - x[2 * j + 1]; });
  }

  ARGAND_INLINE static void reverse(Lanes* x) {
    repeat(Fixed<4>(), [&](size_t j) ARGAND_INLINE_LAMBDA {
      const Lanes first = x[j];
      x[j] = x[7 - j], x[7 - j] = first;
    });
  }
};

}  // namespace argand::fft::ARGAND_ISA
