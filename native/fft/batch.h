// Many transforms of one length, laid end to end.
#pragma once

#include "fft/sharing.h"

namespace argand::fft {

struct Batch {
  size_t count;
  size_t inputPitch, outputPitch;  // numbers from one transform to the next
};

// Threads share each transform if it is long, and otherwise take several whole ones each.
template <class Plan>
size_t scratchSize(const Plan& plan, size_t count, const Executor& executor) {
  if (plan.size() >= kSharedPoints || count == 1) return plan.scratchSize(executor);
  return slotsFor(count * plan.size(), executor) * plan.scratchSize(executor.serial());
}

template <class Plan, class Real>
void runBatch(const Plan& plan, Batch batch, const Real* input, Real* output, Sense sense, Real* scratch,
              const Executor& executor) {
  if (batch.count == 1) return plan.run(input, output, sense, scratch, executor);
  const auto run = [&](Range rows, Real* own, const Executor& each) {
    for (size_t row = rows.begin; row < rows.end; ++row) {
      plan.run(input + row * batch.inputPitch, output + row * batch.outputPitch, sense, own, each);
    }
  };
  if (plan.size() >= kSharedPoints) return run({0, batch.count}, scratch, executor);
  const size_t each = plan.scratchSize(Executor());
  share(executor, {0, batch.count}, plan.size(), 1,
        [&](Range rows, size_t slot) { run(rows, scratch + slot * each, Executor()); });
}

}  // namespace argand::fft
