// Sums over a range, a register at a time.
#pragma once

#include "signal/pointwise.h"

namespace argand::signal::ARGAND_ISA {

template <class Number, size_t kCount>
struct Terms {
  Number of[kCount];
};

// kCount sums at once, over the indices below `length`. termsAt(Lanes(), index) gives the Terms<Lanes, kCount> there.
template <class Real, size_t kCount, class TermsAt>
ARGAND_INLINE Terms<Real, kCount> sumsOver(size_t length, const TermsAt& termsAt) {
  Terms<Widest<Real>, kCount> wide{};
  Terms<Real, kCount> sums{};
  acrossPacks<Real>({0, length}, [&]<class Lanes>(Lanes lanes, size_t index) ARGAND_INLINE_LAMBDA {
    const Terms<Lanes, kCount> terms = termsAt(lanes, index);
    for (size_t sum = 0; sum < kCount; ++sum) {
      if constexpr (Lanes::kWidth > 1)
        wide.of[sum] = wide.of[sum] + terms.of[sum];
      else
        sums.of[sum] += terms.of[sum].raw;
    }
  });
  for (size_t sum = 0; sum < kCount; ++sum) sums.of[sum] += sumOfLanes(wide.of[sum]);
  return sums;
}

}  // namespace argand::signal::ARGAND_ISA
