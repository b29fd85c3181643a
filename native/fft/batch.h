// Many transforms of one length, laid end to end.
#pragma once

#include "fft/plan.h"
#include "fft/sharing.h"

namespace argand::fft {

struct Batch {
  size_t count;
  size_t inputPitch, outputPitch;  // numbers from one transform to the next
};

// The scratch of one thread that takes whole transforms.
template <class Real>
size_t rowScratchSize(const Plan<Real>& plan) {
  return std::max(plan.scratchSize(Executor()), plan.lanePlan() ? plan.lanePlan()->scratchSize() : 0);
}

// Threads share each transform if it is long, and otherwise take several whole ones each.
template <class Real>
ARGAND_INLINE size_t scratchSize(const Plan<Real>& plan, size_t count, const Executor& executor) {
  if (plan.size() >= kSharedPoints || count == 1) return plan.scratchSize(executor);
  return slotsFor(count * plan.size(), executor) * rowScratchSize(plan);
}

template <class Real>
void runRows(const Plan<Real>& plan, Batch batch, const Real* input, Real* output, Sense sense, Real* scratch,
             const Executor& executor) {
  const LanePlan<Real>* const lanePlan = plan.lanePlan();
  const size_t lanes = lanePlan ? lanePlan->lanes() : 1;
  // A transform reads its row in an order that the processor does not foresee. Fetching each row ahead of time takes
  // a third off 1024 rows of 1024 points, and slows a batch that is in cache.
  const size_t rowBytes = batch.inputPitch * sizeof(Real);
  const bool fetchesAhead = rowBytes <= (64 << 10) && batch.count * rowBytes > (4 << 20);
  const auto run = [&](Range rows, Real* own, const Executor& each) {
    const size_t groups = lanePlan ? (rows.end - rows.begin) / lanes : 0;
    if (groups > 0) {
      lanePlan->run(input + rows.begin * batch.inputPitch, batch.inputPitch, output + rows.begin * batch.outputPitch,
                    batch.outputPitch, groups, sense, own);
    }
    for (size_t row = rows.begin + groups * lanes; row < rows.end; ++row) {
      if (fetchesAhead && row + 1 < rows.end) {
        for (size_t at = 0; at < batch.inputPitch; at += kCacheLine / sizeof(Real))
          __builtin_prefetch(input + (row + 1) * batch.inputPitch + at, 0, 2);
      }
      plan.run(input + row * batch.inputPitch, output + row * batch.outputPitch, sense, own, each);
    }
  };
  if (plan.size() >= kSharedPoints) return run({0, batch.count}, scratch, executor);
  const size_t each = rowScratchSize(plan);
  share(executor, {0, batch.count}, plan.size(), lanes,
        [&](Range rows, size_t slot) { run(rows, scratch + slot * each, Executor()); });
}

template <class Real>
ARGAND_INLINE void runBatch(const Plan<Real>& plan, Batch batch, const Real* input, Real* output, Sense sense,
                            Real* scratch, const Executor& executor) {
  if (batch.count == 1) return plan.run(input, output, sense, scratch, executor);
  runRows(plan, batch, input, output, sense, scratch, executor);
}

}  // namespace argand::fft
