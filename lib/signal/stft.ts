// The short-time Fourier transform (Allen, 1977), of a whole signal and of one that arrives in chunks.
import type { RealInput } from '../common/arrays.js';
import { outOfRange, wrongReceiver } from '../common/errors.js';
import { exposeState } from '../common/inspect.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { analyze, binFrequencies, windowGain } from './analysis.js';
import { Backlog, type Chunks, decodedChunks } from './backlog.js';
import { axis, type ComplexData, type Samples, scaled, toSignal } from './samples.js';
import { Detrend, Measure, Reduction } from './seam.js';
import {
  planSegments,
  refuseSegmentCount,
  SEGMENT_OPTIONS,
  type Segmentation,
  type SegmentOptions,
  wholeSegments,
} from './segments.js';

/** Consecutive frames of a short-time Fourier transform. */
export interface StftFrames {
  /** In hertz: from 0 up for real data, and in the order of `fft` for complex data. */
  frequencies: Float64Array;
  /** The centre of each frame, in seconds. The first frame of a signal is centred on its first sample. */
  times: Float64Array;
  /** Frame by frame: `values.at(frame * frequencies.length + bin)`. */
  values: ComplexArray;
}

/** A whole short-time Fourier transform, with all that `istft` needs to undo it. */
export interface Stft<IsComplex extends boolean = boolean> extends StftFrames, Segmentation {
  /** How many samples the signal had. */
  length: number;
  /** Whether the signal was complex, so that the frames are two-sided. */
  complex: IsComplex;
}

/**
 * The short-time Fourier transform, as `scipy.signal.stft` gives it by default: the signal is extended with zeros by
 * half a segment at each end and then to a whole frame, and each frame is divided by the sum of the window.
 *
 * @example
 * const transform = stft(samples, { segmentLength: 1024, hop: 256 });
 * istft(transform); // the samples again
 */
export function stft(x: RealInput, options?: SegmentOptions): Stft<false>;
export function stft(x: ComplexData, options?: SegmentOptions): Stft<true>;
export function stft(x: ComplexInput, options?: SegmentOptions): Stft;
export function stft(x: ComplexInput, options: SegmentOptions = {}): Stft {
  checkOptionNames('stft', options, SEGMENT_OPTIONS);
  const samples = toSignal('x', x);
  const framer = new Framer(options, samples.length);
  const frames = framer.frames(samples, 0, 0, frameCount(framer.segmentation, samples.length));
  return { ...frames, ...framer.segmentation, length: samples.length, complex: samples.parts === 2 };
}

/**
 * {@link stft} for a signal that arrives in chunks, in bounded memory. Laid end to end, the frames are the same to the
 * last bit, however the signal is cut.
 *
 * @example
 * const stream = new StftStream({ segmentLength: 1024, hop: 256 });
 * for (const chunk of chunks) draw(stream.push(chunk));
 * draw(stream.finish());
 */
export class StftStream {
  readonly #options: SegmentOptions;
  readonly #backlog = new Backlog();
  #framer: Framer;
  #emitted = 0;

