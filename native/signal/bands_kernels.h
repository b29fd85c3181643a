// Weighted sums over bands of a row: a mel filter bank, or the first rows of a cosine transform.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/isa.h"

namespace argand::signal::bands {

// Band b covers ranges[2b + 1] columns, from column ranges[2b]. The weights of all bands lie end to end.
template <class Real>
struct Bank {
  const uint32_t* ranges;
  const Real* weights;
  size_t count;
};

// Writes each band's sum for each row, and returns whether all are finite.
template <class Real>
using Sum = bool (*)(const Bank<Real>&, const Real* rows, size_t rowLength, size_t rowCount, Real* out);

struct KernelTable {
  Sum<float> floats;
  Sum<double> doubles;
};

ARGAND_DECLARE_KERNELS(KernelTable, avx512)

}  // namespace argand::signal::bands
