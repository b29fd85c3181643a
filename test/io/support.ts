import { readFileSync } from 'node:fs';
import { decodeSignal, type ReadOptions, SignalDecoder } from '../../lib/io/index.js';

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** What fixtures/generate.sh puts in a channel, counted from 1. */
export const channel = (number: number) =>
  Array.from({ length: 25 }, (_, frame) => (((7 * frame + 31 * (number - 1)) % 101) - 50) / 64);

export const interleave = (re: number[], im: number[]) => re.flatMap((value, index) => [value, im[index]]);

const doubles = (samples) => Array.from<number>(samples.data ?? samples);

/** A file's info, with its samples as a plain array of doubles. */
export function read(file: string | Uint8Array, options?: ReadOptions) {
  const { samples, ...info } = decodeSignal(typeof file === 'string' ? Buffer.from(file) : file, options);
  return { ...info, values: doubles(samples) };
}

/** A tone of eight samples to a cycle, with three decimals. */
export const wave = (row: number) => Number(Math.sin((Math.PI * row) / 4 + 0.3).toFixed(3));

export const range = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Lines of text under `head`. */
export const lines = (head: string, make: (row: number) => unknown, count = 96) =>
  `${head}\n${range(count, make).join('\n')}\n`;

/** The same, pushed in chunks of `size` through one buffer that is then spoilt. */
export function readInChunks(file: Uint8Array, size: number, options?: ReadOptions) {
  const decoder = new SignalDecoder(options);
  const chunks: number[][] = [];
  for (let start = 0; start < file.length; start += size) {
    const chunk = Uint8Array.from(file.subarray(start, start + size));
    chunks.push(doubles(decoder.push(chunk)));
    chunk.fill(0xff);
  }
  chunks.push(doubles(decoder.finish()));
  return { ...decoder.info, values: chunks.flat() };
}

/** A tar archive of these files. */
export function tar(files: Record<string, Uint8Array | string>) {
  const entries = Object.entries(files).flatMap(([name, contents]) => {
    const [header, body] = [Buffer.alloc(512), Buffer.from(contents)];
    header.write(name);
    header.write(body.length.toString(8).padStart(11, '0'), 124);
    header.write('0', 156);
    header.write('ustar\x0000', 257);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}
