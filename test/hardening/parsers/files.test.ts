// Files of every format: generated whole, then mutated, and read in chunks of random sizes.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readSignal, SignalDecoder } from '../../../lib/io/index.js';
import { read } from '../../io/support.js';
import { aiff, json, npy, raw, sigmf, table, wav } from './files.js';
import { type Dice, fuzz, unlessRefused } from './fuzz.js';

const latin1 = (pieces: string[]) => pieces.map((piece) => Buffer.from(piece, 'latin1'));
const BINARY = [
  '\0',
  '\x01',
  '\x03',
  '\x7f',
  '\x80',
  '\xff',
  '\0\0\0\0',
  '\xff\xff\xff\xff',
  '\xff\xff\xff\x7f',
  '\xf0\x7f',
];
const WORDS = [
  'NaN',
  '1e999',
  '#N/A',
  '""',
  '\r\n',
  '\n\n',
  'sep=;\n',
  '2024-01-31',
  '12:00',
  '\xef\xbb\xbf',
  '\xe2\x88',
];

const FORMATS = {
  'a WAV file': { make: wav, pieces: latin1([...BINARY, 'data', 'fmt ', 'ds64', 'RIFX', '\x06', '\x07']) },
  'a .npy file': {
    make: npy,
    pieces: latin1([...BINARY, ...'0129(),', '999999999', '9'.repeat(400), 'True', 'c16', 'f2']),
  },
  'an AIFF file': { make: aiff, pieces: latin1([...BINARY, 'COMM', 'SSND', 'ulaw', 'alaw', 'raw ']) },
  'a raw file': { make: raw, pieces: latin1(BINARY) },
  'a SigMF archive': { make: sigmf, pieces: latin1([...BINARY, ...'x079{}",:', '-1', '1e999', 'null']) },
  'a JSON array': { make: json, pieces: latin1([...'[]{}",:\\-e09 ', 'null', 'true', ...WORDS]) },
  'a table': { make: table, pieces: latin1([...'",;.\t |#-e09x\n\r\0\x1a\xff', ...WORDS]) },
};

function readInRandomChunks(dice: Dice, bytes: Uint8Array, options) {
  const decoder = new SignalDecoder(options);
  const longest = dice.pick([1, 7, 100]) + (bytes.length >> 7);
  const chunks = [];
  for (let start = 0; start < bytes.length; ) {
    const chunk = bytes.slice(start, start + dice.between(0, longest));
    chunks.push(decoder.push(chunk));
    start += chunk.length;
    chunk.fill(0xff);
  }
  chunks.push(decoder.finish());
  return { ...decoder.info, values: chunks.flatMap((samples) => [...(samples.data ?? samples)]) };
}

function expectSound(dice: Dice, bytes: Uint8Array, options) {
  dice.input = bytes;
  const before = process.memoryUsage().arrayBuffers;
  const whole = unlessRefused(() => read(bytes, options));
  // Whatever a header claims, memory follows the bytes that have come.
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 20 + 64 * bytes.length);
  expect(unlessRefused(() => readInRandomChunks(dice, bytes, options))).toEqual(whole);
  if (whole === undefined) return;
  expect(whole.values.length).toBeLessThanOrEqual(bytes.length);
  expect([...whole.values, whole.startTime, whole.columns].every(Number.isFinite)).toBe(true);
  expect(whole.sampleRate === undefined || (whole.sampleRate > 0 && whole.sampleRate < Infinity)).toBe(true);
  expect(whole.warnings.join()).not.toMatch(/\p{Cc}/u);
}

for (const [name, { make, pieces }] of Object.entries(FORMATS)) {
  describe(name, () => {
    it('reads as what it was made from, whole or in chunks', () => {
      fuzz(100, (dice) => {
        const { bytes, options, expected } = make(dice);
        dice.input = bytes;
        expect(read(bytes, options)).toMatchObject(expected);
        expect(readInRandomChunks(dice, bytes, options)).toMatchObject(expected);
      });
    });

    it('is refused once mutated, or gives finite samples, the same in any chunks and in little memory', () => {
      fuzz(400, (dice) => {
        const { bytes, options } = make(dice);
        // Half of the time, only the header is touched.
        const cut = dice.chance(0.5) ? Math.min(bytes.length, 80) : bytes.length;
        const mutant = Uint8Array.from([...dice.mutated(bytes.subarray(0, cut), pieces), ...bytes.subarray(cut)]);
        expectSound(
          dice,
          mutant,
          dice.pick([
            options,
            options,
            {},
            { complex: true },
            { sampleRate: 2 },
            { row: 2 },
            { allowTruncated: true },
            { uneven: 'keep' },
          ]),
        );
      });
    });
  });
}

describe('a table too long to be held whole', () => {
  it('reads the same in any chunks, when it is mutated near its end', () => {
    fuzz(3, (dice) => {
      const { bytes, options } = table(dice, 8000);
      expectSound(dice, Uint8Array.from(dice.mutated(bytes, FORMATS['a table'].pieces, bytes.length - 200)), options);
    });
  });
});

describe('gzip', () => {
  it('gives the file that went in, or is refused once mutated', async () => {
    const cases = [];
    fuzz(100, (dice) => {
      const { bytes, options, expected } = dice.pick([wav, aiff, json, table])(dice);
      const packed = gzipSync(bytes);
      const mutant = Uint8Array.from(dice.mutated(packed, latin1(BINARY), 4));
      cases.push({ packed, mutant, options, values: expected.values });
    });
    for (const { packed, mutant, options, values } of cases) {
      expect([...(await readSignal(packed, options)).samples]).toEqual(values);
      const outcome = await readSignal(mutant, options).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.code).toMatch(/^ERR_ARGAND_/);
      else expect([...outcome.samples]).toEqual(values);
    }
  });
});
