// Fills in the table of kernels for one precision. Each precision has a file of its own, so that they compile apart.
#pragma once

#include "fft/four_step.h"
#include "fft/panel.h"
#include "fft/pointwise.h"

namespace argand::fft::ARGAND_ISA {

template <class Lanes>
constexpr LaneKernels<typename Lanes::Real> kLaneKernels = {
    .lanes = Lanes::kWidth,
    .maxRadix = Panel<Lanes>::kMaxRadix,
    .columns = transformColumns<Lanes>,
};

template <class Real>
constexpr Kernels<Real> kKernels = {
    .wide = kLaneKernels<simd::Widest<Real>>,
    .scalar = kLaneKernels<simd::One<Real>>,
    .firstStep = FourStep<simd::Widest<Real>>::first,
    .secondStep = FourStep<simd::Widest<Real>>::second,
    .untangle = untangle,
    .multiply = multiply,
    .widen = widen,
};

}  // namespace argand::fft::ARGAND_ISA
