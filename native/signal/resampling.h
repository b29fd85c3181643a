// Changes of sample rate. lib/signal/resample/seam.ts defines the two kinds of work.
#pragma once

#include <span>

#include "fft/plan.h"
#include "signal/polyphase_kernels.h"

namespace argand::signal {

// The signal has `lead` zeros before it, and any number after it.
template <class Real>
struct Resampling {
  std::span<Real> out;
  std::span<const Real> signal;
  size_t lead;
};

// A block is `units` units long. A unit is forward.size()/units samples in, and inverse.size()/units samples out.
template <class Real>
struct Blocks {
  const fft::RealPlan<Real>&forward, &inverse;
  std::span<const Real> response;
  size_t units, margin;
};

// Both return whether every output is finite.
template <class Real>
bool resampleInBlocks(const Resampling<Real>&, const Blocks<Real>&, Isa, const Executor&);
template <class Real>
bool resampleByPhases(const Resampling<Real>&, const polyphase::Bank<Real>&, uint64_t phase, Isa, const Executor&);

}  // namespace argand::signal
