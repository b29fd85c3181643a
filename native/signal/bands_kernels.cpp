#include "signal/bands_kernels.h"

#include "signal/sums.h"

namespace argand::signal::bands::ARGAND_ISA {
namespace {

using signal::ARGAND_ISA::sumsOver;
using signal::ARGAND_ISA::Terms;

template <class Real>
bool sum(const Bank<Real>& bank, const Real* rows, size_t rowLength, size_t rowCount, Real* out) {
  bool isFinite = true;
  for (size_t row = 0; row < rowCount; ++row) {
    const Real* weights = bank.weights;
    for (size_t band = 0; band < bank.count; ++band) {
      const Real* const values = rows + row * rowLength + bank.ranges[2 * band];
      const size_t width = bank.ranges[2 * band + 1];
      const auto sums = sumsOver<Real, 1>(width, [&]<class Lanes>(Lanes, size_t at) ARGAND_INLINE_LAMBDA {
        return Terms<Lanes, 1>{Lanes::load(weights + at) * Lanes::load(values + at)};
      });
      *out++ = sums.of[0];
      isFinite &= __builtin_isfinite(sums.of[0]);
      weights += width;
    }
  }
  return isFinite;
}

}  // namespace

const KernelTable kernels = {sum<float>, sum<double>};

}  // namespace argand::signal::bands::ARGAND_ISA
