// Sums, differences and products of vectors, element by element.
#pragma once

#include "field/kernels.h"
#include "field/tasks.h"

namespace argand::field::ARGAND_ISA {

// Stores compute(at, count) to `out`, for each run of `count` ≤ kWidth elements that starts at word `at`.
template <class Field, class Compute>
void fillOut(const Elementwise& work, const Executor& executor, const Compute& compute) {
  forEachRange(executor, work.count, kTaskProducts, [&](size_t start, size_t end, size_t) {
    for (size_t index = start; index < end; index += Field::kWidth) {
      const size_t at = index * Field::kWords, count = lesser(Field::kWidth, end - index);
      Field::scatter(work.out + at, compute(at, count), count);
    }
  });
}

template <class Field, auto operation>
void addOrSubtract(const Modulus& modulus, const Elementwise& work, const Executor& executor) {
  const Field field(modulus);
  const auto scalar = work.bIsScalar ? Field::broadcast(work.b) : typename Field::Element{};
  fillOut<Field>(work, executor, [&](size_t at, size_t count) {
    const auto a = Field::gather(work.a + at, count);
    return (field.*operation)(a, work.bIsScalar ? scalar : Field::gather(work.b + at, count));
  });
}

template <class Field>
void multiply(const Modulus& modulus, const Elementwise& work, const Executor& executor) {
  const Field field(modulus);
  const auto factor = work.bIsScalar ? field.prepare(Field::broadcast(work.b)) : typename Field::Factor{};
  fillOut<Field>(work, executor, [&](size_t at, size_t count) {
    const auto a = Field::gather(work.a + at, count);
    const auto product = field.finish(work.bIsScalar ? carry(field.scale(a, factor))
                                                     : field.multiply(a, Field::gather(work.b + at, count)));
    return work.addend ? field.add(product, Field::gather(work.addend + at, count)) : product;
  });
}

}  // namespace argand::field::ARGAND_ISA
