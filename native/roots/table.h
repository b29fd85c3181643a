// The state of one search for roots: a few settings, then columns with a row for each root.
// lib/roots/table.ts lays out the same array, and says what each column holds.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/inline.h"

namespace argand::roots {

inline constexpr size_t kMaxDegree = size_t{1} << 20;

// Rows of numbers (re + reLow + i·(im + imLow))·2^exponent, where the larger of |re| and |im| is from 1 to 2.
struct DoubleDoubles {
  double *re, *im, *reLow, *imLow, *exponent;
};

struct Table {
  static constexpr size_t kSettings = 3;
  static constexpr size_t kColumns = 30;

  ARGAND_INLINE Table(double* data, size_t degree)
      : degree(degree), usesLaguerre(data[0] != 0), tolerance(data[1]), secularConstant(data[2]) {
    size_t taken = 0;
    const auto column = [&]() ARGAND_INLINE_LAMBDA { return data + kSettings + taken++ * (degree + 1); };
    coefficients = {column(), column(), column(), column(), column()};
    points = {column(), column(), column(), column(), column()};
    nodes = {column(), column(), column(), column(), column()};
    values = {column(), column(), column(), column()};
    products = {column(), column(), column(), column()};
    corrections = {column(), column(), column(), column()};
    couplings = column();
    goals = column();
    pending = column();
  }

  size_t degree;
  bool usesLaguerre;
  double tolerance;
  double secularConstant;

  DoubleDoubles coefficients, points, nodes;
  struct {
    double *re, *im, *exponent, *error;
  } values;
  struct {
    double *re, *im, *exponent, *gap;
  } products;
  struct {
    double *re, *im, *bound, *error;
  } corrections;
  double *couplings, *goals, *pending;
};

// The coefficients' mantissas to many bits, as lib/roots/refine/mantissas.ts packs them: for each coefficient a record
// of the real part, then one of the imaginary part. A record is a sign byte, then a little-endian magnitude whose last
// byte is the integer part, with kPadding zero bytes on either side.
struct Mantissas {
  static constexpr size_t kPadding = 8;
  static constexpr size_t kOverhead = 1 + 2 * kPadding;

  const uint8_t* bytes;
  size_t recordBytes;
};

}  // namespace argand::roots
