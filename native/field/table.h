// Puts each algorithm together with each arithmetic, for one lane type.
#pragma once

#include "field/barrett.h"
#include "field/elementwise.h"
#include "field/folding.h"
#include "field/matrix.h"
#include "field/ntt.h"
#include "field/power.h"

namespace argand::field::ARGAND_ISA {

// `Sums` is the base of `Field`, which fields of one width share.
template <class Field, class Sums = typename Field::Residues>
constexpr Operations operationsOf() {
  return {
      .add = addOrSubtract<Sums, &Sums::add>,
      .sub = addOrSubtract<Sums, &Sums::subtract>,
      .mul = multiply<Field>,
      .pow = power<Field>,
      .matrixProduct = multiplyMatrices<Field>,
      .ntt = transform<Field>,
  };
}

// In the order of Shape.
template <class Lanes>
constexpr Kernels kernelsOver() {
  return {{
      operationsOf<Barrett<Lanes, kNarrowBits>>(),
      operationsOf<Barrett<Lanes, 64>>(),
      operationsOf<Barrett<Lanes, 128>>(),
      operationsOf<Barrett<Lanes, 256>>(),
      operationsOf<Folding<Lanes>>(),
  }};
}

}  // namespace argand::field::ARGAND_ISA
