// The sums of weighted overlap-add (Crochiere, 1980).
#include <algorithm>

#include "signal/segments.h"

namespace argand::signal {

// Each task owns a range of samples, and inverts every frame that reaches it, so no two write to one place. A frame on
// a boundary is inverted twice; ranges of 16 segments keep that rare.
void overlapAdd(const Framing<double>& framing, std::span<const double> spectra, std::span<double> out, Isa isa,
                const Executor& executor) {
  const KernelTable& kernels = kernelsFor(isa);
  const size_t parts = framing.transform.parts(), rowLength = 2 * framing.transform.bins();
  const size_t frames = spectra.size() / rowLength, length = out.size() / parts, segmentLength = framing.window.size();
  const size_t size = std::max(4 * fft::kTaskPoints, 16 * segmentLength), tasks = piecesOf(size, length);

  Workshop(framing.transform, 1, tasks, executor).run({0, tasks}, [&](size_t task, const Workspace<double>& workspace) {
    const fft::Range owned{task * size, std::min((task + 1) * size, length)};
    const size_t position = owned.begin + framing.lead;
    const size_t firstFrame = position < segmentLength ? 0 : (position - segmentLength) / framing.hop + 1;
    const size_t endFrame = std::min(frames, piecesOf(framing.hop, owned.end + framing.lead));
    double* const samples = workspace.buffer(0);
    for (size_t frame = firstFrame; frame < endFrame; ++frame) {
      const auto shared = framing.overlap(frame, owned);
      std::copy_n(&spectra[frame * rowLength], rowLength, samples);
      workspace.inverse(samples, samples);
      kernels.addWeighted(samples + shared.inSegment * parts, &framing.window[shared.inSegment], shared.length, parts,
                          &out[shared.inSignal * parts]);
    }
  });
}

}  // namespace argand::signal
