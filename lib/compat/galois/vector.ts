// biome-ignore-all lint/style/noRestrictedGlobals: galois's interface is made of Buffers.

import { lengthOfList } from '../../common/arrays.js';
import { requireInteger } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { INSPECT, printedAs } from '../../common/inspect.js';
import type { FieldVector, PrimeField } from '../../field/index.js';
import { MAX_BIGINTS, type Packed } from '../../field/internal.js';
import { bufferOf, copyElement, elementSizeOf } from './bytes.js';

/**
 * A sequence of field elements.
 *
 * It is a list of bigints, a packed vector, or both, and takes each form when it is first needed. The list belongs to
 * the caller, who may change it, so where there is one it has the last word.
 */
export class Vector {
  /** The bytes that an element takes in a buffer. */
  readonly elementSize: number;
  /** {@link toValues}. */
  declare readonly values: bigint[];
  readonly #field: PrimeField;
  #list: bigint[] | undefined;
  #packed: FieldVector | undefined;
  // What the list held when the packed form last agreed with it.
  #listWhenPacked: bigint[] | undefined;

  /** @internal */
  constructor(field: PrimeField, elements: bigint[] | FieldVector) {
    this.elementSize = elementSizeOf(field);
    this.#field = field;
    if (Array.isArray(elements)) this.#list = elements;
    else this.#packed = elements;
    exposeValues(this, this.#list);
  }

  /** How many elements there are. */
  get length(): number {
    return (this.#list ?? (this.#packed as FieldVector)).length;
  }

  /** The length of {@link toBuffer}. */
  get byteLength(): number {
    return this.length * this.elementSize;
  }

  /** One element. */
  getValue(index: number): bigint {
    if (this.#list) return this.#list[index];
    const packed = this.#packed as FieldVector;
    const isInside = index >>> 0 === index && index < packed.length;
    return (isInside ? this.#field.packed.get(packed.words(), index) : undefined) as bigint;
  }

  /** Replaces one element. */
  setValue(index: number, value: bigint): void {
    requireInteger('index', index, 0, this.length - 1);
    if (this.#list) this.#list[index] = value;
    else this.#packed?.set(index, value);
  }

  /** Writes one element to `destination`, and returns {@link elementSize}. */
  copyValue(index: number, destination: Uint8Array, offset: number): number {
    requireInteger('index', index, 0, this.length - 1);
    if (this.#list) copyElement(this.#field, this.#words(index, index + 1), 0, destination, offset);
    else copyElement(this.#field, (this.#packed as FieldVector).words(), index, destination, offset);
    return this.elementSize;
  }

  /** The elements. It is the same array each time, and changing it changes the vector. */
  toValues(): bigint[] {
    if (this.#list === undefined) {
      this.#list = (this.#packed as FieldVector).toBigInts();
      this.#listWhenPacked = this.#list.slice();
    }
    return this.#list;
  }

  /** Some or all of the elements, each little-endian in {@link elementSize} bytes. */
  toBuffer(startIdx: number = 0, elementCount: number = this.length - startIdx): Buffer {
    requireInteger('startIdx', startIdx, 0, this.length);
    requireInteger('elementCount', elementCount, 0, this.length - startIdx);
    return bufferOf(this.#field, this.#words(startIdx, startIdx + elementCount));
  }

  /** A copy of the elements from `start` up to `end`, which are read as by an array's `slice`. */
  slice(start?: number, end?: number): Vector {
    return new Vector(this.#field, (this.#list ?? (this.#packed as FieldVector)).slice(start, end));
  }

  /** The elements in decimal, for `JSON.stringify`. */
  toJSON(): string[] {
    return this.toValues().map(String);
  }

  /** @internal Node would print `values` as "[Getter]". */
  [INSPECT](): object {
    return #field in (this as object) ? printedAs('Vector', { ...this }) : this;
  }

  /** @internal Another vector over the same field. */
  withValues(values: bigint[]): Vector {
    return new Vector(this.#field, values);
  }

  /** @internal Any kind of vector as one over `field`. The two may share their elements. */
  static adopt(field: PrimeField, vector: AnyVector): Vector {
    return Vector.#isOver(field, vector) ? (vector as Vector) : new Vector(field, requireVector(vector).toValues());
  }

  /** @internal The elements of any kind of vector, reduced and packed. The caller must not change them. */
  static pack(field: PrimeField, vector: Vector): FieldVector {
    if (!Vector.#isOver(field, vector)) return field.vector(requireVector(vector).toValues());
    const list = vector.#list;
    if (list && !isSame(list, vector.#listWhenPacked)) {
      vector.#packed = field.vector(list);
      vector.#listWhenPacked = list.slice();
    }
    return vector.#packed as FieldVector;
  }

  static #isOver(field: PrimeField, vector: AnyVector): boolean {
    return vector instanceof Vector && (vector.#field === field || vector.#field.modulus === field.modulus);
  }

  #words(start: number, end: number): Packed {
    const { packed } = this.#field;
    if (this.#list) return packed.pack(this.#list.slice(start, end));
    return packed.view((this.#packed as FieldVector).words(), start, end);
  }
}

/** A vector of this package or of galois. */
export type AnyVector = Pick<Vector, 'length' | 'toValues'>;

/** Refuses what is no vector, of this package or of galois. */
export function requireVector(value: AnyVector): Vector {
  if (typeof value?.toValues !== 'function' || typeof value.length !== 'number') {
    throw wrongType('a vector argument', 'a Vector', value);
  }
  return value as Vector;
}

function isSame(list: bigint[], earlier: bigint[] | undefined): boolean {
  if (list.length !== earlier?.length) return false;
  for (let index = 0; index < list.length; index++) if (list[index] !== earlier[index]) return false;
  return true;
}

/** A copy of an array of rows, vectors or indices. A vast sparse one would otherwise take minutes to walk. */
export function itemsOf<T>(name: string, list: readonly T[]): T[] {
  if (!Array.isArray(list)) throw wrongType(name, 'an array', list);
  const items = new Array<T>(lengthOfList(name, list, MAX_BIGINTS));
  for (let index = 0; index < items.length; index++) items[index] = list[index];
  return items;
}

// galois keeps the elements of a vector or matrix in the own property `values`. Deep comparisons see only such
// properties: without it, any two vectors would pass for equal.
const LAZY_VALUES: PropertyDescriptor = {
  enumerable: true,
  get(this: { toValues(): unknown }): unknown {
    return this.toValues();
  },
};

/** Gives `owner` the own property `values`. If the bigints do not exist yet, they are made when it is first read. */
export function exposeValues<T>(owner: { values: T; toValues(): T }, values: T | undefined): void {
  if (values === undefined) Object.defineProperty(owner, 'values', LAZY_VALUES);
  else owner.values = values;
}
