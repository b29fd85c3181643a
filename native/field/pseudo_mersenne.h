// Pseudo-Mersenne reduction (Crandall 1992): multiplication modulo p = 2^256 − c, for small c. Since 2^256 ≡ c, the top
// half of a product is multiplied by c and folded onto the bottom half. field/barrett.h documents the interface.
#pragma once

#include "field/residues.h"

namespace argand::field::ARGAND_ISA {

template <class Lanes>
class PseudoMersenne : public Residues<Lanes, 256> {
  using Base = Residues<Lanes, 256>;

 public:
  using Base::kLimbBits;
  using Base::kLimbs;
  using typename Base::Element;
  using typename Base::Product;
  using Factor = Element;

  explicit PseudoMersenne(const Modulus& modulus)
      : Base(modulus),
        c_(Short::broadcast(Number{{modulus.negated.word[0]}})),
        radix_(Short::broadcast(Number{{modulus.negated.word[0] << kSpareBits}})) {}

  Element radix() const { return radix_.template part<0, kLimbs>(); }

  ARGAND_INLINE Element multiply(const Element& a, const Element& b) const { return carry(scale(a, b)); }

  Factor prepare(const Element& w) const { return w; }

  // For a·w < 2^256·R. The first fold leaves less than 2^256·2^kSpareBits·(c + 1), and the second less than
  // 2^256 + 2^100.
  ARGAND_INLINE Element scale(const Element& a, const Factor& w) const {
    const Product product = carry(addProduct(Product{}, a, w));
    const auto lower = product.template part<0, kLimbs>().template part<0, kLimbs + kShortLimbs>();
    const auto folded = carry(addProduct(lower, product.template part<kLimbs, kLimbs>(), radix_));
    Element rest = folded.template part<0, kLimbs>();
    rest[kLimbs - 1] = rest[kLimbs - 1] & Element::limbMask() >> kSpareBits;
    return addProduct(rest, folded.template shiftedRight<kShortLimbs>(256), c_);
  }

 private:
  static constexpr size_t kSpareBits = Base::kRadixBits - 256;
  static constexpr size_t kShortLimbs = (kPseudoMersenneBits + kSpareBits + kLimbBits - 1) / kLimbBits;
  using Short = Integer<Lanes, kShortLimbs>;

  Short c_;
  Short radix_;
};

}  // namespace argand::field::ARGAND_ISA
