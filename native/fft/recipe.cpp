#include "fft/recipe.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace argand::fft {
namespace {

constexpr double kImpossible = std::numeric_limits<double>::infinity();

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

class Planner {
 public:
  explicit Planner(Machine machine) : machine_(machine), lanes_(machine.lanes) {}

  Recipe withoutConvolution(size_t n) {
    Recipe best{Recipe::Method::direct, n, n * (costPerRow(n, machine_.maxRadix) + 3) * cachePenalty(n, 1)};
    if (best.cost == kImpossible) return best;
    for (size_t side = std::max<size_t>(lanes_, 2); side * side <= n; ++side) {
      if (n % side != 0) continue;
      const double cost = stepCost(side, n / side) * discount(side, n) + stepCost(n / side, side);
      if (cost < best.cost) best = {Recipe::Method::fourStep, side, cost};
    }
    return best;
  }

  Recipe convolution(size_t least) {
    Recipe best{Recipe::Method::bluestein, 0, kImpossible};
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

  // A first step that is one or two tiles high stays in registers, though two tiles fill them and spill a little.
  double discount(size_t height, size_t n) const {
    if (n > kTabulatedPoints) return 1;
    return height == lanes_ ? 0.55 : height == 2 * lanes_ && height <= 16 ? 0.85 : 1;
  }

  // One of the two steps, with its half of the transposition.
  double stepCost(size_t rows, size_t columns) {
    constexpr double kTransposition = 7, kCalls = 40;
    const double passes = costPerRow(rows, maxRadixFor(rows * columns, machine_.maxRadix));
    const size_t panels = (columns + lanes_ - 1) / lanes_;
    return panels * (rows * (passes + kTransposition) * cachePenalty(rows, lanes_) + kCalls);
  }

  double costPerRow(size_t rows, size_t maxRadix) {
    return factorisers_.try_emplace(maxRadix, maxRadix).first->second.best(rows).costPerRow;
  }

  Machine machine_;
  size_t lanes_;
  std::map<size_t, Factoriser> factorisers_;
};

}  // namespace

Recipe recipeFor(size_t n, Machine machine) {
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

std::vector<size_t> radicesFor(size_t rows, size_t maxRadix) {
  if (rows == 1) return {1};
  Factoriser factoriser(maxRadix);
  if (factoriser.best(rows).costPerRow == kImpossible) return {};
  std::vector<size_t> radices;
  for (; rows > 1; rows /= radices.back()) radices.push_back(factoriser.best(rows).radix);
  std::ranges::sort(radices, std::greater());
  return radices;
}

}  // namespace argand::fft
