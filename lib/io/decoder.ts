import { requireBytes } from '../common/arrays.js';
import { typeError, wrongReceiver } from '../common/errors.js';
import { exposeState } from '../common/inspect.js';
import { ComplexArray } from '../complex/index.js';
import { readerFor, SIGNATURE_BYTES } from './detect.js';
import { formatError, isTruncation } from './errors.js';
import { describeColumn, type FormatReader, type SignalInfo } from './format.js';
import { GrowingArray } from './growing-array.js';
import { checkReadOptions, type ReadOptions } from './options.js';
import { RiseWatch } from './pattern.js';

/** The type of the samples, by the `complex` option. */
export type Samples<Complex extends ReadOptions['complex'] = false> = Complex extends true
  ? ComplexArray
  : Complex extends 'auto'
    ? Float64Array | ComplexArray
    : Float64Array;

// Small pieces keep the strings and rows of a text file short-lived.
const PIECE_BYTES = 2 ** 14;

/**
 * Turns the bytes of a WAV, `.npy`, CSV or text file into samples, chunk by chunk, in bounded memory and on any
 * runtime. The samples do not depend on how the bytes are divided.
 *
 * @example
 * const decoder = new SignalDecoder({ column: 2 });
 * for await (const bytes of response.body) use(decoder.push(bytes));
 * use(decoder.finish());
 */
export class SignalDecoder<Complex extends ReadOptions['complex'] = false> {
  readonly #options: ReadOptions;
  readonly #head = new GrowingArray<Uint8Array>(Uint8Array);
  readonly #values = new GrowingArray<Float64Array>(Float64Array);
  readonly #rise = new RiseWatch();
  readonly #warnings: string[] = [];
  #hasSamples = false;
  #reader: FormatReader | undefined;
  #isComplex: boolean | undefined;
  #isOpen = true;
  #bytes = 0;

  /** A decoder for one file. */
  constructor(options: ReadOptions & { complex?: Complex } = {}) {
    this.#options = checkReadOptions(options);
    exposeState(this, (): object => ({ ...this.#options, bytes: this.#bytes, info: this.info, isOpen: this.#isOpen }));
  }

  /**
   * What the file says about its signal, from the time that the first samples come out. A rate that comes from a
   * column of times is an estimate until {@link finish}, and only then are the warnings complete.
   */
  get info(): SignalInfo | undefined {
    SignalDecoder.#requireThis(this);
    const info = this.#reader?.info();
    return info && { ...info, warnings: [...info.warnings, ...this.#warnings] };
  }

  /** The samples that `bytes` completes, which may be none. The caller may reuse `bytes` afterwards. */
  push(bytes: Uint8Array): Samples<Complex> {
    SignalDecoder.#requireThis(this);
    requireBytes('bytes', bytes);
    this.#close();
    this.#bytes += bytes.length;
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      if (this.#reader) {
        this.#reader.push(piece, this.#values);
      } else {
        this.#head.append(piece);
        if (this.#head.length >= SIGNATURE_BYTES) this.#start();
      }
    }
    this.#isOpen = true;
    return this.#takeSamples();
  }

  /** The last samples. It throws if the times are uneven, or if the file is truncated and that is not allowed. */
  finish(): Samples<Complex> {
    SignalDecoder.#requireThis(this);
    this.#close();
    try {
      (this.#reader ?? this.#start()).finish(this.#values);
    } catch (error) {
      if (!isTruncation(error) || !(this.#hasSamples || this.#values.length > 0)) throw error;
      if (!this.#options.allowTruncated) {
        error.message += '. To read the samples that it has, give the allowTruncated option';
        throw error;
      }
      this.#warnings.push(error.message);
    }
    const samples = this.#takeSamples();
    if (this.#values.length > 0) throw formatError('the last real part has no imaginary part after it');
    this.#warnOfRise();
    return samples;
  }

  #warnOfRise(): void {
    const { format, column, columns, name } = this.info as SignalInfo;
    const { finding } = this.#rise;
    if (finding === undefined || format === 'wav') return;
    const place = this.#options.row === undefined ? describeColumn({ index: column - 1, name }) : `row ${column}`;
    this.#warnings.push(`${place} is read, but ${finding}${columns > 1 ? ': check that it is the signal' : ''}`);
  }

  // A call that throws leaves the decoder closed, so that no one reads on past a bad row.
  #close(): void {
    if (!this.#isOpen) throw typeError('ERR_ARGAND_FINISHED', 'the decoder has finished, or failed');
    this.#isOpen = false;
  }

  #start(): FormatReader {
    const head = this.#head.take();
    this.#reader = readerFor(head, this.#options);
    this.#reader.push(head, this.#values);
    return this.#reader;
  }

  #takeSamples(): Samples<Complex> {
    const { length } = this.#values;
    this.#isComplex ??= this.info?.complex;
    const isComplex = this.#isComplex ?? this.#options.complex === true;
    this.#hasSamples ||= length > 0;
    if (!isComplex) this.#rise.add(this.#values.view());
    const samples = isComplex ? ComplexArray.wrap(this.#values.take(length - (length % 2))) : this.#values.take();
    return samples as Samples<Complex>;
  }

  static #requireThis<Complex extends ReadOptions['complex']>(self: SignalDecoder<Complex>): unknown {
    try {
      return self.#values;
    } catch {
      throw wrongReceiver('SignalDecoder', self);
    }
  }
}
