// Certified real roots of low degree: descartes.h isolates them, and enclose.h narrows them.
#include "roots/enclose.h"
#include "roots/kernels.h"

namespace argand::roots::ARGAND_ISA {
namespace {

constexpr int kFailed = -1;

// Tries in doubles, and then in double-doubles. Returns how many brackets it wrote, or kFailed.
int isolate(const ScaledPolynomial& polynomial, Range range, Bracket* brackets) {
  if (Isolation<DoubleBall> quick(polynomial, brackets); quick.run(range)) return static_cast<int>(quick.count());
  Isolation<DoubleDoubleBall> precise(polynomial, brackets);
  return precise.run(range) ? static_cast<int>(precise.count()) : kFailed;
}

void narrow(const Bracket* brackets, size_t count, Enclosure* enclosures) {
  for (size_t first = 0; first < count; first += Doubles::kWidth) {
    const size_t lanes = count - first < Doubles::kWidth ? count - first : Doubles::kWidth;
    Narrowing<Doubles>(brackets + first, lanes).run(enclosures + first);
  }
}

// Calls keep(enclosure) for each that meets the range, and for zero if it is a root. False if one is unproven.
template <class Keep>
bool collectInRange(const Enclosure* enclosures, int count, bool hasZero, Range range, const Keep& keep) {
  bool owesZero = hasZero && range.min <= 0 && range.max >= 0;
  for (int index = 0; index < count; ++index) {
    const Enclosure& root = enclosures[index];
    if (root.value != root.value) return false;
    if (owesZero && root.value > 0) {
      keep(Enclosure{});
      owesZero = false;
    }
    if (root.upper > range.min && root.lower < range.max) keep(root);
  }
  if (owesZero) keep(Enclosure{});
  return count != kFailed;
}

// The brackets of this many rows are narrowed together, so that they fill the lanes.
constexpr size_t kPooledRows = 32;

struct Pool {
  ScaledPolynomial polynomials[kPooledRows];
  int counts[kPooledRows];
  Bracket brackets[kPooledRows * kMaxRealDegree];
  Enclosure enclosures[kPooledRows * kMaxRealDegree];
};

void solveRows(const Batch& batch, size_t first, size_t rows, Range range, double* values, uint32_t* multiplicities,
               Pool& pool) {
  const size_t degree = batch.degree;
  size_t total = 0;
  for (size_t index = 0; index < rows; ++index) {
    ScaledPolynomial& polynomial = pool.polynomials[index];
    const bool isLoaded =
        polynomial.load({batch.coefficients + (first + index) * (degree + 1), nullptr, nullptr}, degree);
    pool.counts[index] = isLoaded ? isolate(polynomial, range, pool.brackets + total) : kFailed;
    if (pool.counts[index] > 0) total += pool.counts[index];
  }
  narrow(pool.brackets, total, pool.enclosures);

  const Enclosure* enclosures = pool.enclosures;
  for (size_t index = 0, row = first; index < rows; ++index, ++row) {
    const int count = pool.counts[index];
    const size_t zeros = count == kFailed ? 0 : pool.polynomials[index].zeros;
    size_t slot = row * degree;
    bool isInside = true;
    const bool isProven = collectInRange(enclosures, count, zeros > 0, range, [&](const Enclosure& root) {
      isInside &= root.lower >= range.min && root.upper <= range.max;
      values[slot] = root.value;
      multiplicities[slot++] = root.value == 0 ? zeros : 1;
    });
    batch.counts[row] = slot - row * degree;
    batch.status[row] = isProven && isInside ? kSolved : kUndecided;
    for (; slot < (row + 1) * degree; ++slot) {
      values[slot] = __builtin_nan("");
      multiplicities[slot] = 0;
    }
    if (count > 0) enclosures += count;
  }
}

}  // namespace

int encloseRealRoots(RealCoefficients coefficients, size_t degree, Range range, Enclosure* roots) {
  ScaledPolynomial polynomial;
  Bracket brackets[kMaxRealDegree];
  Enclosure enclosures[kMaxRealDegree];
  const int count = polynomial.load(coefficients, degree) ? isolate(polynomial, range, brackets) : kFailed;
  if (count == kFailed) return kFailed;
  narrow(brackets, count, enclosures);
  int kept = 0;
  const auto keep = [&](const Enclosure& root) { roots[kept++] = root; };
  return collectInRange(enclosures, count, polynomial.zeros > 0, range, keep) ? kept : kFailed;
}

void solveRealBatch(const Batch& batch, Range range, double* values, uint32_t* multiplicities,
                    const Executor& executor) {
  constexpr size_t kRowsPerTask = 16 * kPooledRows;
  executor.forEach((batch.rows + kRowsPerTask - 1) / kRowsPerTask, [&](size_t task, size_t) {
    Aligned<Pool> pool(1);
    for (size_t first = task * kRowsPerTask; first < batch.rows && first < (task + 1) * kRowsPerTask;
         first += kPooledRows) {
      const size_t rows = batch.rows - first < kPooledRows ? batch.rows - first : kPooledRows;
      solveRows(batch, first, rows, range, values, multiplicities, pool[0]);
    }
  });
}

}  // namespace argand::roots::ARGAND_ISA
