import { requireOptions } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { type AsyncOptions, type Job, supervise } from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { type FieldOutOptions, requireDividesGroup, toElement } from './arguments.js';
import { FieldMatrix, FieldVector, readOptions } from './field.js';
import { invertMod } from './integers/modular.js';
import { hasOrder, inverseParameters } from './integers/orders.js';
import { startTransformRows, type Transform, transformRows } from './packed/transform.js';
import type { Packed } from './words.js';

/** The points of a transform: coset·root^k. */
export interface NttOptions {
  /** A root of unity whose order is exactly the length. By default it is the field's `rootOfUnity`. */
  root?: bigint | string;
  /** Shifts the points off the subgroup. It must not be zero, and is 1 by default. */
  coset?: bigint | string;
}

type Direction = 'forward' | 'inverse';
type Rows = FieldVector | FieldMatrix;

/**
 * The number-theoretic transform, in natural order: result[k] = Σ v[j]·(coset·root^k)^j. Of a matrix, it transforms
 * every row.
 *
 * The length may be any divisor of p − 1, and is never padded. Powers of two are fastest, and with `out: v` they need
 * almost no other memory.
 *
 * @example
 * ntt(new PrimeField(17n).vector([1, 2, 0, 0])); // 3, 10, 16, 9
 */
export function ntt<T extends FieldVector | FieldMatrix>(v: T, options: NttOptions & FieldOutOptions<T> = {}): T {
  checkOptionNames('ntt', options, ['root', 'coset', 'out']);
  return run(v, options, 'forward');
}

/** Undoes {@link ntt} with the same `root` and `coset`: the coefficients of the polynomial that has these values. */
export function intt<T extends FieldVector | FieldMatrix>(v: T, options: NttOptions & FieldOutOptions<T> = {}): T {
  checkOptionNames('intt', options, ['root', 'coset', 'out']);
  return run(v, options, 'inverse');
}

/** {@link ntt}, leaving the event loop free. It copies `v` before it returns. */
export function nttAsync<T extends FieldVector | FieldMatrix>(
  v: T,
  options: NttOptions & AsyncOptions = {},
): Promise<T> {
  checkOptionNames('nttAsync', options, ['root', 'coset', 'signal', 'onProgress']);
  return runAsync(v, options, 'forward');
}

/** {@link intt}, leaving the event loop free. It copies `v` before it returns. */
export function inttAsync<T extends FieldVector | FieldMatrix>(
  v: T,
  options: NttOptions & AsyncOptions = {},
): Promise<T> {
  checkOptionNames('inttAsync', options, ['root', 'coset', 'signal', 'onProgress']);
  return runAsync(v, options, 'inverse');
}

function run<T extends Rows>(v: T, options: NttOptions & FieldOutOptions<T>, direction: Direction): T {
  const transform = transformOf(v, options, direction);
  const settings = readOptions(options as FieldOutOptions<FieldVector>);
  const input = v.words('v');
  const result = (v as FieldVector).resultFor(settings, input);
  transformRows(v.field.packed, result.words(), input, transform);
  return result as T;
}

async function runAsync<T extends Rows>(v: T, options: NttOptions & AsyncOptions, direction: Direction): Promise<T> {
  const [words] = await supervise(options, (): Job<[Packed]> => {
    const transform = transformOf(v, options, direction);
    return startTransformRows(v.field.packed, v.words('v'), transform);
  });
  return v.withWords(words) as T;
}

function transformOf(v: unknown, options: NttOptions, direction: Direction): Transform {
  if (!(v instanceof FieldVector || v instanceof FieldMatrix))
    throw wrongType('v', 'a FieldVector or a FieldMatrix', v);
  const { root: givenRoot, coset: givenCoset = 1n } = requireOptions(options);
  const p = v.field.modulus;
  const [name, length] =
    v instanceof FieldVector ? ['the length of v', v.length] : ['the length of a row of v', v.columnCount];
  if (v.words('v').length === 0) throw rangeError('ERR_ARGAND_LENGTH', 'v must not be empty');
  requireDividesGroup(name, length, p);

  const root = givenRoot === undefined ? v.field.rootOfUnity(length) : toElement('root', givenRoot, p);
  if (givenRoot !== undefined && !hasOrder(root, length, p)) {
    throw outOfRange('root', `a root of unity whose order is exactly ${length}`, givenRoot);
  }
  const coset = toElement('coset', givenCoset, p);
  if (coset === 0n) throw outOfRange('coset', 'non-zero in the field', givenCoset);

  if (direction === 'forward') return { length, root, scale: 1n, before: coset, after: 1n };
  return { length, ...inverseParameters(root, length, p), before: 1n, after: invertMod(coset, p) };
}
