// Single and double precision, and the arrays of each.
import { allocate, requireAttached, requireLength, typedArrayName } from '../common/arrays.js';
import { requireChoice } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { toSamples } from './lengths.js';

/** Whether to compute in 32-bit or 64-bit floating point. */
export type Precision = 'single' | 'double';

/** The typed array of a precision. */
export type FloatArray<P extends Precision = Precision> = P extends 'single' ? Float32Array : Float64Array;

/** The option `precision`, checked. The default is `'double'`. */
export function precisionOf<P extends Precision>(precision: P | undefined): P {
  return requireChoice('precision', precision === undefined ? 'double' : precision, ['single', 'double']) as P;
}

/** Whether an array is in single precision. */
export function holdsFloats(array: FloatArray): array is Float32Array {
  return typedArrayName(array) === 'Float32Array';
}

/** A zeroed array in the precision of `model`. */
export function allocateLike<Data extends FloatArray>(model: Data, length: number): Data {
  return allocate<FloatArray>(holdsFloats(model) ? Float32Array : Float64Array, length) as Data;
}

/** Real data, rounded to single precision. A `Float32Array` is returned itself. */
export function toFloat32Array(name: string, value: unknown, limit?: number): Float32Array {
  const samples = toSamples(value, limit, name);
  if (holdsFloats(samples)) return samples;
  const floats = allocate(Float32Array, samples.length);
  floats.set(samples);
  return floats;
}

/** Refuses anything but an array of a plan's precision, with exactly this length if one is given. */
export function requirePlanArray(name: string, value: FloatArray, isSingle: boolean, length?: number): void {
  const kind = typedArrayName(value);
  if (kind !== (isSingle ? 'Float32Array' : 'Float64Array')) throw wrongArray(name, value, isSingle);
  // Given a length, a plan cannot spare the time to look for a detached buffer: its kernels do.
  if (length === undefined || value.length === 0) requireAttached(name, value);
  if (length !== undefined) requireLength(name, value, length);
}

function wrongArray(name: string, value: unknown, isSingle: boolean): TypeError {
  const [expected, precision] = isSingle ? ['Float32Array', 'single'] : ['Float64Array', 'double'];
  const reason = typedArrayName(value)?.startsWith('Float') ? `, since the plan's precision is '${precision}'` : '';
  return wrongType(name, `a ${expected}${reason}`, value);
}
