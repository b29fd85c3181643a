// fftw complex|real N WISDOM_FILE ROUND_SECONDS: one round of a forward transform, out of place, planned with
// FFTW_MEASURE. The file keeps plans from one round to the next.
#include <fftw3.h>

#include <cstdlib>
#include <random>
#include <string>

#include "timing.h"

int main(int, char** arguments) {
  const bool real = arguments[1] == std::string("real");
  const int n = std::atoi(arguments[2]);
  double* input = fftw_alloc_real(2 * size_t(n));
  fftw_complex* output = fftw_alloc_complex(n);

  fftw_import_wisdom_from_filename(arguments[3]);
  const fftw_plan plan =
      real ? fftw_plan_dft_r2c_1d(n, input, output, FFTW_MEASURE)
           : fftw_plan_dft_1d(n, reinterpret_cast<fftw_complex*>(input), output, FFTW_FORWARD, FFTW_MEASURE);
  fftw_export_wisdom_to_filename(arguments[3]);

  std::mt19937_64 random(1);
  for (size_t j = 0; j < 2 * size_t(n); ++j) input[j] = std::uniform_real_distribution(-1.0, 1.0)(random);
  printSecondsPerCall(std::atof(arguments[4]), [&] { fftw_execute(plan); });
}
