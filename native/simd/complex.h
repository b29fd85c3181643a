// A complex number in each lane. The parts stay in separate registers, so arithmetic never shuffles.
#pragma once

#include "isa/current.h"

namespace argand::simd::inline ARGAND_ISA {

template <class Lanes>
struct Complex {
  Lanes re, im;

  ARGAND_INLINE static Complex broadcast(auto re, auto im) { return {Lanes::broadcast(re), Lanes::broadcast(im)}; }

  // Interleaved memory holds re0, im0, re1, im1, …, as JavaScript sees it.
  ARGAND_INLINE static Complex loadInterleaved(const auto* from) {
    Complex z = loadSplit(from);
    deinterleave(z.re, z.im);
    return z;
  }
  ARGAND_INLINE void storeInterleaved(auto* to) const {
    Complex z = *this;
    interleave(z.re, z.im);
    z.storeSplit(to);
  }

  // Split memory holds a register of real parts, then a register of imaginary parts.
  ARGAND_INLINE static Complex loadSplit(const auto* from) {
    return {Lanes::load(from), Lanes::load(from + Lanes::kWidth)};
  }
  ARGAND_INLINE void storeSplit(auto* to) const {
    re.store(to);
    im.store(to + Lanes::kWidth);
  }

  ARGAND_INLINE Complex conj() const { return {re, -im}; }
  ARGAND_INLINE Complex swapped() const { return {im, re}; }
  ARGAND_INLINE Complex reversed() const { return {re.reversed(), im.reversed()}; }
  // The squared modulus.
  ARGAND_INLINE Lanes norm() const { return mulAdd(re, re, im * im); }

  ARGAND_INLINE friend Complex operator+(const Complex& a, const Complex& b) { return {a.re + b.re, a.im + b.im}; }
  ARGAND_INLINE friend Complex operator-(const Complex& a, const Complex& b) { return {a.re - b.re, a.im - b.im}; }
  ARGAND_INLINE friend Complex operator*(const Complex& a, Lanes scale) { return {a.re * scale, a.im * scale}; }
  ARGAND_INLINE friend Complex operator*(const Complex& a, const Complex& b) {
    return {mulSub(a.re, b.re, a.im * b.im), mulAdd(a.im, b.re, a.re * b.im)};
  }
  // c + a·factor and c − a·factor
  ARGAND_INLINE friend Complex mulAdd(const Complex& a, Lanes factor, const Complex& c) {
    return {mulAdd(a.re, factor, c.re), mulAdd(a.im, factor, c.im)};
  }
  ARGAND_INLINE friend Complex negMulAdd(const Complex& a, Lanes factor, const Complex& c) {
    return {negMulAdd(a.re, factor, c.re), negMulAdd(a.im, factor, c.im)};
  }
  // a·conj(b)
  ARGAND_INLINE friend Complex mulConj(const Complex& a, const Complex& b) {
    return {mulAdd(a.re, b.re, a.im * b.im), mulSub(a.im, b.re, a.re * b.im)};
  }
};

}  // namespace argand::simd::inline ARGAND_ISA
