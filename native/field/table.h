// Puts each algorithm together with each arithmetic, for one lane type.
#pragma once

#include "field/barrett.h"
#include "field/elementwise.h"
#include "field/matrix.h"
#include "field/ntt.h"
#include "field/power.h"
#include "field/pseudo_mersenne.h"

namespace argand::field::ARGAND_ISA {

// ProductField is the same arithmetic as Field, perhaps over other lanes.
template <class Field, class ProductField = Field>
constexpr Operations operationsOf() {
  using Sums = typename Field::Residues;
  return {
      .add = addOrSubtract<Sums, false>,
      .sub = addOrSubtract<Sums, true>,
      .mul = multiply<ProductField>,
      .pow = power<ProductField>,
      .matrixProduct = multiplyMatrices<Field>,
      .ntt = transform<Field>,
  };
}

// In the order of Shape.
template <class Lanes, class ProductLanes>
constexpr Kernels kernelsOver() {
  return {{
      operationsOf<Barrett<Lanes, kNarrowBits>>(),
      operationsOf<Barrett<Lanes, 64>>(),
      operationsOf<Barrett<Lanes, 128>>(),
      operationsOf<Barrett<Lanes, 256>, Barrett<ProductLanes, 256>>(),
      operationsOf<PseudoMersenne<Lanes>, PseudoMersenne<ProductLanes>>(),
  }};
}

}  // namespace argand::field::ARGAND_ISA
