// Our error bounds assume IEEE 754's defaults: rounding to nearest, gradual underflow and no traps. A host may have
// changed them for a whole thread. Audio code flushes subnormals to zero, and so does loading a library that was built
// with -ffast-math.
#pragma once

#include <cstdint>

#include "runtime/inline.h"

namespace argand {

// Gives this thread the default floating-point mode while it lives, and then restores the host's. If the mode is
// already right, it costs one read of a register.
class DefaultFloatMode {
 public:
  ARGAND_INLINE DefaultFloatMode() : saved_(read()) {
    if (differs()) write(kDefault);
  }
  ARGAND_INLINE ~DefaultFloatMode() {
    if (differs()) write(saved_);
  }
  DefaultFloatMode(const DefaultFloatMode&) = delete;
  DefaultFloatMode& operator=(const DefaultFloatMode&) = delete;

 private:
#if defined(__x86_64__)
  // MXCSR. Its low six bits only record past exceptions.
  using Word = uint32_t;
  static constexpr Word kDefault = 0x1f80, kControlBits = 0xffc0;
  ARGAND_INLINE static Word read() {
    Word word;
    asm volatile("stmxcsr %0" : "=m"(word));
    return word;
  }
  ARGAND_INLINE static void write(Word word) { asm volatile("ldmxcsr %0" : : "m"(word) : "memory"); }
#elif defined(__aarch64__)
  // FPCR, which holds only controls.
  using Word = uint64_t;
  static constexpr Word kDefault = 0, kControlBits = ~Word{0};
  ARGAND_INLINE static Word read() {
    Word word;
    asm volatile("mrs %0, fpcr" : "=r"(word));
    return word;
  }
  ARGAND_INLINE static void write(Word word) { asm volatile("msr fpcr, %0" : : "r"(word) : "memory"); }
#else
  // WebAssembly has only the default mode. Other processors keep the host's.
  using Word = uint32_t;
  static constexpr Word kDefault = 0, kControlBits = 0;
  ARGAND_INLINE static Word read() { return 0; }
  ARGAND_INLINE static void write(Word) {}
#endif

  ARGAND_INLINE bool differs() const { return (saved_ & kControlBits) != kDefault; }

  const Word saved_;
};

}  // namespace argand
