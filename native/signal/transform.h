// A real or a complex transform behind one face, and the memory that each thread needs to run it.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "fft/plan.h"
#include "fft/sharing.h"
#include "runtime/aligned.h"

namespace argand::signal {

template <class Real>
class Transform {
 public:
  explicit Transform(std::shared_ptr<const fft::RealPlan<Real>> plan) : real_(std::move(plan)) {}
  explicit Transform(std::shared_ptr<const fft::ComplexPlan<Real>> plan) : complex_(std::move(plan)) {}

  // The numbers in a sample.
  size_t parts() const { return real_ ? 1 : 2; }
  size_t size() const { return real_ ? real_->size() : complex_->size(); }
  size_t bins() const { return real_ ? real_->bins() : complex_->size(); }
  size_t scratchSize(const Executor& executor) const {
    return real_ ? real_->scratchSize(executor) : complex_->scratchSize(executor);
  }
  void run(const Real* input, Real* output, fft::Sense sense, Real* scratch, const Executor& executor) const {
    if (real_) return real_->run(input, output, sense, scratch, executor);
    complex_->run(input, output, sense, scratch, executor);
  }

 private:
  std::shared_ptr<const fft::RealPlan<Real>> real_;
  std::shared_ptr<const fft::ComplexPlan<Real>> complex_;
};

// What one task works with: the transform, and buffers that each hold its input or its output.
// Callers copy through these buffers, since main memory is much quicker in order than at a transform's strides.
template <class Real>
class Workspace {
 public:
  Workspace(const Transform<Real>& transform, Real* memory, size_t buffers, const Executor& executor)
      : transform_(transform), memory_(memory), scratch_(buffer(buffers)), executor_(executor) {}

  static size_t bufferSize(const Transform<Real>& transform) { return fft::wholeLines<Real>(2 * transform.bins()); }

  Real* buffer(size_t index) const { return memory_ + index * bufferSize(transform_); }
  void forward(const Real* input, Real* output, double scale = 1) const {
    transform_.run(input, output, {false, scale}, scratch_, executor_);
  }
  void inverse(const Real* input, Real* output) const { transform_.run(input, output, {true, 1}, scratch_, executor_); }

 private:
  const Transform<Real>& transform_;
  Real* memory_;
  Real* scratch_;
  Executor executor_;
};

// Shares `tasks` tasks among threads, each with a workspace. A lone task lends the threads to its transforms instead.
template <class Real>
class Workshop {
 public:
  Workshop(const Transform<Real>& transform, size_t buffers, size_t tasks, const Executor& executor)
      : transform_(transform), buffers_(buffers), tasks_(tasks), executor_(executor), memory_(executor.threads()) {}

  // Calls work(task, workspace) for each task in the range.
  template <class Work>
  void run(fft::Range range, const Work& work) {
    const Executor inner = tasks_ > 1 ? executor_.serial() : executor_;
    const size_t size = buffers_ * Workspace<Real>::bufferSize(transform_) + transform_.scratchSize(inner);
    executor_.forEach(range.end - range.begin, [&](size_t index, size_t slot) {
      if (memory_[slot].size() == 0) memory_[slot] = Aligned<Real>(size);
      const size_t task = range.begin + index;
      const Executor share = inner.stretch(1.0 * task / tasks_, (task + 1.0) / tasks_);
      work(task, Workspace<Real>(transform_, memory_[slot].data(), buffers_, share));
      share.checkpoint(1);
    });
  }

 private:
  const Transform<Real>& transform_;
  size_t buffers_, tasks_;
  Executor executor_;
  std::vector<Aligned<Real>> memory_;  // by slot
};

// How many pieces of `size` it takes to hold `count`.
inline size_t piecesOf(size_t size, size_t count) { return (count + size - 1) / size; }

}  // namespace argand::signal
