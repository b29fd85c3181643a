#pragma once

// Inlines a function everywhere, so that no copy of it is emitted. A header that both portable code and kernels
// include must define nothing else: of several copies the linker keeps any one, and it may be the AVX-512 one.
#define ARGAND_INLINE [[gnu::always_inline]] inline

// The same for a lambda; it follows the parameter list. AddressSanitizer checks every access in every unrolled copy of
// a loop's body, which takes minutes to compile, so there a lambda stays a function.
#ifdef __SANITIZE_ADDRESS__
#define ARGAND_INLINE_LAMBDA
#else
#define ARGAND_INLINE_LAMBDA __attribute__((always_inline))
#endif
