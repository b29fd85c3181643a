import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeSignal } from '../../lib/io/index.js';
import { repository } from '../support/backend.js';
import { scratchFolder } from '../support/command.js';

export const sunspots = join(repository, 'examples/data/sunspots.csv');

/** A cosine of `cycles` per sample. */
export const tone = (length: number, cycles: number, amplitude = 1) =>
  Float64Array.from({ length }, (_, index) => amplitude * Math.cos(2 * Math.PI * cycles * index));

export const wav = (samples, sampleRate: number) => encodeSignal(samples, { format: 'wav', sampleRate });

/** The path of a scratch file with these contents. */
export function fileOf(name: string, contents: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

export const indexOfMax = (values: number[]) => values.indexOf(Math.max(...values));
