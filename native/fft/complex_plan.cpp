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

template <class Real>
std::unique_ptr<Algorithm<Real>> makeAlgorithm(size_t n, Isa isa) {
  const Kernels<Real>& kernels = kernelsFor<Real>(isa);
  const Recipe recipe = recipeFor(n, machineOf(kernels));
  if (recipe.method == Recipe::Method::fourStep) return makeFourStep(recipe.size, n / recipe.size, kernels);
  if (recipe.method == Recipe::Method::bluestein) return makeBluestein<Real>(n, recipe.size, isa);
  return std::make_unique<Direct<Real>>(n, kernels);
}

}  // namespace

template <class Real>
ComplexPlan<Real>::ComplexPlan(size_t n, Isa isa) : n_(n), algorithm_(makeAlgorithm<Real>(n, isa)) {}

template class ComplexPlan<float>;
template class ComplexPlan<double>;

}  // namespace argand::fft
