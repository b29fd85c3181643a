// Band-limited resampling between any two whole rates, of a whole signal or of a stream.
import { type RealInput, toFloat64Array } from '../../common/arrays.js';
import { requireInteger, requireOptions, requireWithinLimit } from '../../common/checks.js';
import { typeError, wrongReceiver } from '../../common/errors.js';
import { exposeState } from '../../common/inspect.js';
import { checkOptionNames } from '../../common/options.js';
import type { FloatArray, Precision } from '../../fft/index.js';
import { precisionOf, toFloat32Array } from '../../fft/internal.js';
import type { PrecisionOptions } from '../samples.js';
import { MAX_RATIO, MAX_SAMPLES, MAX_TERM } from './checks.js';
import { Pipeline } from './pipeline.js';
import { type Ratio, ratioOf } from './ratio.js';

/** The options of {@link resample} and {@link Resampler}. */
export interface ResampleOptions<P extends Precision = 'double'> extends PrecisionOptions<P> {
  /** The signal's sample rate, a whole number. */
  from: number;
  /** The sample rate of the result, a whole number. */
  to: number;
}

/**
 * A real signal at another sample rate: ⌈n·to/from⌉ samples, of which sample k stands at the time k/to.
 *
 * The response is flat to 0.01 dB up to 91% of the lower Nyquist frequency, and aliases and images are below −120 dB.
 * The signal is taken to be zero beyond its ends.
 *
 * @example
 * const speech = resample(samples, { from: 44100, to: 16000 });
 */
export function resample<P extends Precision = 'double'>(x: RealInput, options: ResampleOptions<P>): FloatArray<P> {
  checkOptionNames('resample', options, ['from', 'to', 'precision']);
  const { ratio, precision } = settingsOf(options);
  return new Pipeline(ratio, precision).take('x', toSamples('x', x, precision), true) as FloatArray<P>;
}

/**
 * {@link resample} for a signal that arrives in chunks, in bounded memory. What `push` and `finish` return, laid end to
 * end, is what `resample` gives for the whole signal, however it is cut.
 *
 * @example
 * const resampler = new Resampler({ from: 44100, to: 48000 });
 * for (const chunk of chunks) write(resampler.push(chunk));
 * write(resampler.finish());
 */
export class Resampler<P extends Precision = 'double'> {
  readonly #precision: Precision;
  readonly #pipeline: Pipeline;
  #isFinished = false;

  constructor(options: ResampleOptions<P>) {
    checkOptionNames('Resampler', options, ['from', 'to', 'precision']);
    const { ratio, precision } = settingsOf(options);
    this.#precision = precision;
    this.#pipeline = new Pipeline(ratio, precision);
    exposeState(this, (): object => ({ ...ratio, precision, ...this.#pipeline.state, isFinished: this.#isFinished }));
  }

  /**
   * Takes the next samples, and gives the outputs that they complete, which come in blocks and may be none. The chunk
   * is not kept, so it may be reused. One that is refused leaves the stream as it was.
   */
  push(chunk: RealInput): FloatArray<P> {
    Resampler.#requireThis(this);
    return this.#take(toSamples('chunk', chunk, this.#precision), false);
  }

  /** Ends the signal, and gives the outputs that remain. */
  finish(): FloatArray<P> {
    Resampler.#requireThis(this);
    return this.#take(this.#pipeline.nothing, true);
  }

  #take(chunk: FloatArray, isLast: boolean): FloatArray<P> {
    if (this.#isFinished) throw typeError('ERR_ARGAND_FINISHED', 'the stream has finished, and cannot be used again');
    const outputs = this.#pipeline.take('chunk', chunk, isLast);
    this.#isFinished = isLast;
    return outputs as FloatArray<P>;
  }

  static #requireThis(self: Resampler<Precision>): unknown {
    try {
      return self.#pipeline;
    } catch {
      throw wrongReceiver('Resampler', self);
    }
  }
}

function settingsOf(options: ResampleOptions<Precision>): { ratio: Ratio; precision: Precision } {
  const { from, to, precision } = requireOptions(options);
  requireInteger('from', from, 1);
  const ratio = ratioOf(requireInteger('to', to, 1), from);
  requireWithinLimit(to > from ? 'the ratio to/from' : 'the ratio from/to', Math.max(to / from, from / to), MAX_RATIO);
  requireWithinLimit('each term of to/from, in lowest terms,', Math.max(ratio.up, ratio.down), MAX_TERM);
  return { ratio, precision: precisionOf(precision) };
}

function toSamples(name: string, value: RealInput, precision: Precision): FloatArray {
  return (precision === 'single' ? toFloat32Array : toFloat64Array)(name, value, MAX_SAMPLES);
}
