// Does to this thread what an audio engine, or a library built with -ffast-math, does.
#pragma once

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

static inline void flushSubnormals(int on) {
#ifdef __x86_64__
  const unsigned ftzAndDaz = 0x8040;
  _mm_setcsr(on ? _mm_getcsr() | ftzAndDaz : _mm_getcsr() & ~ftzAndDaz);
#else
  const unsigned long long fz = 1 << 24;
  unsigned long long fpcr;
  __asm__ volatile("mrs %0, fpcr" : "=r"(fpcr));
  __asm__ volatile("msr fpcr, %0" : : "r"(on ? fpcr | fz : fpcr & ~fz));
#endif
}
