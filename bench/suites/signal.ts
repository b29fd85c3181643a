// A minute of 48 kHz audio, beside SciPy with the same parameters.
import { convolve, istft, spectrogram, stft, welch } from '../../dist/signal/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { pythonPeer, timedPeer } from '../harness/external.js';
import { timed } from '../harness/timers.js';

const sampleRate = 48_000;
const x = randomDoubles(60 * sampleRate);
const taps = randomDoubles(4097, 2);
const frames = { sampleRate, segmentLength: 1024, hop: 256 };
const transform = stft(x, frames);

const rows: [work: string, theirs: string, ours: () => unknown, target?: number][] = [
  ['welch, segment 4096', 'welch', (): unknown => welch(x, { sampleRate, segmentLength: 4096 }), 6],
  ['stft, segment 1024, hop 256', 'stft', (): unknown => stft(x, frames), 2],
  ['convolve, 4097 taps', 'oaconvolve', (): unknown => convolve(x, taps), 4],
  ['convolve, 31 taps', 'convolve', (): unknown => convolve(x, taps.subarray(0, 31))],
  ['istft, segment 1024, hop 256', 'istft', (): unknown => istft(transform)],
  ['spectrogram, segment 1024', 'spectrogram', (): unknown => spectrogram(x, { sampleRate, segmentLength: 1024 })],
];

requireDebianPackages('python3-scipy');
for (const [work, theirs, ours, target] of rows) {
  const command = [...pythonPeer('scipy_signal.py'), theirs, String(x.length)];
  const prepare = (): Pair => ({ ours: timed(ours), theirs: timedPeer(command) });
  await compare({ work, peer: 'SciPy', target, rounds: 5, prepare });
}
