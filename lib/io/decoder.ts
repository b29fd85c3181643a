import { requireBytes } from '../common/arrays.js';
import { typeError, wrongReceiver } from '../common/errors.js';
import { exposeState } from '../common/inspect.js';
import { ComplexArray } from '../complex/index.js';
import type { SignalInfo } from './format.js';
import { FrameDecoder } from './frame-decoder.js';
import { checkReadOptions, type ReadOptions } from './options.js';

/** The type of the samples, by the `complex` option. */
export type Samples<Complex extends ReadOptions['complex'] = false> = Complex extends true
  ? ComplexArray
  : Complex extends 'auto'
    ? Float64Array | ComplexArray
    : Float64Array;

/**
 * Turns the bytes of a file into samples, chunk by chunk, in bounded memory and on any
 * runtime. The samples do not depend on how the bytes are divided. It reads all that `readSignal` does, except
 * gzip and a SigMF recording in two files.
 *
 * @example
 * const decoder = new SignalDecoder({ column: 2 });
 * for await (const bytes of response.body) use(decoder.push(bytes));
 * use(decoder.finish());
 */
export class SignalDecoder<Complex extends ReadOptions['complex'] = false> {
  readonly #options: ReadOptions;
  readonly #frames: FrameDecoder;
  #isOpen = true;
  #bytes = 0;

  /** A decoder for one file. */
  constructor(options: ReadOptions & { complex?: Complex } = {}) {
    this.#options = checkReadOptions(options);
    this.#frames = new FrameDecoder(this.#options);
    exposeState(this, (): object => ({ ...this.#options, bytes: this.#bytes, info: this.info, isOpen: this.#isOpen }));
  }

  /**
   * What the file says about its signal, from the time that the first samples come out. A rate that comes from a
   * column of times is an estimate until {@link finish}, and only then are the warnings complete.
   */
  get info(): SignalInfo | undefined {
    SignalDecoder.#requireThis(this);
    return this.#frames.info;
  }

  /** The samples that `bytes` completes, which may be none. The caller may reuse `bytes` afterwards. */
  push(bytes: Uint8Array): Samples<Complex> {
    SignalDecoder.#requireThis(this);
    requireBytes('bytes', bytes);
    this.#close();
    this.#bytes += bytes.length;
    const values = this.#frames.push(bytes);
    this.#isOpen = true;
    return this.#asSamples(values);
  }

  /** The last samples. It throws if the times are uneven, or if the file is truncated and that is not allowed. */
  finish(): Samples<Complex> {
    SignalDecoder.#requireThis(this);
    this.#close();
    return this.#asSamples(this.#frames.finish());
  }

  // A call that throws leaves the decoder closed, so that no one reads on past a bad row.
  #close(): void {
    if (!this.#isOpen) throw typeError('ERR_ARGAND_FINISHED', 'the decoder has finished, or failed');
    this.#isOpen = false;
  }

  #asSamples(values: Float64Array): Samples<Complex> {
    const { frame } = this.#frames;
    const isComplex = frame ? frame.width === 2 : this.#options.complex === true;
    return (isComplex ? ComplexArray.wrap(values) : values) as Samples<Complex>;
  }

  static #requireThis<Complex extends ReadOptions['complex']>(self: SignalDecoder<Complex>): unknown {
    try {
      return self.#frames;
    } catch {
      throw wrongReceiver('SignalDecoder', self);
    }
  }
}
