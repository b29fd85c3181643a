// Horner's rule in fixed point, to any precision. The accumulator carries a bound on its error, and drops its lowest
// digit whenever that bound shows the digit to be noise.
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>
#include <vector>

#include "roots/kernels.h"

namespace argand::roots {
namespace {

static_assert(std::endian::native == std::endian::little);

// Mantissas are signed and may exceed the radix, so additions need no carries. Seven bytes let a digit be read from the
// records at any bit offset with one load.
constexpr int kDigitBits = 56;
constexpr int64_t kDigitMask = (int64_t{1} << kDigitBits) - 1;
constexpr double kRadix = 0x1p56;

__extension__ using Int128 = __int128;

struct Digit {
  int64_t re, im;
};

// The table comes from JavaScript. Whatever it holds, no integer made from it may overflow.
int64_t toInteger(double value, double limit = 0x1p56) {
  return std::fabs(value) <= limit ? static_cast<int64_t>(value) : 0;
}

// The Gaussian integer Σ digits[j]·2^(56j), which is within `error` of the true value in units of 2^exponent.
class Accumulator {
 public:
  Accumulator(size_t capacity, int64_t exponent, double error)
      : digits_(capacity), exponent_(exponent), error_(error) {}

  // Multiplies by (upper + lower/2^56)·2^exponent, or by upper·2^exponent if there is one digit. Its modulus is at
  // most `modulus`·2^exponent. Then drops digits for as long as the error would stay above `leastError`.
  template <size_t kDigits>
  bool multiply(Digit upper, Digit lower, int64_t exponent, double modulus, double leastError) {
    size_t dropped = kDigits - 1;
    for (error_ *= modulus; error_ >= leastError * kRadix && dropped < digits_.size(); ++dropped) error_ /= kRadix;
    exponent_ += exponent + kDigitBits * static_cast<int64_t>(dropped - (kDigits - 1));
    error_ += 1.5;

    const size_t count = std::max(length_ + kDigits, dropped);
    if (count + 1 > digits_.size()) return false;
    Digit* const digits = digits_.data();
    std::fill(digits + length_, digits + count, Digit{});
    Int128 re = 0, im = 0;
    Digit previous{};
    const auto next = [&](Digit digit) {
      const Digit factor = kDigits == 1 ? upper : lower;
      re += Int128{digit.re} * factor.re + Int128{digit.im} * -factor.im;
      im += Int128{digit.re} * factor.im + Int128{digit.im} * factor.re;
      if constexpr (kDigits == 2) {
        re += Int128{previous.re} * upper.re + Int128{previous.im} * -upper.im;
        im += Int128{previous.re} * upper.im + Int128{previous.im} * upper.re;
        previous = digit;
      }
      const Digit result{static_cast<int64_t>(re) & kDigitMask, static_cast<int64_t>(im) & kDigitMask};
      re >>= kDigitBits;
      im >>= kDigitBits;
      return result;
    };
    for (size_t j = 0; j < dropped; ++j) next(digits[j]);
    for (size_t j = dropped; j < count; ++j) digits[j - dropped] = next(digits[j]);
    length_ = count - dropped;
    digits[length_++] = {static_cast<int64_t>(re), static_cast<int64_t>(im)};
    trim();
    return true;
  }

  // Adds one part of a coefficient, whose record's lowest bit is worth 2^exponent.
  bool add(int64_t Digit::* part, const uint8_t* record, int64_t magnitudeBytes, int64_t exponent) {
    const int64_t firstBit = exponent_ - exponent;
    const int64_t end = (8 * magnitudeBytes - firstBit + kDigitBits - 1) / kDigitBits;
    if (end > static_cast<int64_t>(digits_.size())) return false;
    while (static_cast<int64_t>(length_) < end) digits_[length_++] = {};

    const uint8_t* const magnitude = record + 1 + Mantissas::kPadding;
    const int64_t sign = record[0] == kNegative ? -1 : 1;
    for (int64_t j = firstBit < 0 ? -firstBit / kDigitBits : 0; j < end; ++j) {
      uint64_t word;
      std::memcpy(&word, magnitude + (firstBit >> 3) + 7 * j, sizeof word);
      digits_[j].*part += sign * (static_cast<int64_t>(word >> (firstBit & 7)) & kDigitMask);
    }
    return true;
  }

  // Allows for a coefficient that was cut off below 2^exponent, and again below this accumulator's unit.
  void allowForCoefficient(int64_t exponent) {
    const int64_t shift = exponent - exponent_;
    error_ += shift <= 0 ? 3 : 1.5 + std::ldexp(1.5, static_cast<int>(std::min<int64_t>(shift, 2000)));
  }

