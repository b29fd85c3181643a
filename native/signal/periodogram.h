// The Lomb–Scargle periodogram with a floating mean (Zechmeister and Kürster 2009). lib/signal/periodogram-seam.ts
// says what each function computes.
//
// On an even grid of frequencies the fit needs three sums, Σ w·y·e^(iωt), Σ w·e^(iωt) and Σ w·e^(2iωt), and each is a
// non-uniform FFT (Press and Rybicki 1989). The samples are spread over a periodic grid with a Kaiser–Bessel window
// (Jackson et al. 1991), the grid is transformed, and the window's own transform is divided out.
#pragma once

#include <span>

#include "fft/plan.h"
#include "signal/periodogram_kernels.h"

namespace argand::signal::periodogram {

inline constexpr double kUnresolved = -1;

// The plan has at least 2·kReach points, and at least two for each power.
void onGrid(const Observations&, double first, double step, const fft::ComplexPlan<double>&, std::span<double> power,
            Isa, const Executor&);

void directly(const Observations&, const double* frequencies, double span, std::span<double> power, Isa,
              const Executor&);

}  // namespace argand::signal::periodogram
