// The loops over the segments of a signal. lib/signal/seam.ts says what each computes.
#pragma once

#include <algorithm>
#include <span>

#include "signal/kernels.h"
#include "signal/transform.h"

namespace argand::signal {

enum class Measure { transform, power, cross };
enum class Reduction { each, sum, median };

// Segment s has window.size() samples, and starts at sample s·hop − lead.
template <class Real>
struct Framing {
  Transform<Real> transform;
  std::span<const Real> window;
  size_t hop, lead;

  // The samples that a segment shares with a range of the signal: from where in each, and how many.
  struct Overlap {
    size_t inSegment, inSignal, length;
  };
  Overlap overlap(size_t segment, fft::Range samples) const {
    const size_t start = segment * hop;
    const size_t begin = std::max(start, samples.begin + lead);
    const size_t end = std::min(start + window.size(), samples.end + lead);
    return begin < end ? Overlap{begin - start, begin - lead, end - begin} : Overlap{0, 0, 0};
  }
};

template <class Real>
struct Analysis {
  Framing<Real> framing;
  std::span<const Real> x, y;
  size_t count, group;
  Detrend detrend;
  Measure measure;
  Reduction reduction;

  size_t rowLength() const { return framing.transform.bins() * (measure == Measure::power ? 1 : 2); }
  size_t outputLength() const { return rowLength() * (reduction == Reduction::each ? count : 1); }
};

// `out` has outputLength() numbers.
template <class Real>
void analyze(const Analysis<Real>&, Real* out, Isa, const Executor&);

void overlapAdd(const Framing<double>&, std::span<const double> spectra, std::span<double> out, Isa, const Executor&);

}  // namespace argand::signal
