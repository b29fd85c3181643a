// fftw single|double complex|real|dct SHAPE BATCH WISDOM_FOLDER ROUND_SECONDS: one round of a forward transform, out of
// place, planned with FFTW_MEASURE. SHAPE is a length, or sides such as 64x64. The folder keeps plans between rounds.
// With no arguments, it prints the versions of the libraries for doubles and for floats.
#include <fftw3.h>

#include <cstdlib>
#include <random>
#include <sstream>
#include <string>
#include <tuple>
#include <vector>

#include "timing.h"

// FFTW's function of this name for the precision `Real`.
#define FFTW(name) std::get<sizeof(Real) == sizeof(float)>(std::tie(fftw_##name, fftwf_##name))

template <class Real>
void measure(const std::string& work, const std::vector<int>& shape, int batch, const std::string& folder,
             double seconds) {
  const int rank = shape.size();
  int n = 1;
  for (const int side : shape) n *= side;
  const int bins = n / shape.back() * (shape.back() / 2 + 1);
  const size_t size = 2 * size_t(n) * batch;
  Real* const input = FFTW(alloc_real)(size);
  const auto output = FFTW(alloc_complex)(size / 2);
  const std::vector<fftw_r2r_kind> kinds(rank, FFTW_REDFT10);

  const std::string wisdom = folder + "/" + FFTW(version) + "." + std::to_string(8 * sizeof(Real)) + ".wisdom";
  FFTW(import_wisdom_from_filename)(wisdom.c_str());
  const auto plan = [&] {
    if (work == "real")
      return FFTW(plan_many_dft_r2c)(rank, shape.data(), batch, input, nullptr, 1, n, output, nullptr, 1, bins,
                                     FFTW_MEASURE);
    if (work == "dct")
      return FFTW(plan_many_r2r)(rank, shape.data(), batch, input, nullptr, 1, n, *output, nullptr, 1, n, kinds.data(),
                                 FFTW_MEASURE);
    return FFTW(plan_many_dft)(rank, shape.data(), batch, reinterpret_cast<Real(*)[2]>(input), nullptr, 1, n, output,
                               nullptr, 1, n, FFTW_FORWARD, FFTW_MEASURE);
  }();
  FFTW(export_wisdom_to_filename)(wisdom.c_str());

  std::mt19937_64 random(1);
  for (size_t j = 0; j < size; ++j) input[j] = std::uniform_real_distribution(-1.0, 1.0)(random);
  printSecondsPerCall(seconds, [&] { FFTW(execute)(plan); });
}

int main(int count, char** arguments) {
  if (count == 1) return std::printf("%s for doubles, %s for floats\n", fftw_version, fftwf_version) < 0;
  std::vector<int> shape;
  std::istringstream sides(arguments[3]);
  for (std::string side; std::getline(sides, side, 'x');) shape.push_back(std::stoi(side));
  const auto run = arguments[1] == std::string("single") ? measure<float> : measure<double>;
  run(arguments[2], shape, std::atoi(arguments[4]), arguments[5], std::atof(arguments[6]));
}
