import type { RealInput } from '../common/arrays.js';
import { wrongReceiver } from '../common/errors.js';
import { exposeState } from '../common/inspect.js';
import type { FloatArray, Precision } from '../fft/index.js';
import type { Runner } from './runners.js';
import { filterChunk } from './running.js';

/**
 * A filter at work on a signal that comes in chunks. {@link Filter.stream} makes one.
 *
 * @example
 * const stream = butter(4, 1000, { sampleRate: 48_000 }).stream();
 * for (const chunk of chunks) play(stream.push(chunk));
 */
export class FilterStream<P extends Precision = 'double'> {
  readonly #runner: Runner;

  /** @internal */
  constructor(filter: object, runner: Runner) {
    this.#runner = runner;
    exposeState(this, (): object => ({ filter, precision: runner.precision, memory: runner.memory() }));
  }

  /** Filters the next samples, and gives as many. A chunk with a NaN or an infinity is refused, and changes nothing. */
  push(chunk: RealInput): FloatArray<P> {
    FilterStream.#requireThis(this);
    return filterChunk(this.#runner, chunk) as FloatArray<P>;
  }

  /** Forgets the samples so far, to start on another signal. */
  reset(): void {
    FilterStream.#requireThis(this);
    this.#runner.settle(0);
  }

  static #requireThis(self: FilterStream<Precision>): unknown {
    try {
      return self.#runner;
    } catch {
      throw wrongReceiver('FilterStream', self);
    }
  }
}
