// The arguments of the kernels for low degrees. These leave to the general search whatever they cannot decide.
#pragma once

#include <cstddef>
#include <cstdint>

namespace argand::roots {

inline constexpr size_t kMaxRealDegree = 60;
inline constexpr size_t kMaxBatchDegree = 128;

// Each true coefficient is within error[k] of high[k] + low[k]. Both `low` and `error` are null for plain doubles.
struct RealCoefficients {
  const double *high, *low, *error;
};

// The closed range in which roots are wanted.
struct Range {
  double min, max;
};

// A root strictly between `lower` and `upper`, or the root 0 if all three are zero.
struct Enclosure {
  double value, lower, upper;
};

// The status of a row of a batch. The caller solves the undecided rows by other means.
enum Status : uint8_t { kSolved, kUndecided };

// `rows` polynomials laid end to end, with `degree` slots in the outputs for each.
struct Batch {
  const double* coefficients;
  size_t degree, rows;
  uint32_t* counts;
  uint8_t* status;
};

}  // namespace argand::roots
