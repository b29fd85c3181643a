// Times gsl_poly_complex_solve on every row of a file:  gsl-roots FILE_OF_ASCENDING_DOUBLES DEGREE ROUND_SECONDS
#include <gsl/gsl_poly.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <vector>

#include "timing.h"

int main(int, char** arguments) {
  std::vector<double> coefficients(std::filesystem::file_size(arguments[1]) / sizeof(double));
  std::ifstream(arguments[1], std::ios::binary)
      .read(reinterpret_cast<char*>(coefficients.data()), coefficients.size() * sizeof(double));
  const size_t width = std::atoi(arguments[2]) + 1;
  std::vector<double> roots(2 * coefficients.size());
  gsl_poly_complex_workspace* workspace = gsl_poly_complex_workspace_alloc(width);
  printSecondsPerCall(std::atof(arguments[3]), [&] {
    for (size_t first = 0; first < coefficients.size(); first += width) {
      gsl_poly_complex_solve(&coefficients[first], width, workspace, &roots[2 * first]);
    }
  });
  gsl_poly_complex_workspace_free(workspace);
}
