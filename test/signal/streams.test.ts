import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type StftFrames, StftStream, stft, WelchStream, welch } from '../../lib/signal/index.js';
import { coded } from '../support/errors.js';
import { doublesOf, expectIdentical, noise, slice } from './support.js';

function* chunksOf(x: ReturnType<typeof noise>, sizes: number[]) {
  for (let start = 0, turn = 0; start < x.length; turn++) {
    const end = start + sizes[turn % sizes.length];
    const chunk = slice(x, start, end);
    yield chunk;
    start = end;
  }
}

function expectFrames(pieces: StftFrames[], whole: StftFrames) {
  expect(pieces.flatMap(({ times }) => [...times])).toEqual([...whole.times]);
  expectIdentical(Float64Array.from(pieces.flatMap(({ values }) => [...values.data])), whole.values);
  expect(pieces.at(-1)?.frequencies).toEqual(whole.frequencies);
}

const chunkSizes = (max: number) => fc.tuple(fc.nat(max), fc.nat(3), fc.integer({ min: max / 20, max }));

test('WelchStream gives the bits of welch for any chunking', () => {
  const options = fc.constantFrom(
    {},
    { segmentLength: 4096 },
    { maxSegmentLength: 16384 },
    { segmentLength: 999, overlap: 0, fftLength: 8192, detrend: 'linear' as const },
  );
  fc.assert(
    fc.property(
      fc.integer({ min: 4096, max: 80_000 }),
      chunkSizes(40_000),
      options,
      fc.boolean(),
      (length, sizes, chosen, complex) => {
        const x = noise(length, 1, complex);
        const stream = new WelchStream(chosen);
        for (const chunk of chunksOf(x, sizes)) {
          stream.push(chunk);
          doublesOf(chunk).fill(NaN);
        }
        const [streamed, whole] = [stream.finish(), welch(x, chosen)];
        expectIdentical(streamed.power, whole.power);
        expect(streamed.segments).toBe(whole.segments);
      },
    ),
    { numRuns: 30 },
  );
});

test('WelchStream can end just as a group of segments does', () => {
  const x = noise(65536, 1);
  const options = { segmentLength: 256, overlap: 0 };
  const stream = new WelchStream(options);
  stream.push(x);
  expect(stream.finish()).toEqual(welch(x, options));
});

test('StftStream gives the bits of stft for any chunking', () => {
  const size = (max: number) => fc.integer({ min: 1, max });
  const options = fc.oneof(
    fc.tuple(size(40), size(40)).map(([a, b]) => ({ segmentLength: Math.max(a, b), hop: Math.min(a, b) })),
    size(300).map((maxSegmentLength) => ({ maxSegmentLength })),
  );
  fc.assert(
    fc.property(size(200), chunkSizes(60), options, fc.boolean(), (length, sizes, chosen, complex) => {
      const x = noise(length, 1, complex);
      const stream = new StftStream(chosen);
      expectFrames([...[...chunksOf(x, sizes)].map((chunk) => stream.push(chunk)), stream.finish()], stft(x, chosen));
    }),
    { numRuns: 200 },
  );
});

test('both fit a Node pipeline', async () => {
  const x = noise(3000, 1);
  expect(await pipeline(Readable.from(chunksOf(x, [100])), new WelchStream().consume)).toEqual(welch(x));

  const pieces: StftFrames[] = [];
  const sink = new Writable({ objectMode: true, write: (frames, _, done) => done(void pieces.push(frames)) });
  await pipeline(Readable.from(chunksOf(x, [100])), new StftStream().transform, sink);
  expectFrames(pieces, stft(x));
});

test('a pipeline of undecoded bytes fails', async () => {
  const piped = pipeline(Readable.from([Buffer.from('RIFF')]), new WelchStream().consume);
  await expect(piped).rejects.toThrow(coded(TypeError, 'TYPE', 'not raw bytes'));
  await expect(new WelchStream().consume(5 as never)).rejects.toThrow(coded(TypeError, 'TYPE', 'source'));
});

test.each([WelchStream, StftStream])('%o refuses misuse', (Stream) => {
  expect(() => new Stream({ segments: 4 } as never)).toThrow(coded(RangeError, 'RANGE', 'segments'));
  expect(() => new Stream({ overlap: -1 })).toThrow(coded(RangeError, 'RANGE', 'overlap'));
  const stream = new Stream();
  expect(() => stream.finish()).toThrow(coded(RangeError, 'LENGTH', 'empty'));
  stream.push([1, 2, 3]);
  expect(() => stream.push([{ re: 1, im: 1 }])).toThrow(coded(TypeError, 'TYPE', 'real, like those before it'));
  stream.finish();
  expect(() => stream.push([1])).toThrow(coded(TypeError, 'FINISHED'));
  expect(() => stream.finish()).toThrow(coded(TypeError, 'FINISHED'));
});

test('WelchStream refuses a median, a short signal and a bad sample', async () => {
  expect(() => new WelchStream({ average: 'median' as never })).toThrow(coded(RangeError, 'RANGE', 'average'));
  await expect(new WelchStream({ segmentLength: 4 }).consume([[1, 2, 3]])).rejects.toThrow(
    coded(RangeError, 'LENGTH', 'shorter'),
  );
  const chunks = [new Float64Array(70_000), [0, NaN], new Float64Array(999)];
  await expect(new WelchStream().consume(chunks)).rejects.toThrow(coded(RangeError, 'RANGE', 'x[70001]'));
});
