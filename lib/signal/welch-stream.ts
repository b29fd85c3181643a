// Welch's method (1967) on a signal that arrives in chunks.
import { requireChoice } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { exposeState } from '../common/inspect.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexInput } from '../complex/index.js';
import { type Analysis, analyze, groupSize } from './analysis.js';
import { Backlog, type Chunks, decodedChunks } from './backlog.js';
import { PowerEstimator, type PowerSpectrum, requireFinitePower, type SpectrogramOptions } from './power.js';
import { Reduction } from './seam.js';
import { refuseSegmentCount, SEGMENT_OPTIONS, wholeSegments } from './segments.js';

/** The options of `welch` that need neither the signal's length nor all its segments at once. */
export interface WelchStreamOptions extends Omit<SpectrogramOptions, 'segments'> {
  /** Only the mean can be taken in bounded memory. */
  average?: 'mean';
}

/**
 * `welch` for a signal that arrives in chunks, in bounded memory. The result is the same to the last bit, however the
 * signal is cut.
 *
 * @example
 * const stream = new WelchStream({ sampleRate: 48000, segmentLength: 4096 });
 * for (const chunk of chunks) stream.push(chunk);
 * const { frequencies, power } = stream.finish();
 */
export class WelchStream {
  readonly #options: WelchStreamOptions;
  readonly #backlog = new Backlog();
  #estimator: PowerEstimator;
  #sums: Float64Array | undefined;
  #segments = 0;

  constructor(options: WelchStreamOptions = {}) {
    checkOptionNames('WelchStream', options, [...SEGMENT_OPTIONS, 'average', 'scaling', 'detrend']);
    refuseSegmentCount(options, 'of a stream, whose length is not known');
    requireChoice('the average of a stream', options.average ?? 'mean', ['mean']);
    this.#options = { ...options };
    this.#estimator = new PowerEstimator(options, Infinity);
    exposeState(this, (): object => {
      const { detrend, scaling } = this.#options;
      return { ...this.#estimator.segmentation, detrend, scaling, ...this.#backlog.state, sums: this.#sums?.slice() };
    });
  }

  /** Takes the next samples. The chunk is not kept, so it may be reused. */
  push(chunk: ComplexInput): void {
    WelchStream.#requireThis(this);
    this.#backlog.append(chunk);
    const { segmentation } = this.#estimator;
    const ready = wholeSegments(segmentation, this.#backlog.received) - this.#segments;
    // Whole groups only, so that the sums round as they do in one call.
    const count = ready - (ready % groupSize(segmentation.fftLength));
    if (count > 0) this.#add({ ...this.#analysis(), count });
  }

  /** Ends the signal, and gives its spectrum. */
  finish(): PowerSpectrum {
    WelchStream.#requireThis(this);
    this.#backlog.end();
    const { received } = this.#backlog;
    if (received < this.#estimator.segmentation.segmentLength) {
      this.#estimator = new PowerEstimator(this.#options, received);
    }
    const analysis = this.#analysis();
    const sums = this.#add(analysis);
    return this.#estimator.spectrum({ ...analysis, count: this.#segments }, sums);
  }

  /**
   * Pushes every chunk of `source`, and finishes. It is bound to this stream, so it can end a Node pipeline.
   *
   * @example
   * const spectrum = await pipeline(readable, new WelchStream(options).consume);
   */
  readonly consume = async (source: Chunks): Promise<PowerSpectrum> => {
    for await (const chunk of decodedChunks(source)) this.push(chunk);
    return this.finish();
  };

  #analysis(): Analysis {
    return this.#estimator.analysis(Reduction.sum, this.#backlog.held);
  }

  #add(analysis: Analysis): Float64Array {
    this.#sums = analyze(analysis, this.#sums);
    requireFinitePower(this.#sums, analysis, this.#backlog.dropped);
    this.#segments += analysis.count;
    this.#backlog.dropBefore(this.#segments * analysis.hop);
    return this.#sums;
  }

  static #requireThis(self: WelchStream): unknown {
    try {
      return self.#backlog;
    } catch {
      throw wrongReceiver('WelchStream', self);
    }
  }
}
