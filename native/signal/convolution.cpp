// Convolution term by term, and by overlap-save (Stockham, 1966).
#include "signal/convolution.h"

#include <algorithm>
#include <atomic>

#include "signal/kernels.h"

namespace argand::signal {
namespace {

template <class Real>
void copyPadded(std::span<const Real> from, Real* to, size_t size) {
  std::fill(std::ranges::copy(from, to).out, to + size, 0);
}

}  // namespace

template <class Real>
void convolveDirectly(const Convolution<Real>& work, Isa isa, const Executor& executor) {
  // A point of a transform costs about as much as this many products.
  constexpr size_t kProductsPerPoint = 32;
  const size_t weight = piecesOf(kProductsPerPoint, work.taps.size());
  fft::share(executor, {0, work.out.size()}, weight, 1, [&](fft::Range values, size_t) {
    kernelsFor<Real>(isa).convolve(work.signal.data(), work.signal.size(), work.taps.data(), work.taps.size(),
                                   work.start + values.begin, values.end - values.begin,
                                   work.out.data() + values.begin);
  });
}

template <class Real>
bool blocksFit(const Convolution<Real>& work, size_t parts, size_t step, size_t fftLength) {
  const size_t tapCount = work.taps.size() / parts, count = work.out.size() / parts;
  const size_t longest = count <= step ? std::min(work.start, tapCount - 1) + count : tapCount - 1 + step;
  return tapCount <= fftLength && longest <= fftLength;
}

template <class Real>
bool convolveInBlocks(const Convolution<Real>& work, const Transform<Real>& transform, size_t step, Isa isa,
                      const Executor& executor) {
  const size_t parts = transform.parts(), size = transform.size() * parts;
  const size_t length = work.signal.size() / parts, tapCount = work.taps.size() / parts;
  const size_t end = work.start + work.out.size() / parts;

  Aligned<Real> response(2 * transform.bins());
  Workshop(transform, 0, 1, executor).run({0, 1}, [&](size_t, const Workspace<Real>& workspace) {
    copyPadded(work.taps, response.data(), size);
    workspace.forward(response.data(), response.data(), 1.0 / transform.size());
  });

  const size_t valuesPerTask = step * piecesOf(transform.size(), 4 * fft::kTaskPoints);
  const size_t tasks = piecesOf(valuesPerTask, end - work.start);
  std::atomic<bool> allFinite = true;
  Workshop(transform, 1, tasks, executor).run({0, tasks}, [&](size_t task, const Workspace<Real>& workspace) {
    Real* const block = workspace.buffer(0);
    const size_t begin = work.start + task * valuesPerTask;
    for (size_t first = begin; first < std::min(end, begin + valuesPerTask); first += step) {
      const size_t count = std::min(step, end - first);
      // The block starts with the earlier samples that its first value depends on.
      const size_t earlier = std::min(first, tapCount - 1), oldest = first - earlier;
      const auto samples = work.signal.subspan(oldest * parts, (std::min(length, first + count) - oldest) * parts);
      copyPadded(samples, block, size);
      workspace.forward(block, block);
      fft::kernelsFor<Real>(isa).multiply(block, response.data(), block, {0, transform.bins()}, {false, 1});
      workspace.inverse(block, block);
      Real* const values = &work.out[(first - work.start) * parts];
      if (!kernelsFor<Real>(isa).copyFinite(block + earlier * parts, count * parts, values)) allFinite = false;
    }
  });
  return allFinite;
}

template void convolveDirectly(const Convolution<float>&, Isa, const Executor&);
template bool blocksFit(const Convolution<float>&, size_t, size_t, size_t);
template bool convolveInBlocks(const Convolution<float>&, const Transform<float>&, size_t, Isa, const Executor&);
template void convolveDirectly(const Convolution<double>&, Isa, const Executor&);
template bool blocksFit(const Convolution<double>&, size_t, size_t, size_t);
template bool convolveInBlocks(const Convolution<double>&, const Transform<double>&, size_t, Isa, const Executor&);

}  // namespace argand::signal
