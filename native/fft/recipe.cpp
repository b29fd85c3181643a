#include "fft/recipe.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace argand::fft {
namespace {

constexpr double kImpossible = std::numeric_limits<double>::infinity();
constexpr size_t kSinglePanelBytes = 4 << 20;

// Instructions for each row of one pass: the butterfly's arithmetic, then twiddles, loads and stores.
double passCost(size_t radix) {
  constexpr double kArithmetic[] = {0, 0, 2, 4, 4, 6.4, 6, 8.6, 7, 10.7, 8.4, 0, 8, 0, 10.6, 11.4, 13};
  constexpr double kTraffic = 7;
  return kTraffic + (hasButterfly(radix, 16) ? kArithmetic[radix] : 1.5 * radix + 6);
}

// The cheapest ways to write lengths as products of radices.
class Factoriser {
 public:
  struct Choice {
    double costPerRow;
    size_t radix;
  };

  explicit Factoriser(size_t maxRadix) : maxRadix_(maxRadix) {}

  Choice best(size_t rows) {
    if (rows == 1) return {0, 1};
    if (const auto known = known_.find(rows); known != known_.end()) return known->second;
    Choice choice{kImpossible, 0};
    for (size_t radix = 2; radix <= std::min(rows, kMaxPrimeRadix); ++radix) {
      if (rows % radix != 0 || !(hasButterfly(radix, maxRadix_) || isPrime(radix))) continue;
      const double cost = passCost(radix) + best(rows / radix).costPerRow;
      if (cost < choice.costPerRow) choice = {cost, radix};
    }
    return known_[rows] = choice;
  }

 private:
  static bool isPrime(size_t n) {
    for (size_t factor = 2; factor * factor <= n; ++factor) {
      if (n % factor == 0) return false;
    }
    return true;
  }

  size_t maxRadix_;
  std::map<size_t, Choice> known_;
};

// What the model knows of an instruction set, in one precision.
struct Machine {
  Isa isa;
  size_t lanes, maxRadix, maxScalarRadix;
  size_t pointBytes;
};

class Planner {
 public:
  explicit Planner(Machine machine) : machine_(machine), lanes_(machine.lanes) {}

  Recipe withoutConvolution(size_t n) {
    Recipe best{Recipe::Method::direct, n, machine_.isa,
                n * (costPerRow(n, machine_.maxScalarRadix) + 3) * cachePenalty(n, 1)};
    if (best.cost == kImpossible) return best;
    for (size_t side = std::max<size_t>(lanes_, 2); side * side <= n; ++side) {
      if (n % side != 0) continue;
      const double cost = fourStepCost(side, n / side);
      if (cost < best.cost) best = {Recipe::Method::fourStep, side, machine_.isa, cost};
    }
    return best;
  }

  Recipe convolution(size_t least) {
    Recipe best{Recipe::Method::bluestein, 0, machine_.isa, kImpossible};
    // Lengths 2^a·3^b·5^c, with at most a few odd factors: those lie close enough together.
    for (size_t odd : {1, 3, 5, 9, 15, 25, 27, 45, 75, 81, 135, 225}) {
      size_t length = odd;
      while (length < least) length *= 2;
      const double cost = 2 * withoutConvolution(length).cost + 30.0 * length / lanes_ + 300;
      if (cost < best.cost) best.size = length, best.cost = cost;
    }
    return best;
  }

 private:
  // Passes slow down ever faster as a panel outgrows the caches, which favours a square matrix.
  double cachePenalty(size_t rows, size_t lanes) const {
    const double doublings = std::max(0.0, std::log2(rows * lanes * machine_.pointBytes / 8192.0));
    return 1 + 0.02 * doublings * doublings;
  }

  // A first half that is one or two tiles high stays in registers, though two tiles fill them and spill a little. One
  // tile leaves a single panel, whose every sweep runs through memory in order. Measured, that saves a fifth for as
  // long as the data stays in cache.
  double fourStepCost(size_t height, size_t width) {
    const size_t bytes = height * width * machine_.pointBytes;
    const double first = halfCost(height, width, cachePenalty(height, lanes_));
    if (height == lanes_ && bytes <= kSinglePanelBytes)
      return 0.55 * first + (bytes > 16384 ? 0.8 : 1) * halfCost(width, height, 1);
    const bool twoTiles = height == 2 * lanes_ && height <= 16 && bytes <= kTabulatedBytes;
    return (twoTiles ? 0.85 : 1) * first + halfCost(width, height, cachePenalty(width, lanes_));
  }

  // One half of the four-step FFT, with its share of the transposition.
  double halfCost(size_t rows, size_t columns, double penalty) {
    constexpr double kTransposition = 7, kCalls = 40;
    const double passes = costPerRow(rows, maxRadixFor(rows * columns, machine_.maxRadix));
    const size_t panels = (columns + lanes_ - 1) / lanes_;
    return panels * (rows * (passes + kTransposition) * penalty + kCalls);
  }

  double costPerRow(size_t rows, size_t maxRadix) {
    return factorisers_.try_emplace(maxRadix, maxRadix).first->second.best(rows).costPerRow;
  }

  Machine machine_;
  size_t lanes_;
  std::map<size_t, Factoriser> factorisers_;
};

Recipe recipeOn(Machine machine, size_t n) {
  Planner planner(machine);
  const Recipe plain = planner.withoutConvolution(n);
  size_t rough = n;
  for (const size_t prime : {2, 3, 5, 7}) {
    while (rough % prime == 0) rough /= prime;
  }
  // A convolution doubles the rounding error, so a length with only small factors never takes one.
  if (rough == 1) return plain;
  const Recipe convolution = planner.convolution(2 * n - 1);
  return plain.cost <= convolution.cost ? plain : convolution;
}

}  // namespace

template <class Real>
Recipe recipeFor(size_t n, Isa isa) {
  // Every longer transform fills the widest registers well enough.
  constexpr size_t kLongestNarrow = 4096;
  Recipe best{Recipe::Method::direct, n, isa, kImpossible};
  for (;; isa = narrower(isa)) {
    const Kernels<Real>& kernels = kernelsFor<Real>(isa);
    const Recipe recipe =
        recipeOn({isa, kernels.wide.lanes, kernels.wide.maxRadix, kernels.scalar.maxRadix, 2 * sizeof(Real)}, n);
    if (recipe.cost < best.cost) best = recipe;
    if (n > kLongestNarrow || isa == Isa{}) return best;
  }
}

template Recipe recipeFor<float>(size_t, Isa);
template Recipe recipeFor<double>(size_t, Isa);

std::vector<size_t> radicesFor(size_t rows, size_t maxRadix) {
  if (rows == 1) return {1};
  Factoriser factoriser(maxRadix);
  if (factoriser.best(rows).costPerRow == kImpossible) return {};
  std::vector<size_t> radices;
  for (; rows > 1; rows /= radices.back()) radices.push_back(factoriser.best(rows).radix);
  // Heapsort is a tenth of the code of std::sort.
  std::ranges::partial_sort(radices, radices.end(), std::greater());
  return radices;
}

}  // namespace argand::fft
