// Roots of unity, each within about an ulp. None comes from a running product.
#pragma once

#include <cstddef>

#include "runtime/aligned.h"
#include "runtime/inline.h"

namespace argand::fft {

template <class Real>
struct RootOf {
  Real re, im;
};
using Root = RootOf<double>;

template <class Real>
ARGAND_INLINE RootOf<Real> rounded(Root w) {
  return {static_cast<Real>(w.re), static_cast<Real>(w.im)};
}

// exp(−2πi·k/n), for n up to 2^29. It is exact on the axes and symmetric about them.
Root unitRoot(size_t k, size_t n);

// All n powers of w = exp(−2πi/n) from two tables of about √n entries: w^(K + k) = w^K + w^K·(w^k − 1). The second
// term is small, so its rounding errors hardly count.
template <class Real>
class RootTable {
 public:
  // How far past a multiple of step() the fine table reaches, so that a register can be filled from any offset.
  static constexpr size_t kOverhang = 16;

  ARGAND_INLINE RootTable() {}
  explicit RootTable(size_t n);

  // w^k, for k < n.
  ARGAND_INLINE RootOf<Real> operator[](size_t k) const {
    const RootOf<Real> base = coarse(k);
    const Real re = *fineRe(k), im = *fineIm(k);
    return {base.re + (base.re * re - base.im * im), base.im + (base.re * im + base.im * re)};
  }

  // The parts of w^k: w^K, and the start of each part of w^(k − K) − 1, w^(k − K + 1) − 1, …
  ARGAND_INLINE RootOf<Real> coarse(size_t k) const { return coarse_[k >> shift_]; }
  ARGAND_INLINE const Real* fineRe(size_t k) const { return &fineRe_[k & (step() - 1)]; }
  ARGAND_INLINE const Real* fineIm(size_t k) const { return &fineIm_[k & (step() - 1)]; }

  ARGAND_INLINE size_t bytes() const { return coarse_.bytes() + fineRe_.bytes() + fineIm_.bytes(); }

 private:
  ARGAND_INLINE size_t step() const { return size_t{1} << shift_; }

  unsigned shift_ = 0;
  Aligned<RootOf<Real>> coarse_;
  Aligned<Real> fineRe_, fineIm_;
};

}  // namespace argand::fft
