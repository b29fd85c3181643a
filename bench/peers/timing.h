// One round of a compiled peer, measured as bench/harness/timers.ts measures argand.
#pragma once

#include <chrono>
#include <cstdio>

// Prints the seconds per call, from the first run of calls that lasts at least `roundSeconds`.
template <class Call>
void printSecondsPerCall(double roundSeconds, const Call& call) {
  call();
  for (long calls = 1;; calls *= 2) {
    const auto start = std::chrono::steady_clock::now();
    for (long count = 0; count < calls; ++count) call();
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (seconds >= roundSeconds) return static_cast<void>(std::printf("%.6e\n", seconds / calls));
  }
}
