// What the entry points of the signal module share.
#pragma once

#include "entry/module.h"

namespace argand::entry {

// The type of the first argument, which is usually the output, sets the precision of a call.
template <auto inSingle, auto inDouble>
auto byPrecision(const Call& call) {
  return call.isArrayOf<float>(0) ? inSingle(call) : inDouble(call);
}

// Adds the entry points of signal_filters.cpp.
void addFilters(Exports);

// Adds the entry points of signal_analysis.cpp.
void addAnalyses(Exports);

}  // namespace argand::entry
