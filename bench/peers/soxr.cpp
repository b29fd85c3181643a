// Times libsoxr at its HQ setting on single-precision noise:  soxr FROM TO SAMPLES ROUND_SECONDS
#include <soxr.h>

#include <algorithm>
#include <cstdlib>
#include <random>
#include <vector>

#include "timing.h"

int main(int, char** arguments) {
  const double from = std::atof(arguments[1]), to = std::atof(arguments[2]);
  std::vector<float> input(std::atol(arguments[3])), output(input.size() * to / from + 1);
  std::minstd_rand random;
  for (float& sample : input) sample = std::uniform_real_distribution<float>(-1, 1)(random);
  const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
  const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
  printSecondsPerCall(std::atof(arguments[4]), [&] {
    // libsoxr is quickest on chunks that stay in the cache; soxr_oneshot would queue the whole signal.
    constexpr size_t kChunk = 8192;
    const soxr_t resampler = soxr_create(from, to, 1, nullptr, nullptr, &quality, &oneThread);
    size_t written = 0, count = 0;
    const auto process = [&](const float* samples, size_t length) {
      if (soxr_process(resampler, samples, length, nullptr, &output[written], output.size() - written, &count))
        std::abort();
      written += count;
    };
    for (size_t first = 0; first < input.size(); first += kChunk)
      process(&input[first], std::min(kChunk, input.size() - first));
    process(nullptr, 0);
    soxr_delete(resampler);
    if (written + 2 < output.size()) std::abort();
  });
}
