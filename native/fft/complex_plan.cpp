#include "fft/algorithms.h"
#include "fft/panel_tables.h"
#include "fft/plan.h"
#include "fft/recipe.h"

namespace argand::fft {
namespace {

class Direct final : public Algorithm {
 public:
  Direct(size_t n, const Kernels& kernels) : kernels_(kernels.scalar), tables_(n, 1, kernels.scalar.maxRadix) {}

  void run(const double* input, double* output, Sense sense, double* scratch, const Executor&) const override {
    kernels_.columns(tables_.layout(), input, output, 1, 1, sense, scratch);
  }
  size_t scratchSize(const Executor&) const override { return tables_.bufferSize(1); }
  size_t bytes() const override { return sizeof(*this) + tables_.bytes(); }

 private:
  const LaneKernels& kernels_;
  PanelTables tables_;
};

std::unique_ptr<Algorithm> makeAlgorithm(size_t n, Isa isa) {
  const Kernels& kernels = kernelsFor(isa);
  const Recipe recipe = recipeFor(n, kernels);
  if (recipe.method == Recipe::Method::twoStep) return makeTwoStep(recipe.size, n / recipe.size, kernels);
  if (recipe.method == Recipe::Method::bluestein) return makeBluestein(n, recipe.size, isa);
  return std::make_unique<Direct>(n, kernels);
}

}  // namespace

ComplexPlan::ComplexPlan(size_t n, Isa isa) : n_(n), algorithm_(makeAlgorithm(n, isa)) {}

}  // namespace argand::fft
