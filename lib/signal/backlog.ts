// What the streams share: the samples that have arrived, but whose segments are not yet done.
import { allocate, isAnyIterable, MAX_DOUBLES } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { rangeError, typeError, wrongType } from '../common/errors.js';
import type { ComplexInput } from '../complex/index.js';
import { type Samples, samplesOf, toSamples } from './samples.js';

/** Chunks of a signal, from a Node stream in object mode, a web stream, a generator or an array. */
export type Chunks = AsyncIterable<ComplexInput> | Iterable<ComplexInput>;

/** A queue of samples. The first chunk that has any decides whether they are real or complex. */
export class Backlog {
  #buffer: Float64Array = new Float64Array(0);
  #parts: 1 | 2 = 1;
  #received = 0;
  #dropped = 0;
  #ended = false;

  /** How many samples have ever been appended. */
  get received(): number {
    return this.#received;
  }

  /** How many have been dropped, which is also the index of the first that is held. */
  get dropped(): number {
    return this.#dropped;
  }

  /** The samples that are held, until the next change. */
  get held(): Samples {
    return samplesOf(this.#buffer.subarray(0, (this.#received - this.#dropped) * this.#parts), this.#parts);
  }

  /** A copy of what it holds, for printing and deep comparisons. */
  get state(): object {
    return { received: this.#received, pending: this.held.data.slice(), isFinished: this.#ended };
  }

  /** Copies a chunk to the end. */
  append(chunk: ComplexInput): void {
    const { data, parts, length } = toSamples('chunk', chunk, this.#parts === 2);
    this.#requireOpen();
    if (length === 0) return;
    if (this.#received > 0 && parts !== this.#parts) throw wrongType('chunk', 'real, like those before it', chunk);

    const held = this.held.data;
    const needed = requireWithinLimit('the number of doubles in a stream', held.length + data.length, MAX_DOUBLES);
    if (needed > this.#buffer.length) {
      this.#buffer = allocate(Float64Array, Math.min(MAX_DOUBLES, needed + held.length));
      this.#buffer.set(held);
    }
    this.#buffer.set(data, held.length);
    this.#parts = parts;
    this.#received += length;
  }

  /** Forgets every sample before `index`. */
  dropBefore(index: number): void {
    if (index <= this.#dropped) return;
    this.held.data.copyWithin(0, (index - this.#dropped) * this.#parts);
    this.#dropped = index;
  }

  /** Marks the end of the signal, which must not be empty. */
  end(): void {
    this.#requireOpen();
    if (this.#received === 0) throw rangeError('ERR_ARGAND_LENGTH', 'the signal must not be empty');
    this.#ended = true;
  }

  #requireOpen(): void {
    if (this.#ended) throw typeError('ERR_ARGAND_FINISHED', 'the stream has finished, and cannot be used again');
  }
}

/** Each chunk of `source`. A Node `Buffer` is refused: it means that a file's bytes were piped in undecoded. */
export async function* decodedChunks(source: Chunks): AsyncGenerator<ComplexInput, void, void> {
  if (!isAnyIterable(source)) throw wrongType('source', 'an iterable of chunks', source);
  for await (const chunk of source) {
    if (ArrayBuffer.isView(chunk) && 'readDoubleLE' in chunk) throw wrongType('chunk', 'samples, not raw bytes', chunk);
    yield chunk;
  }
}
