// The cosine transform of type 2 in place, for even n: fold neighbours, take an inverse real transform, rotate.
//
// Samples 2m and 2m − 1 lie at the angles θ ± φ, with θ = 2πmk/n and φ = πk/2n. So with their sum s and difference d,
//   C[k] = A·cos φ − B·sin φ   and   C[n − k] = A·sin φ + B·cos φ,   where A = Σ s·cos θ and B = Σ d·sin θ.
// The inverse real transform of the bins s + i·d has 2(A − B) at k and 2(A + B) at n − k.
#pragma once

#include "fft/pointwise.h"

namespace argand::fft::ARGAND_ISA {

// Between the samples and the packed bins, which are 2·x[0], 2·x[n − 1], then each s and d. The inverse gives the
// samples doubled. Everything moves by one place, so the sweep runs against that movement.
inline void foldNeighbours(double* data, size_t n, bool inverse) {
  const double moved = data[inverse ? 1 : n - 1];
  acrossPacks<double>({1, n / 2}, [&]<class Lanes>(Lanes, size_t index) ARGAND_INLINE_LAMBDA {
    const size_t m = inverse ? index : n / 2 - index - (Lanes::kWidth - 1);
    const auto [a, b] = Complex<Lanes>::loadInterleaved(data + 2 * m - !inverse);
    if (inverse)
      Complex<Lanes>{a - b, a + b}.storeInterleaved(data + 2 * m - 1);
    else
      Complex<Lanes>{b + a, b - a}.storeInterleaved(data + 2 * m);
  });
  if (inverse) {
    data[n - 1] = moved;
  } else {
    data[0] *= 2;
    data[1] = 2 * moved;
  }
}

// Between the output of the real transform and 2·C. The table is of order 4n.
inline void rotateMirrored(double* data, size_t n, const RootTable<double>& roots, Sense sense) {
  acrossPacks<double>({1, n / 2}, [&]<class Lanes>(Lanes, size_t k) ARGAND_INLINE_LAMBDA {
    double* const mirror = data + n - k - (Lanes::kWidth - 1);
    const Complex<Lanes> w = consecutive<Lanes>(roots, k);
    Complex<Lanes> z{Lanes::load(data + k), Lanes::load(mirror).reversed()};
    if (sense.inverse) {
      z = z * w;
      z = Complex<Lanes>{z.re - z.im, z.re + z.im} * Lanes::broadcast(sense.scale);
    } else {
      z = mulConj({z.im + z.re, z.im - z.re}, w) * Lanes::broadcast(sense.scale / 2);
    }
    z.re.store(data + k);
    z.im.reversed().store(mirror);
  });
  data[0] *= sense.scale;
  data[n / 2] *= sense.scale * (sense.inverse ? 2 * kSqrtHalf : kSqrtHalf);
}

}  // namespace argand::fft::ARGAND_ISA
