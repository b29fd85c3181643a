#include <pthread.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "check.h"
#include "roots/kernels.h"

using namespace argand;
using namespace argand::roots;

TEST(sweepsFindTheRootsOfUnity) {
  constexpr size_t kDegree = 37;
  for (const double usesLaguerre : {0, 1}) {
    std::vector<double> data(Table::kSettings + Table::kColumns * (kDegree + 1));
    data[0] = usesLaguerre;
    const Table table(data.data(), kDegree);
    table.coefficients.re[0] = -1;
    table.coefficients.re[kDegree] = 1;
    for (size_t row = 0; row < kDegree; ++row) {
      if (row > 0) table.coefficients.exponent[row] = -INFINITY;
      table.points.re[row] = 1.5 * std::cos(0.1 + 0.17 * row);
      table.points.im[row] = 1.5 * std::sin(0.1 + 0.17 * row);
      table.pending[row] = 1;
    }
    for (int sweep = 0; sweep < 40; ++sweep) kernelsFor(isa).run(Task::sweep, table, Executor());

    std::vector<bool> isFound(kDegree);
    for (size_t row = 0; row < kDegree; ++row) {
      const double modulus =
          std::hypot(table.points.re[row], table.points.im[row]) * std::exp2(table.points.exponent[row]);
      const double turns = std::atan2(table.points.im[row], table.points.re[row]) * kDegree / (8 * std::atan(1.0));
      CHECK(table.pending[row] == 0 && std::fabs(modulus - 1) < 1e-14 && std::fabs(turns - std::round(turns)) < 1e-12);
      isFound[(std::lround(turns) + kDegree) % kDegree] = true;
    }
    CHECK(isFound == std::vector<bool>(kDegree, true));
  }
}

TEST(realRootsAreEnclosedUnlessTheyAreRepeated) {
  const double simple[] = {0, -6, 11, -6, 1}, repeated[] = {1, -2, 1};
  Enclosure roots[4];
  CHECK(kernelsFor(isa).encloseRealRoots({simple, nullptr, nullptr}, 4, {-INFINITY, 2.5}, roots) == 3);
  for (int k = 0; k < 3; ++k)
    CHECK(roots[k].value == k && roots[k].lower <= k && roots[k].upper - roots[k].lower < 1e-15);
  CHECK(kernelsFor(isa).encloseRealRoots({repeated, nullptr, nullptr}, 2, {-INFINITY, INFINITY}, roots) == -1);
}

// How many bytes of its thread's stack `work` writes to.
template <class Work>
static size_t stackUsedBy(const Work& work) {
  constexpr uint8_t kUntouched = 0xa5;
  alignas(16384) static uint8_t stack[4 << 20];
  static const uint8_t* top;
  std::fill(std::begin(stack), std::end(stack), kUntouched);
  const auto start = [](void* argument) -> void* {
    top = static_cast<const uint8_t*>(__builtin_frame_address(0));
    (*static_cast<const Work*>(argument))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_t thread;
  CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstack(&attributes, stack, sizeof stack) == 0);
  CHECK(pthread_create(&thread, &attributes, start, const_cast<Work*>(&work)) == 0);
  CHECK(pthread_join(thread, nullptr) == 0 && pthread_attr_destroy(&attributes) == 0);
  return top - std::find_if(std::begin(stack), std::end(stack), [](uint8_t byte) { return byte != kUntouched; });
}

TEST(theDeepestBisectionLeavesHalfOfMuslsStackFree) {
  // Roots near 2^-60 make every halving recurse on its left half, until the interval is too narrow to go on.
  double coefficients[kMaxRealDegree + 1] = {1, -0x1p61, 0x1p120};
  coefficients[kMaxRealDegree] = 1;
  Enclosure roots[kMaxRealDegree];
  int count = 0;
  const size_t bytes = stackUsedBy([&] {
    count = kernelsFor(isa).encloseRealRoots({coefficients, nullptr, nullptr}, kMaxRealDegree, {0, 1}, roots);
  });
  CHECK(count == -1 && bytes < 64 * 1024);
}

TEST(aBatchSolvesTheRowsThatItCan) {
  constexpr size_t kRows = 11;
  std::vector<double> coefficients, roots(4 * kRows), radii(2 * kRows);
  for (size_t row = 0; row < kRows; ++row) coefficients.insert(coefficients.end(), {row * row * 1.0, 0, 1});
  uint32_t counts[kRows];
  uint8_t status[kRows];
  kernelsFor(isa).solveBatch({coefficients.data(), 2, kRows, counts, status}, roots.data(), radii.data(), Executor());
  CHECK(status[0] == kUndecided);
  for (size_t row = 1; row < kRows; ++row) {
    CHECK(status[row] == kSolved && counts[row] == 2 && radii[2 * row + 1] < 1e-13);
    CHECK(std::hypot(roots[4 * row + 2], roots[4 * row + 3] - row) <= radii[2 * row + 1]);
  }
}
