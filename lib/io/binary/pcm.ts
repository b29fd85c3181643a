// Frames with no header: raw PCM and I/Q, and the body of an AIFF or SigMF recording.
import { formatError, truncatedError } from '../errors.js';
import { type FormatReader, type Frame, type Recording, type Request, type SignalInfo, timingOf } from '../format.js';
import { GrowingArray } from '../growing-array.js';
import { scalingOf } from './coding.js';
import { chooseChannels, type FrameLayout, takeFrames } from './frames.js';

/** Reads one channel, a pair or all of them. Integers are scaled to lie from −1 to 1. */
export class PcmReader implements FormatReader {
  readonly #bytes = new GrowingArray<Uint8Array>(Uint8Array);
  readonly #layout: FrameLayout;
  readonly #info: SignalInfo;
  readonly #frame: Frame;
  readonly #expected: number;
  #frames = 0;

  constructor(recording: Recording, request: Request) {
    const { format, coding, isComplex, channels, frames = Infinity, warnings = [] } = recording;
    const { complex = false, sampleRate = recording.sampleRate } = request;
    if (isComplex && complex === false) throw formatError('the samples are I/Q: read them with the complex option');
    // One real channel that is read as complex alternates its parts, which pair up by themselves.
    const [first, count] = chooseChannels(request, channels, complex === true && !isComplex && channels > 1);
    const parts = isComplex ? 2 : 1;
    const sampleBytes = parts * coding.bytes;
    const place = { frameBytes: channels * sampleBytes, offset: first * sampleBytes, parts: count * parts };
    this.#layout = { ...scalingOf(coding), valueBytes: coding.bytes, ...place };
    this.#expected = frames;
    this.#frame = { width: complex === true ? 2 : place.parts, coding };
    const about = { column: first + 1, columns: channels, warnings };
    this.#info = { format, complex: isComplex || complex === true, ...timingOf(sampleRate), ...about };
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    if (this.#frames === this.#expected) return;
    this.#bytes.append(bytes);
    const count = Math.min(Math.floor(this.#bytes.length / this.#layout.frameBytes), this.#expected - this.#frames);
    takeFrames(this.#bytes, count, this.#layout, samples, this.#frames);
    this.#frames += count;
  }

  finish(): void {
    if (this.#expected === Infinity) {
      if (this.#bytes.length > 0) throw truncatedError(`it ends inside sample ${this.#frames + 1}`);
    } else if (this.#frames < this.#expected) {
      throw truncatedError(`its header promises ${this.#expected} samples, but it holds ${this.#frames}`);
    }
  }

  info(): SignalInfo {
    return this.#info;
  }

  frame(): Frame {
    return this.#frame;
  }
}
