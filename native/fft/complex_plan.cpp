#include <bit>

#include "fft/algorithms.h"
#include "fft/panel_tables.h"
#include "fft/plan.h"
#include "fft/recipe.h"

namespace argand::fft {
namespace {

template <class Real>
class Direct final : public Algorithm<Real> {
 public:
  Direct(size_t n, const Kernels<Real>& kernels) : kernels_(kernels.scalar), tables_(n, 1, kernels.scalar.maxRadix) {}

  void run(const Real* input, Real* output, Sense sense, Real* scratch, const Executor&) const override {
    kernels_.columns(tables_.layout(), input, output, 1, 1, sense, scratch);
  }
  size_t scratchSize(const Executor&) const override { return tables_.bufferSize(1); }
  size_t bytes() const override { return sizeof(*this) + tables_.bytes(); }

 private:
  const LaneKernels<Real>& kernels_;
  PanelTables<Real> tables_;
};

}  // namespace

template <class Real>
std::unique_ptr<Algorithm<Real>> makeComplex(size_t n, Isa isa) {
  if (auto inRegisters = makeInRegisters<Real>(n, false, isa)) return inRegisters;
  const Recipe recipe = recipeFor<Real>(n, isa);
  const Kernels<Real>& kernels = kernelsFor<Real>(recipe.isa);
  if (recipe.method == Recipe::Method::fourStep) return makeFourStep(recipe.size, n / recipe.size, kernels);
  if (recipe.method == Recipe::Method::bluestein) return makeBluestein<Real>(n, recipe.size, recipe.isa);
  return std::make_unique<Direct<Real>>(n, kernels);
}

template <class Real>
Plan<Real>::Plan(size_t n, bool isReal, Isa isa, std::unique_ptr<const Algorithm<Real>> algorithm)
    : n_(n), algorithm_(std::move(algorithm)), serialScratchSize_(algorithm_->scratchSize(Executor())) {
  // A power of two that fills a square of the widest registers is as quick on its own.
  const size_t points = isReal ? n / 2 : n, lanes = kernelsFor<Real>(isa).wide.lanes;
  const bool fillsLanes = std::has_single_bit(points) && points >= lanes * lanes;
  if (!fillsLanes && LanePlan<Real>::exists(n, isReal, isa))
    lanePlan_ = std::make_unique<LanePlan<Real>>(n, isReal, isa);
}

template <class Real>
ComplexPlan<Real>::ComplexPlan(size_t n, Isa isa) : Plan<Real>(n, false, isa, makeComplex<Real>(n, isa)) {}

template std::unique_ptr<Algorithm<float>> makeComplex(size_t, Isa);
template std::unique_ptr<Algorithm<double>> makeComplex(size_t, Isa);
template class Plan<float>;
template class Plan<double>;
template class ComplexPlan<float>;
template class ComplexPlan<double>;

}  // namespace argand::fft
