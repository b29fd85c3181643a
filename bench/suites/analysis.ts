// Periodograms beside SciPy and Astropy, and mel bands beside meyda.
import { createRequire } from 'node:module';
import { lombScargle, melSpectrogram } from '../../dist/signal/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { pythonPeer, timedPeer } from '../harness/external.js';
import { timed } from '../harness/timers.js';

interface Meyda {
  extract(feature: string, frame: Float32Array): unknown;
}

const length = 10_000;
const [times, values] = [randomDoubles(length, 1).sort(), randomDoubles(length, 2)];
// Five to the width of a peak, from the start of the default grid.
const frequencies = times.map((_: number, index: number): number => 0.05 + 0.1 * index);

const peers = [
  ['SciPy', 1, 300],
  ['Astropy', 3, 1],
] as const;

requireDebianPackages('python3-scipy', 'python3-astropy');
for (const [peer, rounds, target] of peers) {
  const prepare = async (): Promise<Pair> => {
    const ours = timed((): unknown => lombScargle(times, values, { frequencies }));
    // SciPy is so slow that it gets one round, which must not be the one that warms argand up.
    for (let round = 0; round < 3; round++) await ours();
    return { ours, theirs: timedPeer([...pythonPeer('lomb_scargle.py'), peer.toLowerCase(), String(length)]) };
  };
  await compare({ work: 'lombScargle, 10^4 at 10^4 frequencies', peer, target, rounds, prepare });
}

const HOP = 512;
const sampleRate = 48_000;
const x = Float32Array.from(randomDoubles(60 * sampleRate));

/** meyda's mel bands of every whole frame of `x`. */
function meydaBands(fftLength: number, bands: number): () => unknown {
  const meyda: Meyda = createRequire(import.meta.url)('meyda');
  Object.assign(meyda, { sampleRate, bufferSize: fftLength, melBands: bands });
  const length = 1 + Math.floor((x.length - fftLength) / HOP);
  return (): unknown =>
    Array.from({ length }, (_: unknown, frame: number): unknown =>
      meyda.extract('melBands', x.subarray(frame * HOP, frame * HOP + fftLength)),
    );
}

// The defaults of librosa, and those of meyda.
for (const [fftLength, bands] of [
  [2048, 128],
  [512, 26],
]) {
  const options = { sampleRate, fftLength, hop: HOP, bands, padding: 'none' } as const;
  const prepare = (): Pair => ({
    ours: timed((): unknown => melSpectrogram(x, options)),
    theirs: timed(meydaBands(fftLength, bands)),
  });
  await compare({
    work: `melSpectrogram, ${fftLength} by ${bands} bands`,
    peer: 'meyda',
    target: 20,
    rounds: 2,
    prepare,
  });
}
