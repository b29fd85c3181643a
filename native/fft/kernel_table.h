// Fills in the table of kernels for one precision. Each precision has a file of its own, so that they compile apart.
#pragma once

#include "fft/across_lanes.h"
#include "fft/four_step.h"
#include "fft/panel.h"
#include "fft/pointwise.h"

namespace argand::fft::ARGAND_ISA {

// These are in short_kernels.cpp.
extern const ShortKernels<double> shortDoubles;
extern const ShortKernels<float> shortFloats;

template <class Lanes>
constexpr LaneKernels<typename Lanes::Real> kLaneKernels = {
    .lanes = Lanes::kWidth,
    .maxRadix = Panel<Lanes>::kMaxRadix,
    .columns = transformColumns<Lanes>,
};

template <class Real, class Lanes = simd::Widest<Real>>
constexpr Kernels<Real> kernelTable(const ShortKernels<Real>* inRegisters) {
  return {
      .wide = kLaneKernels<Lanes>,
      .scalar = kLaneKernels<simd::One<Real>>,
      .inRegisters = inRegisters,
      .across = {AcrossLanes<Lanes>::load, AcrossLanes<Lanes>::store, AcrossLanes<Lanes>::complex,
                 AcrossLanes<Lanes>::real},
      .firstStep = FourStep<Lanes>::first,
      .secondStep = FourStep<Lanes>::second,
      .outerPass = Panel<Lanes>::outerPass,
      .innerPasses = Panel<Lanes>::innerPasses,
      .leaves = Panel<Lanes>::someLeaves,
      .untangle = untangle,
      .multiply = multiply,
      .widen = widen,
  };
}

}  // namespace argand::fft::ARGAND_ISA
