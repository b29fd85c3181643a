#include "runtime/isa.h"

#include <cstdint>

#ifdef __x86_64__
#include <cpuid.h>
#endif

namespace argand {

#if defined(__x86_64__)
namespace {

constexpr uint32_t kYmmState = 0x06;
constexpr uint32_t kZmmState = 0xe6;

// macOS reports that state only to a thread that has already used it, so two Workers could choose different sets.
// Before 12.2 it can also lose the mask registers on a signal.
#ifdef __APPLE__
constexpr bool kSystemSuitsAvx512 = false;
#else
constexpr bool kSystemSuitsAvx512 = true;
#endif

bool hasAll(uint32_t bits, uint32_t wanted) { return (bits & wanted) == wanted; }

uint32_t savedRegisterState() {
  uint32_t low, high;
  asm volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}

}  // namespace

Isa bestIsa() {
  unsigned a, b, c, d;
  // xgetbv faults without OSXSAVE, so that test comes first.
  if (!__get_cpuid(1, &a, &b, &c, &d) || !hasAll(c, bit_OSXSAVE | bit_AVX | bit_FMA)) return Isa::baseline;
  const uint32_t saved = savedRegisterState();
  if (!hasAll(saved, kYmmState) || !__get_cpuid_count(7, 0, &a, &b, &c, &d)) return Isa::baseline;
  if (!hasAll(b, bit_AVX2 | bit_BMI2)) return Isa::baseline;
  if (!kSystemSuitsAvx512 || !hasAll(saved, kZmmState)) return Isa::avx2;
  if (!hasAll(b, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL)) return Isa::avx2;
  return hasAll(b, bit_AVX512IFMA) ? Isa::avx512ifma : Isa::avx512;
}

const char* nameOf(Isa isa) {
  constexpr const char* kNames[] = {"baseline", "avx2", "avx512", "avx512ifma"};
  return kNames[static_cast<int>(isa)];
}
#elif defined(__aarch64__)
Isa bestIsa() { return Isa::neon; }

const char* nameOf(Isa isa) { return isa == Isa::neon ? "neon" : "baseline"; }
#else
Isa bestIsa() { return Isa::baseline; }

const char* nameOf(Isa) { return "baseline"; }
#endif

}  // namespace argand
