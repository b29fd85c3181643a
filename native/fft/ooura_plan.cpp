#include "fft/ooura_plan.h"

#include <algorithm>

namespace argand::fft {

OouraPlan::OouraPlan(size_t n, Kind kind, Isa isa)
    : n_(n),
      points_(kind == Kind::complex ? n : std::max<size_t>(1, n / 2)),
      kind_(kind),
      kernels_(ooura::kernelsFor(isa)),
      lanes_(points_ >= kernels_.wide.lanes * kernels_.wide.lanes ? kernels_.wide : kernels_.scalar),
      complexRoots_(points_) {
  if (kind != Kind::complex) untangler_.emplace(n, false, kernelsFor<double>(isa));
  if (kind == Kind::cosine || kind == Kind::sine) cosineRoots_ = RootTable<double>(4 * n);
}

void OouraPlan::run(double* data, Sense sense, const Executor& executor) const {
  if (kind_ == Kind::complex) return runComplex(data, sense, executor);
  if (n_ == 1)
    data[0] *= sense.scale * (kind_ == Kind::real || sense.inverse ? 1 : 2);
  else if (kind_ == Kind::real)
    runReal(data, sense, executor);
  else if (kind_ == Kind::cosine)
    runCosine(data, sense, executor);
  else
    runSine(data, sense, executor);
}

void OouraPlan::runComplex(double* data, Sense sense, const Executor& executor) const {
  const size_t lanes = lanes_.lanes, rows = points_ / lanes;
  share(executor, {0, rows / 4}, 4 * lanes, 1,
        [&](Range butterflies, size_t) { lanes_.top(data, rows, butterflies, complexRoots_, sense.inverse); });
  if (rows >= 4)
    finishParts(data, rows, executor);
  else
    finishBlock(data, rows, executor);
  share(executor, {0, rows / lanes}, lanes * lanes, 1,
        [&](Range tiles, size_t) { lanes_.finish(data, rows, tiles, complexRoots_, sense); });
}

void OouraPlan::finishBlock(double* block, size_t rows, const Executor& executor) const {
  if (slotsFor(rows * lanes_.lanes, executor) == 1) return lanes_.block(block, rows, complexRoots_, points_);
  share(executor, {0, rows / 4}, 4 * lanes_.lanes, 1,
        [&](Range butterflies, size_t) { lanes_.pass(block, rows, butterflies, complexRoots_, points_); });
  finishParts(block, rows, executor);
}

// The half is twice the work of a quarter, so it starts first. Each part shares its own work among any idle threads.
void OouraPlan::finishParts(double* block, size_t rows, const Executor& executor) const {
  const size_t quarter = rows / 4 * 2 * lanes_.lanes;
  const Executor sharers = slotsFor(rows * lanes_.lanes, executor) > 1 ? executor : executor.serial();
  sharers.forEach(3, [&](size_t part, size_t) {
    if (part == 0)
      finishBlock(block, rows / 2, executor);
    else
      finishBlock(block + (part + 1) * quarter, rows / 4, executor);
  });
}

void OouraPlan::runReal(double* data, Sense sense, const Executor& executor) const {
  if (sense.inverse) untangler_->fromBins(data, 1, data, executor);
  runComplex(data, {sense.inverse, sense.inverse ? 2 * sense.scale : sense.scale}, executor);
  if (!sense.inverse) untangler_->toBins(data, 1, executor);
}

void OouraPlan::runCosine(double* data, Sense sense, const Executor& executor) const {
  if (sense.inverse) {
    kernels_.rotateMirrored(data, n_, cosineRoots_, sense);
    runReal(data, {false, 1}, executor);
    kernels_.foldNeighbours(data, n_, true);
  } else {
    kernels_.foldNeighbours(data, n_, false);
    runReal(data, {true, 1}, executor);
    kernels_.rotateMirrored(data, n_, cosineRoots_, sense);
  }
}

// The sine transform is the cosine transform of the samples with alternating signs, read backwards.
void OouraPlan::runSine(double* data, Sense sense, const Executor& executor) const {
  const auto alternate = [&] {
    for (size_t j = 1; j < n_; j += 2) data[j] = -data[j];
  };
  sense.inverse ? std::reverse(data, data + n_) : alternate();
  runCosine(data, sense, executor);
  sense.inverse ? alternate() : std::reverse(data, data + n_);
}

}  // namespace argand::fft
