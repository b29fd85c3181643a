// A minute of audio, beside SciPy, libsoxr and libsamplerate.
import { createRequire } from 'node:module';
import { resample, resamplePoly } from '../../dist/signal/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { compiledPeer, pythonPeer, timedPeer } from '../harness/external.js';
import { timed } from '../harness/timers.js';

/** The part of @alexanderolsen/libsamplerate-js that is timed. */
interface Libsamplerate {
  ConverterType: { SRC_SINC_BEST_QUALITY: number };
  create(channels: number, from: number, to: number, options: object): Promise<{ simple(x: Float32Array): unknown }>;
}

const SECONDS = 60;
const x = randomDoubles(SECONDS * 48_000);

requireDebianPackages('libsoxr-dev');
if (process.env.PYTHON === undefined) requireDebianPackages('python3-scipy');

for (const [up, down] of [
  [1, 3],
  [160, 147],
]) {
  const prepare = (): Pair => ({
    ours: timed((): unknown => resamplePoly(x, up, down)),
    theirs: timedPeer([...pythonPeer('scipy_resample.py'), ...[up, down, x.length].map(String)]),
  });
  await compare({ work: `resamplePoly by ${up}/${down}`, peer: 'SciPy', target: 4, rounds: 5, prepare });
}

const RATES: [from: number, to: number, hasTarget: boolean][] = [
  [44_100, 48_000, true],
  [48_000, 16_000, true],
  [44_100, 16_000, false],
  [44_100, 48_001, false],
];

for (const [from, to, hasTarget] of RATES) {
  const work = `resample, ${from} to ${to} Hz, single`;
  const samples = new Float32Array(x.subarray(0, SECONDS * from));
  const ours = timed((): unknown => resample(samples, { from, to, precision: 'single' }));

  const besideSoxr = (): Pair => {
    const program = compiledPeer('soxr.cpp', ['-lsoxr']);
    return { ours, theirs: timedPeer([program, ...[from, to, samples.length].map(String)]) };
  };
  await compare({ work, peer: 'libsoxr HQ', target: hasTarget ? 1 : undefined, rounds: 5, prepare: besideSoxr });
  if (!hasTarget) continue;

  const besideLibsamplerate = async (): Promise<Pair> => {
    // Loaded late, so that its large heap does not slow the garbage collections of the rows before it.
    const libsamplerate: Libsamplerate = createRequire(import.meta.url)('@alexanderolsen/libsamplerate-js');
    const converterType = libsamplerate.ConverterType.SRC_SINC_BEST_QUALITY;
    const converter = await libsamplerate.create(1, from, to, { converterType });
    return { ours, theirs: timed((): unknown => converter.simple(samples)) };
  };
  await compare({ work, peer: 'libsamplerate', target: 10, rounds: 2, prepare: besideLibsamplerate });
}
