// Cosine transforms, columns and signals in floats and doubles, against their definitions in long double. Every array
// has exactly its stated size, so that AddressSanitizer sees a step outside it.
#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>
#include <vector>

#include "check.h"
#include "fft/column_plan.h"
#include "fft/dct_plan.h"
#include "signal/convolution.h"

using namespace argand;

namespace {

constexpr long double kPi = std::numbers::pi_v<long double>;

template <class Real>
std::vector<Real> chirp(size_t count) {
  std::vector<Real> values(count);
  for (size_t j = 0; j < count; ++j) values[j] = std::sin(1.0 + j * j);
  return values;
}

// Scratch that starts as NaN, before a fence.
template <class Real>
class Scratch {
 public:
  explicit Scratch(size_t size) : memory_(size + kFence), size_(size) {
    std::fill(std::fill_n(data(), size, NAN), data() + size + kFence, 12345);
  }
  Real* data() { return memory_.data(); }
  bool isFenceIntact() { return std::count(data() + size_, data() + size_ + kFence, 12345) == kFence; }

 private:
  static constexpr int kFence = 64;
  Aligned<Real> memory_;
  size_t size_;
};

// Whether the error is small for a sum of n terms.
template <class Real>
bool isSmall(auto error, size_t n) {
  return std::abs(error) < 50 * std::numeric_limits<Real>::epsilon() * std::sqrt(n);
}

// The weight of sample j in output k, as SciPy defines it.
long double dctEntry(fft::DctForm form, size_t n, size_t k, size_t j) {
  const long double whole = form.isSine, half = 0.5;
  const long double sample = j + (form.type % 2 == 0 ? half : whole), output = k + (form.type > 2 ? half : whole);
  const long double length = form.type > 1 ? n : form.isSine ? n + 1 : n - 1;
  const long double angle = kPi * std::fmod(sample * output, 2 * length) / length;
  return (sample == 0 || sample == length ? 1 : 2) * (form.isSine ? std::sin(angle) : std::cos(angle));
}

template <class Real>
void checkDct(size_t n, size_t count, fft::DctForm form, Isa isa) {
  const fft::DctPlan<Real> plan(n, fft::familyOf(form), isa);
  const std::vector<Real> input = chirp<Real>(n * count);
  std::vector<Real> output(input.size());
  Scratch<Real> scratch(plan.scratchSize(count, {}));
  plan.run(input.data(), output.data(), count, form, scratch.data(), {});
  CHECK(scratch.isFenceIntact());
  for (const size_t row : {size_t{0}, count - 1}) {
    for (const size_t k : {size_t{0}, n / 2, n - 1}) {
      long double sum = 0;
      for (size_t j = 0; j < n; ++j) sum += input[row * n + j] * dctEntry(form, n, k, j);
      CHECK(isSmall<Real>(output[row * n + k] - sum, n));
    }
  }
}

template <class Real>
void checkColumns(size_t n, bool isReal, fft::Matrices matrices, Isa isa) {
  const fft::ColumnPlan<Real> plan(n, isReal, isa);
  const size_t parts = isReal ? 1 : 2, bins = isReal ? n / 2 + 1 : n, width = matrices.width;
  const std::vector<Real> input = chirp<Real>(parts * n * width * matrices.count);
  std::vector<Real> output(2 * bins * width * matrices.count), back(input.size());
  Scratch<Real> scratch(plan.scratchSize(matrices, {}));
  plan.run(input.data(), output.data(), matrices, {false, 1}, scratch.data(), {});
  plan.run(output.data(), back.data(), matrices, {true, 1.0 / n}, scratch.data(), {});
  CHECK(scratch.isFenceIntact());
  for (size_t at = 0; at < input.size(); ++at) CHECK(isSmall<Real>(back[at] - input[at], 1));

  // The last bin of the last column.
  std::complex<long double> sum;
  for (size_t j = 0; j < n; ++j) {
    const Real* const entry = &input[input.size() - parts * (1 + (n - 1 - j) * width)];
    sum += std::complex<long double>(entry[0], isReal ? 0 : entry[1]) *
           std::polar(1.0L, -2 * kPi * (j * (bins - 1) % n) / n);
  }
  CHECK(isSmall<Real>(std::complex<long double>(output[output.size() - 2], output.back()) - sum, n));
}

template <class Real>
void checkConvolution(size_t length, size_t tapCount, Isa isa) {
  const std::vector<Real> samples = chirp<Real>(length), taps = chirp<Real>(tapCount);
  std::vector<Real> direct(length + tapCount - 1), inBlocks(direct.size());
  const signal::Transform<Real> transform(std::make_shared<const fft::RealPlan<Real>>(512, isa));
  signal::convolveDirectly<Real>({samples, taps, 0, direct}, isa, {});
  CHECK(signal::convolveInBlocks<Real>({samples, taps, 0, inBlocks}, transform, 513 - tapCount, isa, {}));
  for (size_t k = 0; k < direct.size(); ++k) {
    long double sum = 0;
    for (size_t j = k < length ? 0 : k - length + 1; j < tapCount && j <= k; ++j)
      sum += 1.0L * taps[j] * samples[k - j];
    CHECK(isSmall<Real>(direct[k] - sum, tapCount) && isSmall<Real>(inBlocks[k] - sum, tapCount));
  }
}

}  // namespace

TEST(cosineAndSineTransformsStayInsideTheirMemory) {
  for (size_t n = 2; n < 600; n += 1 + n / 10) {
    for (unsigned form = 0; form < 8; ++form) {
      checkDct<double>(n, n % 3 == 0 ? 1 : 19, {1 + form / 2, form % 2 == 1, false, 1}, isa);
      checkDct<float>(n, n % 3 == 0 ? 1 : 19, {1 + form / 2, form % 2 == 1, false, 1}, isa);
    }
  }
}

TEST(columnsStayInsideTheirMemory) {
  for (const size_t n : {1, 2, 15, 64, 131}) {
    for (const size_t width : {1, 2, 3, 7, 17, 33, 79}) {
      for (const bool isReal : {false, true}) {
        checkColumns<double>(n, isReal, {2, width}, isa);
        checkColumns<float>(n, isReal, {2, width}, isa);
      }
    }
  }
}

TEST(convolutionsStayInsideTheirMemory) {
  for (const size_t length : {1, 130, 1000}) {
    for (const size_t tapCount : {1, 17, 300}) {
      checkConvolution<double>(length, tapCount, isa);
      checkConvolution<float>(length, tapCount, isa);
    }
  }
}
