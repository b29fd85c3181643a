#include "fft/in_registers.h"

namespace argand::fft::ARGAND_ISA {
namespace {

// In WebAssembly the call outlasts so short a transform, so these kernels would only add to the download.
#ifdef __wasm__
constexpr size_t kMostRows = 0;
#else
constexpr size_t kMostRows = 16;
#endif

template <class Lanes, size_t kRows>
constexpr auto singleKernels() {
  using Single = typename ShortKernels<typename Lanes::Real>::Single;
  if constexpr (Lanes::kWidth == 1 || kRows > kMostRows) {
    return Single{};
  } else {
    using Kernel = InRegisters<Lanes, kRows>;
    return Single{kRows * Lanes::kWidth,
                  {{Kernel::template run<false, false>, Kernel::template run<false, true>},
                   {Kernel::template run<true, false>, Kernel::template run<true, true>}}};
  }
}

template <class Lanes, size_t N>
constexpr auto rowKernel() {
  using Rows = typename ShortKernels<typename Lanes::Real>::Rows;
  if constexpr (N >= Lanes::kWidth * Lanes::kWidth)
    return Rows{};
  else
    return Rows{N, RowsInRegisters<Lanes, N>::run};
}

template <class Lanes, size_t N>
constexpr auto realRowKernel() {
  using RealRows = typename ShortKernels<typename Lanes::Real>::RealRows;
  if constexpr (Lanes::kWidth == 1 || Lanes::kWidth > N)
    return RealRows{};
  else
    return RealRows{N, realRowsInRegisters<Lanes, N>};
}

template <class Real, class Lanes = simd::Widest<Real>>
constexpr ShortKernels<Real> kShortKernels = {
    .singles = {singleKernels<Lanes, Lanes::kWidth>(), singleKernels<Lanes, 2 * Lanes::kWidth>()},
    .rows = {rowKernel<Lanes, 8>(), rowKernel<Lanes, 16>(), rowKernel<Lanes, 32>(), rowKernel<Lanes, 64>(),
             rowKernel<Lanes, 128>()},
    .realRows = realRowKernel<Lanes, 8>(),
};

}  // namespace

extern const ShortKernels<double> shortDoubles = kShortKernels<double>;
extern const ShortKernels<float> shortFloats = kShortKernels<float>;

}  // namespace argand::fft::ARGAND_ISA