  // Propagates the carries, and rounds to doubles by way of the three highest digits.
  bool store(const Table& table, size_t row) {
    if (!multiply<1>({1, 0}, {}, 0, 1, error_)) return false;
    const size_t cut = length_ > 3 ? length_ - 3 : 0;
    double re = 0, im = 0;
    for (size_t j = length_; j-- > cut;) {
      re = re * kRadix + static_cast<double>(digits_[j].re);
      im = im * kRadix + static_cast<double>(digits_[j].im);
    }
    const double error = cut == 0 ? error_ : error_ / std::pow(kRadix, std::min<size_t>(cut, 16)) + 8;
    table.values.re[row] = re;
    table.values.im[row] = im;
    table.values.exponent[row] = static_cast<double>(exponent_ + kDigitBits * static_cast<int64_t>(cut));
    table.values.error[row] = error * 1.001;
    return true;
  }

  static constexpr uint8_t kZero = 0, kNegative = 2;

 private:
  // Folds a small top digit into the next, which stays below 2^62. Afterwards the top digit outweighs the rest.
  void trim() {
    for (; length_ > 1; --length_) {
      const Digit top = digits_[length_ - 1];
      if (std::max(std::abs(top.re), std::abs(top.im)) > 15) return;
      digits_[length_ - 2].re += top.re * (kDigitMask + 1);
      digits_[length_ - 2].im += top.im * (kDigitMask + 1);
    }
  }

  std::vector<Digit> digits_;
  size_t length_ = 0;
  int64_t exponent_;
  double error_;
};

// False if the goal asks for more digits than the coefficients have.
template <size_t kDigits>
bool evaluateAt(const Table& table, const Mantissas& mantissas, size_t row) {
  const DoubleDoubles& nodes = table.nodes;
  const Digit upper{toInteger(nodes.re[row] * 0x1p52, 0x1p53), toInteger(nodes.im[row] * 0x1p52, 0x1p53)};
  const Digit lower{toInteger(nodes.reLow[row] * 0x1p108), toInteger(nodes.imLow[row] * 0x1p108)};
  const int64_t exponent = toInteger(nodes.exponent[row], 0x1p40);
  const double modulus = std::sqrt(nodes.re[row] * nodes.re[row] + nodes.im[row] * nodes.im[row]) * (1 + 0x1p-49);

  // The error is kept at or above leastError. Each step adds 4.5 to it, so all steps together less than double it.
  const auto degree = static_cast<int64_t>(table.degree);
  const double leastError = 8.0 * (degree + 1);
  const double unit = table.goals[row] - std::ceil((degree + 1) * std::log2(modulus) + std::log2(2 * leastError));
  const auto magnitudeBytes = static_cast<int64_t>(mantissas.recordBytes - Mantissas::kOverhead);
  Accumulator sum(magnitudeBytes / 7 + 12, toInteger(unit) - (degree + 1) * exponent, leastError);

  for (size_t k = table.degree + 1; k-- > 0;) {
    if (!sum.multiply<kDigits>(upper, lower, exponent - 52, modulus * 0x1p52, leastError)) return false;
    const uint8_t* const re = mantissas.bytes + 2 * k * mantissas.recordBytes;
    const uint8_t* const im = re + mantissas.recordBytes;
    if (re[0] == Accumulator::kZero && im[0] == Accumulator::kZero) continue;
    const int64_t lowestBit = toInteger(table.coefficients.exponent[k]) - 8 * (magnitudeBytes - 1);
    if (re[0] != Accumulator::kZero && !sum.add(&Digit::re, re, magnitudeBytes, lowestBit)) return false;
    if (im[0] != Accumulator::kZero && !sum.add(&Digit::im, im, magnitudeBytes, lowestBit)) return false;
    sum.allowForCoefficient(lowestBit);
  }
  return sum.store(table, row);
}

}  // namespace

void evaluateMultiprecision(const Table& table, const Mantissas& mantissas, const Executor& executor) {
  constexpr size_t kSharedBytes = size_t{1} << 16;
  const bool isSmall = table.degree * mantissas.recordBytes < kSharedBytes;
  (isSmall ? executor.serial() : executor).forEach(table.degree, [&](size_t row, size_t) {
    if (table.pending[row] == 0) return;
    const bool isShort = table.nodes.reLow[row] == 0 && table.nodes.imLow[row] == 0;
    if (!(isShort ? evaluateAt<1> : evaluateAt<2>)(table, mantissas, row)) {
      table.values.error[row] = std::numeric_limits<double>::infinity();
    }
  });
}

}  // namespace argand::roots