  constructor(options: SegmentOptions = {}) {
    checkOptionNames('StftStream', options, SEGMENT_OPTIONS);
    this.#framer = new Framer(options, Infinity);
    this.#options = { ...options };
    exposeState(this, (): object => ({ ...this.#framer.segmentation, ...this.#backlog.state }));
  }

  /** Takes the next samples, and gives the frames that they complete, if any. The chunk may be reused. */
  push(chunk: ComplexInput): StftFrames {
    StftStream.#requireThis(this);
    this.#backlog.append(chunk);
    const { received } = this.#backlog;
    const { segmentation } = this.#framer;
    // Until one segment has arrived, a defaulted length may yet shrink.
    if (received < segmentation.segmentLength) return this.#emitUpTo(0);
    return this.#emitUpTo(wholeSegments(segmentation, leadOf(segmentation) + received));
  }

  /** Ends the signal, and gives its last frames. */
  finish(): StftFrames {
    StftStream.#requireThis(this);
    this.#backlog.end();
    const { received } = this.#backlog;
    if (received < this.#framer.segmentation.segmentLength) this.#framer = new Framer(this.#options, received);
    return this.#emitUpTo(frameCount(this.#framer.segmentation, received));
  }

  /**
   * Yields the frames of `source` as they are completed. It is bound to this stream, so it can be a stage of a Node
   * pipeline.
   *
   * @example
   * await pipeline(readable, new StftStream(options).transform, writable);
   */
  readonly transform = (source: Chunks): AsyncGenerator<StftFrames, void, void> => this.#transform(source);

  async *#transform(source: Chunks): AsyncGenerator<StftFrames, void, void> {
    for await (const chunk of decodedChunks(source)) {
      const frames = this.push(chunk);
      if (frames.times.length > 0) yield frames;
    }
    const frames = this.finish();
    if (frames.times.length > 0) yield frames;
  }

  #emitUpTo(end: number): StftFrames {
    const { segmentation } = this.#framer;
    const { held, dropped, received } = this.#backlog;
    const frames = this.#framer.frames(held, dropped, this.#emitted, end);
    this.#emitted = end;
    this.#backlog.dropBefore(Math.min(received, end * segmentation.hop - leadOf(segmentation)));
    return frames;
  }

  static #requireThis(self: StftStream): unknown {
    try {
      return self.#backlog;
    } catch {
      throw wrongReceiver('StftStream', self);
    }
  }
}

/** How many zeros come before the first sample, and at least how many after the last. */
export function leadOf({ segmentLength }: Segmentation): number {
  return Math.floor(segmentLength / 2);
}

/** How many frames a signal has. */
export function frameCount(segmentation: Segmentation, signalLength: number): number {
  const { segmentLength, hop } = segmentation;
  return Math.ceil((signalLength + 2 * leadOf(segmentation) - segmentLength) / hop) + 1;
}

/** `welch` and SciPy's `stft` take these options, so ignoring them would give another transform in silence. */
function refusePowerOptions(options: SegmentOptions & { detrend?: unknown; scaling?: unknown }): void {
  const { detrend = 'none', scaling = 'spectrum' } = options;
  const expected = 'left out of a short-time transform; spectrogram takes it';
  if (detrend !== 'none' && detrend !== false) throw outOfRange('detrend', expected, detrend);
  if (scaling !== 'spectrum') throw outOfRange('scaling', expected, scaling);
}

/** Checked options, and the frames that they give. */
class Framer {
  readonly segmentation: Segmentation;
  readonly #weights: Float64Array;
  // By the parts of a sample. A stream of small chunks would otherwise spend its time on this axis.
  readonly #frequencies: Float64Array[] = [];

  constructor(options: SegmentOptions, signalLength: number) {
    refuseSegmentCount(options, 'of a short-time transform, which pads its signal');
    refusePowerOptions(options);
    this.segmentation = planSegments(options, signalLength);
    const { window } = this.segmentation;
    this.#weights = scaled(window, 1 / windowGain(window));
  }

  /** The frames from `first` up to `end`, given the signal from sample `firstIndex` on. */
  frames(x: Samples, firstIndex: number, first: number, end: number): StftFrames {
    const { hop, fftLength, sampleRate } = this.segmentation;
    const values = analyze({
      x,
      weights: this.#weights,
      hop,
      fftLength,
      lead: Math.max(0, firstIndex + leadOf(this.segmentation) - first * hop),
      count: end - first,
      detrend: Detrend.none,
      measure: Measure.transform,
      reduction: Reduction.each,
    });
    this.#frequencies[x.parts] ??= binFrequencies(fftLength, sampleRate, x.parts);
    return {
      frequencies: this.#frequencies[x.parts],
      times: axis(end - first, first * hop, hop, sampleRate),
      values: ComplexArray.wrap(values),
    };
  }
}
