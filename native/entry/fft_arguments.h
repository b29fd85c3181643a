// What the entry points of fft.cpp and fftn.cpp share.
#pragma once

#include "entry/call.h"
#include "fft/plan.h"

namespace argand::entry {

inline size_t lengthAt(const Call& call, size_t index) { return call.integer(index, "n", 1, fft::kMaxLength); }

ARGAND_INLINE fft::Sense senseAt(const Call& call, size_t index) {
  return {call.boolean(index, "inverse"), call.number(index + 1, "scale")};
}

// How many transforms of `pitch` numbers an array holds.
inline size_t rowsIn(const Call& call, size_t length, size_t pitch) {
  if (length == pitch) return 1;
  call.require(length > 0 && length % pitch == 0, "the data must hold a whole number of transforms");
  return length / pitch;
}

}  // namespace argand::entry
