// The instruction sets, and the choice among a module's kernel tables.
#pragma once

namespace argand {

// The sets of this architecture. Each includes the ones before it.
#if defined(__x86_64__)
enum class Isa { baseline, avx2, avx512, avx512ifma };
#elif defined(__aarch64__)
enum class Isa { baseline, neon };
#else
enum class Isa { baseline };
#endif

// The best set that the processor has and whose registers the operating system saves.
Isa bestIsa();

const char* nameOf(Isa isa);

}  // namespace argand

// In a module's namespace: declares the table `kernels` that its kernels.cpp defines once per set, and
// `kernelsFor(Isa)`, which picks one. `top` names the set whose table serves a processor with IFMA.
#if defined(__x86_64__)
#define ARGAND_DECLARE_KERNELS(Table, top)                                                         \
  ARGAND_DECLARE_TABLE(Table, baseline)                                                            \
  ARGAND_DECLARE_TABLE(Table, avx2)                                                                \
  ARGAND_DECLARE_TABLE(Table, avx512)                                                              \
  ARGAND_DECLARE_TABLE(Table, top)                                                                 \
  inline const Table& kernelsFor(Isa isa) {                                                        \
    const Table* tables[] = {&baseline::kernels, &avx2::kernels, &avx512::kernels, &top::kernels}; \
    return *tables[static_cast<int>(isa)];                                                         \
  }
#elif defined(__aarch64__)
#define ARGAND_DECLARE_KERNELS(Table, top) \
  ARGAND_DECLARE_TABLE(Table, baseline)    \
  ARGAND_DECLARE_TABLE(Table, neon)        \
  inline const Table& kernelsFor(Isa isa) { return isa == Isa::neon ? neon::kernels : baseline::kernels; }
#else
#define ARGAND_DECLARE_KERNELS(Table, top) \
  ARGAND_DECLARE_TABLE(Table, baseline)    \
  inline const Table& kernelsFor(Isa) { return baseline::kernels; }
#endif

#define ARGAND_DECLARE_TABLE(Table, set) \
  namespace set {                        \
  extern const Table kernels;            \
  }
