// Frames of doubles to the bytes of a file, chunk by chunk.
import { outOfRange } from '../common/errors.js';
import type { TimeUnit } from '../common/time-units.js';
import { encodeDoubles, npyHeader } from './binary/encode.js';
import { encodeSamples, type WavShape, wavHeader } from './binary/wav-encode.js';
import { resized } from './binary/wav-format.js';
import { encodeRow } from './csv-writer.js';
import type { Frame } from './format.js';

/** The formats that are written. */
export type OutputFormat = 'npy' | 'wav' | 'csv' | 'text';

/** What is to be written. */
export interface Output extends Frame {
  format: OutputFormat;
  /** Whether the doubles of a frame pair up as complex samples. */
  isComplex: boolean;
  sampleRate?: number;
  startTime?: number;
  timeUnit?: TimeUnit;
  /** Whether the header is to be written again once the length is known. */
  mayGrow?: boolean;
}

/** The format that the extension of a path stands for. */
export function formatOfPath(path: string): OutputFormat | undefined {
  return /\.(npy|wav|csv|txt)$/i.exec(path)?.[1].toLowerCase().replace('txt', 'text') as OutputFormat | undefined;
}

/** A file is its header, its encoded frames, and its trailer. */
export class FrameEncoder {
  readonly #output: Output;
  readonly #wav: WavShape;
  readonly #text = new TextEncoder();
  #frames = 0;
  #clipped = 0;
  #peak = 0;

  constructor(output: Output) {
    this.#output = output;
    const { coding = { kind: 'float', bytes: 4, littleEndian: true } } = output;
    // A double has too few bits to round to an integer of more than 4 bytes, and holds all that was read of one.
    const stored = coding.bytes > 4 ? { ...coding, kind: 'float' as const, bytes: 8 } : resized(coding, coding.bytes);
    this.#wav = { ...output, coding: stored };
  }

  /** How many frames have been encoded. */
  get frames(): number {
    return this.#frames;
  }

  /** What to tell the user, if any sample has been clipped. */
  get clipping(): string | undefined {
    if (this.#clipped === 0) return undefined;
    const count = this.#clipped === 1 ? '1 sample was' : `${this.#clipped} samples were`;
    return `${count} clipped: the peak is ${Number(this.#peak.toPrecision(4))}, and full scale is 1`;
  }

  /** Its size is the same for any number of `frames`, and when that is not known. */
  header(frames: number | undefined): Uint8Array {
    const { format, width, isComplex, sampleRate, timeUnit = 'second', names = [] } = this.#output;
    const parts = isComplex ? 2 : 1;
    if (format === 'wav') return wavHeader(this.#wav, frames);
    if (format === 'npy') return npyHeader(frames ?? 0, parts, width > parts ? width / parts : undefined);
    if (format === 'text') return new Uint8Array(0);
    const nameOf = (_: unknown, at: number): string =>
      width === 2 && isComplex ? ['re', 'im'][at] : names[at] || (width === 1 ? 'value' : `channel${at + 1}`);
    const time = !sampleRate ? [] : timeUnit === 'second' ? ['time'] : [`time (${timeUnit}s)`];
    return this.#text.encode(encodeRow([...time, ...Array.from({ length: width }, nameOf)]));
  }

  encode(values: Float64Array): Uint8Array {
    const { format, width } = this.#output;
    if (format === 'wav') this.#checkRange(values);
    const bytes =
      format === 'wav'
        ? encodeSamples(values, this.#wav.coding)
        : format === 'npy'
          ? encodeDoubles(values)
          : this.#lines(values);
    this.#frames += values.length / width;
    return bytes;
  }

  /** A chunk of a WAV file has an even size. */
  trailer(): Uint8Array {
    const { format, width } = this.#output;
    return new Uint8Array(format === 'wav' ? (this.#frames * width * this.#wav.coding.bytes) % 2 : 0);
  }

  #checkRange(values: Float64Array): void {
    const { kind, bytes } = this.#wav.coding;
    for (let index = 0; index < values.length; index++) {
      const size = Math.abs(values[index]);
      if (size <= 1) continue;
      if (!Number.isFinite(kind === 'float' && bytes === 4 ? Math.fround(size) : size)) {
        const place = `samples[${this.#frames + Math.floor(index / this.#output.width)}]`;
        throw outOfRange(place, kind === 'float' ? `a finite ${8 * bytes}-bit float` : 'finite', values[index]);
      }
      if (kind === 'float') continue;
      this.#clipped++;
      this.#peak = Math.max(this.#peak, size);
    }
  }

  #lines(values: Float64Array): Uint8Array {
    const { format, width, sampleRate, startTime = 0 } = this.#output;
    const separator = format === 'csv' ? ',' : ' ';
    let text = '';
    for (let start = 0, frame = this.#frames; start < values.length; start += width, frame++) {
      if (format === 'csv' && sampleRate) text += `${startTime + frame / sampleRate},`;
      for (let at = 0; at < width; at++) text += values[start + at] + (at + 1 < width ? separator : '\n');
    }
    return this.#text.encode(text);
  }
}
