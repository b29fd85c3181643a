// The npm package ooura 2.1.6. docs/migration/ooura.md lists the differences.
import { allocate } from '../../common/arrays.js';
import { requireChoice, requireOptions, requireSize } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { isPowerOfTwo } from '../../fft/index.js';
import { Kind, kernels, MAX_LENGTH } from '../../fft/internal.js';
import {
  conjugate,
  deinterleave,
  interleave,
  partsTargetOf,
  type Source,
  sourceOf,
  type Target,
  targetOf,
} from './buffers.js';

/** The four transforms that an instance takes from its type. */
type Transform = (first: Source, second: Source, third: Target, fourth?: Target) => void;

/**
 * Transforms of `size` doubles: that many real samples, or half as many complex points.
 *
 * `fft` has a minus sign in its exponent, and `ifft` undoes it exactly. The in-place calls have the opposite signs, and
 * do not scale.
 */
class Ooura {
  /** The doubles in one transform. */
  readonly size: number;
  /** Whether the type is `'real'`. */
  readonly real: boolean;
  /** {@link fftReal} or {@link fftComplex}. */
  declare fft: Transform;
  /** {@link ifftReal} or {@link ifftComplex}. */
  declare ifft: Transform;
  /** {@link fftInPlaceReal} or {@link fftInPlaceComplex}. */
  declare fftInPlace: (data: Target) => void;
  /** {@link ifftInPlaceReal} or {@link ifftInPlaceComplex}. */
  declare ifftInPlace: (data: Target) => void;
  // Two views of one scratch buffer: the bins of a real transform, and the points of a complex one.
  readonly #bins: Float64Array;
  readonly #points: Float64Array;
  readonly #heldReal: object | undefined;
  readonly #heldComplex: object | undefined;

  /** `size` is a power of two. `radix` is ignored. */
  constructor(size: number, info: { type: 'real' | 'complex'; radix?: number } = { type: 'real' }) {
    this.real = requireChoice('info.type', requireOptions(info, 'info').type, ['real', 'complex']) === 'real';
    this.size = requireSize('size', size, 1, MAX_LENGTH);
    if (!isPowerOfTwo(size)) throw outOfRange('size', 'a power of two', size);
    this.#bins = allocate(Float64Array, 2 * (size >> 1) + 2);
    this.#points = this.#bins.subarray(0, 2 * (size >> 1));
    if (this.real) this.#heldReal = kernels().hold(Kind.real, size, 1);
    else if (size > 1) this.#heldComplex = kernels().hold(Kind.complex, size / 2, 1);

    // Bound, since a proxy of the instance, such as Vue makes of its state, has no private fields. They are not
    // enumerable, or no two instances would be deeply equal.
    for (const name of ['fft', 'ifft', 'fftInPlace', 'ifftInPlace'] as const) {
      const value = this[`${name}${this.real ? 'Real' : 'Complex'}`].bind(this);
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
  }

  /** Whether `n` is one of 1, 2, 4, 8, … */
  static isPowerOf2(n: number): boolean {
    return typeof n === 'number' && isPowerOfTwo(n);
  }

  /** The bins of so many real samples. */
  static vectorSize(scalarSize: number): number {
    return scalarSize / 2 + 1;
  }

  /** The real samples of so many bins. */
  static scalarSize(vectorSize: number): number {
    return 2 * (vectorSize - 1);
  }

  /** `size`. */
  getScalarSize(): number {
    return this.size;
  }

  /** `size`/2 + 1. */
  getVectorSize(): number {
    return Ooura.vectorSize(this.size);
  }

  /** Zeros, one for each sample. */
  scalarArrayFactory(): Float64Array<ArrayBuffer> {
    return new Float64Array(this.size);
  }

  /** Zeros, one for each bin of a real transform. */
  vectorArrayFactory(): Float64Array<ArrayBuffer> {
    return new Float64Array((this.size >> 1) + 1);
  }

  /** Writes the `size`/2 + 1 bins of `data` to `re` and `im`. */
  fftReal(data: Source, re: Target, im: Target): void {
    const bins = this.#bins;
    kernels().real(this.size, false, 1, sourceOf('data', data, this.size), bins, this.#heldReal);
    deinterleave(bins, partsTargetOf('re', re, bins.length / 2), partsTargetOf('im', im, bins.length / 2));
  }

  /** Undoes {@link fftReal}. The output, `data`, comes first. */
  ifftReal(data: Target, re: Source, im: Source): void {
    const bins = this.#bins;
    interleave(bins, sourceOf('re', re, bins.length / 2), sourceOf('im', im, bins.length / 2));
    kernels().real(this.size, true, 1 / this.size, bins, targetOf('data', data, this.size), this.#heldReal);
  }

  /** The transform of `size`/2 points. */
  fftComplex(reIn: Source, imIn: Source, reOut: Target, imOut: Target): void {
    this.#transformParts(false, 1, reIn, imIn, reOut, imOut);
  }

  /** Undoes {@link fftComplex}. */
  ifftComplex(reIn: Source, imIn: Source, reOut: Target, imOut: Target): void {
    this.#transformParts(true, 2 / this.size, reIn, imIn, reOut, imOut);
  }

  /** {@link fftComplex} for a `direction` of 1, and for −1 its inverse without the scaling. */
  xfftComplex(direction: number, reIn: Source, imIn: Source, reOut: Target, imOut: Target): void {
    this.#transformParts(requireChoice('direction', direction, [1, -1]) < 0, 1, reIn, imIn, reOut, imOut);
  }

  /** With a plus sign in the exponent. It leaves bin 0, bin `size`/2, and then both parts of each bin between. */
  fftInPlaceReal(data: Target): void {
    const samples = targetOf('data', data, this.size);
    kernels().real(this.size, false, 1, samples, this.#bins, this.#heldReal);
    conjugate(this.#points);
    this.#bins[1] = this.#bins[this.size];
    samples.set(this.#points);
  }

  /** Undoes {@link fftInPlaceReal}, but for a factor: the result is `size`/2 times the samples. */
  ifftInPlaceReal(data: Target): void {
    const packed = targetOf('data', data, this.size);
    this.#bins.set(packed);
    this.#bins[this.size] = this.#bins[1];
    conjugate(this.#points);
    kernels().real(this.size, true, 0.5, this.#bins, packed, this.#heldReal);
  }

  /** Of interleaved points, with a plus sign in the exponent. */
  fftInPlaceComplex(data: Target): void {
    this.#transformPoints(true, 1, targetOf('data', data, this.size));
  }

  /** Undoes {@link fftInPlaceComplex}, but for a factor: the result is `size`/2 times the points. */
  ifftInPlaceComplex(data: Target): void {
    this.#transformPoints(false, 1, targetOf('data', data, this.size));
  }

  #transformParts(plus: boolean, scale: number, reIn: Source, imIn: Source, reOut: Target, imOut: Target): void {
    const count = this.size >> 1;
    interleave(this.#points, sourceOf('reIn', reIn, count), sourceOf('imIn', imIn, count));
    this.#transformPoints(plus, scale, this.#points);
    deinterleave(this.#points, partsTargetOf('reOut', reOut, count), partsTargetOf('imOut', imOut, count));
  }

  #transformPoints(plus: boolean, scale: number, points: Float64Array): void {
    if (this.size > 1) kernels().complex(this.size / 2, plus, scale, points, points, this.#heldComplex);
  }
}

export { Ooura as default, Ooura as 'module.exports' };
