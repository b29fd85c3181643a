import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, type MockInstance, test, vi } from 'vitest';
import { OTHER_NAMES } from '../../lib/backend/foreign-options.js';
import { optionWarning } from '../../lib/backend/option-advice.js';
import * as argand from '../../lib/index.js';

const x = Array.from({ length: 64 }, (_, k) => Math.sin(k));
let emitted: MockInstance;
beforeEach(() => {
  emitted = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});
afterEach(() => emitted.mockRestore());

const warnings = () => emitted.mock.calls.filter(([, { code }]) => code === 'ARGAND_OPTION').map(([text]) => text);

test('foreign options change nothing, and give one warning that names ours', () => {
  for (let call = 0; call < 3; call++) expect(argand.welch(x, { fs: 50, nperseg: 20 })).toEqual(argand.welch(x));
  expect(warnings()).toEqual([expect.stringMatching(/"fs": use "sampleRate".*"nperseg": use "segmentLength"/)]);
});

const vector = new argand.PrimeField(17n).vector([1, 2, 3, 4]);

test.each([
  [() => argand.ntt(vector, { bitReversed: true }), 'natural order'],
  [() => argand.intt(vector, { omega: 4n }), '"root"'],
  [() => vector.toBytes({ isLE: false }), '"endian"'],
  [() => argand.fft(x, { NFFT: 128 }), '"n"'],
  [() => argand.fftAsync(x, { on_progress() {} }), '"onProgress"'],
  [() => argand.stft(x, { n_fft: 16 }), '"fftLength"'],
  [() => argand.stft(x, { hop_length: 4 }), '"hop"'],
  [() => argand.spectrogram(x, { sampelRate: 4 }), '"sampleRate"'],
  [() => argand.fftFrequencies(4, { d: 0.1 }), '"sampleRate", which is its reciprocal'],
  [() => argand.findPeaks(x, { MinPeakHeight: 0 }), '"minHeight"'],
  [() => argand.roots([1, 1], { maxiter: 9 }), '"maxIterations"'],
  [() => argand.Polynomial.from([1, 1]).roots({ tolerence: 1e-3 }), '"tolerance"'],
  [() => argand.integrate(Math.sin, 0, 1, { epsrel: 1e-3 }), '"tolerance"'],
])('%s warns once of %s', async (call, advice) => {
  await call();
  expect(warnings()).toEqual([expect.stringContaining(advice)]);
});

test("a program's own data, our results and objects that serve two libraries give no warning", () => {
  const shared = { sampleRate: 8, segmentLength: 16, overlap: 4, scaling: 'density', tag: 'left', id: 7 };
  const spectrum = argand.welch(x, shared);
  argand.amplitudeSpectrum(x, shared);
  argand.fft(x, shared);
  argand.spectralPeaks(spectrum, shared);
  argand.spectrogram(x, { ...spectrum, segments: undefined });
  argand.csd(x, x, { fs: 8, sampleRate: 8 });
  expect(warnings()).toEqual([]);
});

test('a key is shown as text, and endless new keys are not all remembered', () => {
  expect(optionWarning('a', 'window\u001b', { 'window\u001b': 1 }, ['window'])).toContain('"window\\u001b"');
  for (let k = 0; k < 1000; k++) optionWarning('b', `key${k}`, { [`key${k}`]: 1 }, ['window']);
  expect(optionWarning('b', 'win', { win: 1 }, ['window'])).toBeUndefined();
});

// This reads the sources, so one back end is enough.
test.runIf(process.env.ARGAND_BACKEND === 'typescript')('every option that a function checks is in the table', () => {
  const sources = readdirSync('lib', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const lists = sources.flatMap((path) => [
    ...readFileSync(`lib/${path}`, 'utf8').matchAll(/(?:checkOptionNames\([^[;]*|_OPTIONS = )\[([^\]]*)\]/g),
  ]);
  const names = new Set(lists.flatMap(([, list]) => [...list.matchAll(/'(\w+)'/g)].map(([, name]) => name)));
  expect(names).toContain('segmentLength');
  expect([...names].filter((name) => !Object.hasOwn(OTHER_NAMES, name))).toEqual([]);
});
