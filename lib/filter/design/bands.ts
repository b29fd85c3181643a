// What every design is told: the sample rate, the kind of band and its edges.
import { isArrayLike, requireLength } from '../../common/arrays.js';
import { requireChoice, requireNumber, requireOptions, requirePositive } from '../../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../../common/errors.js';

/** Which frequencies a filter lets through. */
export type BandType = 'lowpass' | 'highpass' | 'bandpass' | 'bandstop';

/** A frequency in the unit of `sampleRate`, or `[low, high]` for a band-pass or band-stop filter. */
export type Cutoff = number | ArrayLike<number>;

/** The options of every design. */
export interface DesignOptions {
  /** Samples per second. It has no default. */
  sampleRate: number;
  /** The default is `'lowpass'`. */
  type?: BandType;
}

/** A band that has been checked. */
export interface Band {
  readonly type: BandType;
  readonly sampleRate: number;
  /** One edge or two, in cycles per sample. */
  readonly edges: readonly number[];
}

/** The `sampleRate` that a design's options must have. */
export function readSampleRate(options: { sampleRate: number } | undefined): number {
  return requirePositive('sampleRate', options === undefined ? undefined : requireOptions(options).sampleRate);
}

/** Checks a design's cutoff and options. */
export function readBand(cutoff: Cutoff, options: DesignOptions): Band {
  const sampleRate = readSampleRate(options);
  const { type = 'lowpass' } = options;
  requireChoice('type', type, ['lowpass', 'highpass', 'bandpass', 'bandstop']);
  if (type === 'lowpass' || type === 'highpass') {
    if (isArrayLike(cutoff)) throw wrongType('cutoff', 'a number, unless type is "bandpass" or "bandstop"', cutoff);
    return { type, sampleRate, edges: [readFrequency('cutoff', cutoff, sampleRate)] };
  }
  if (!isArrayLike(cutoff)) throw wrongType('cutoff', `[low, high] for a ${type} filter`, cutoff);
  requireLength('cutoff', cutoff, 2);
  const [low, high] = [cutoff[0], cutoff[1]];
  const edges = [readFrequency('cutoff[0]', low, sampleRate), readFrequency('cutoff[1]', high, sampleRate)];
  if (low < high) return { type, sampleRate, edges };
  throw rangeError('ERR_ARGAND_RANGE', `cutoff must be [low, high] with low below high, got [${low}, ${high}]`);
}

/** A frequency strictly between 0 and the Nyquist frequency, in cycles per sample. */
export function readFrequency(name: string, value: unknown, sampleRate: number): number {
  const frequency = requireNumber(name, value);
  if (frequency > 0 && frequency < sampleRate / 2) return frequency / sampleRate;
  throw outOfRange(name, `above 0 and below the Nyquist frequency, ${sampleRate / 2}`, frequency);
}
