// The files of this folder work on bare packed arrays, whose types and lengths their callers have checked.
import { kernelsOf } from '../../backend/index.js';
import { allocate } from '../../common/arrays.js';
import { requireWithinLimit } from '../../common/checks.js';
import { bitLength } from '../../numbers/index.js';
import { fallbackKernels } from '../fallback/index.js';
import { leastRootOfUnity } from '../integers/orders.js';
import { capacityOf, type FieldKernels } from '../kernels.js';
import { MAX_WORDS } from '../limits.js';
import { halvesOf, type Packed, readElement, writeElement } from '../words.js';

/** The second operand of element-wise arithmetic: as many elements as the first, or a reduced scalar for all. */
export type Operand = Packed | bigint;

// An array of at least this size contains a whole huge page, wherever it starts.
const LARGE_BYTES = 2 ** 22;

/** A prime field as the kernels see it. Lengths and indices count elements. Arithmetic returns its `out`. */
export class PackedField {
  readonly p: bigint;
  readonly bits: number;
  /** The fewest bytes that hold an element. */
  readonly byteLength: number;
  /** Words in an element. */
  readonly words: number;
  /** The most elements in an array. */
  readonly maxLength: number;
  /** p, as the kernels take it. */
  readonly modulus: Packed;
  #twoAdic: { order: number; root: bigint } | undefined;

  constructor(p: bigint) {
    this.p = p;
    this.bits = bitLength(p);
    this.byteLength = Math.ceil(this.bits / 8);
    this.words = Math.ceil((capacityOf(this.bits) ?? this.bits) / 64);
    this.maxLength = Math.floor(MAX_WORDS / this.words);
    this.modulus = this.pack([p]);
  }

  get kernels(): FieldKernels {
    const isNative = this.p !== 2n && capacityOf(this.bits) !== undefined;
    return isNative ? kernelsOf('field', fallbackKernels) : fallbackKernels;
  }

  zeros(length: number): Packed {
    requireWithinLimit('the number of elements that this call needs in one array', length, this.maxLength);
    const array = allocate(BigUint64Array, length * this.words);
    if (array.byteLength >= LARGE_BYTES) this.kernels.expectWrites?.(array);
    return array;
  }

  /** A copy of `a`, cut short or padded with zeros to `length`. */
  copy(a: Packed, length: number = this.count(a)): Packed {
    const copy = this.zeros(length);
    copy.set(this.view(a, 0, length));
    return copy;
  }

  pack(values: readonly bigint[]): Packed {
    const packed = this.zeros(values.length);
    for (let index = 0; index < values.length; index++) this.set(packed, index, values[index]);
    return packed;
  }

  count(a: Packed): number {
    return a.length / this.words;
  }

  /** Part of `a`, with no copy. */
  view(a: Packed, start: number, end: number = this.count(a)): Packed {
    return a.subarray(start * this.words, end * this.words);
  }

  get(a: Packed, index: number): bigint {
    return readElement(a, index, this.words);
  }

  set(a: Packed, index: number, value: bigint): void {
    writeElement(a, index, this.words, value);
  }

  /** The index of the first zero from `start` on, or −1. */
  indexOfZero(a: Packed, start: number = 0): number {
    const halves = halvesOf(a);
    const size = 2 * this.words;
    for (let at = start * size; at < halves.length; at += size) {
      let offset = 0;
      while (offset < size && halves[at + offset] === 0) offset++;
      if (offset === size) return at / size;
    }
    return -1;
  }

  /** `a` without its high zeros, with no copy. */
  trimmed(a: Packed): Packed {
    const halves = halvesOf(a);
    let end = halves.length;
    while (end > 0 && halves[end - 1] === 0) end--;
    return this.view(a, 0, Math.ceil(end / (2 * this.words)));
  }

  add(out: Packed, a: Packed, b: Operand): Packed {
    this.kernels.add(this.modulus, out, a, this.#packed(b));
    return out;
  }

  sub(out: Packed, a: Packed, b: Operand): Packed {
    this.kernels.sub(this.modulus, out, a, this.#packed(b));
    return out;
  }

  /** a·b + addend. With a scalar `b`, `a` need not be reduced: it may be from any field of the same `capacityOf`. */
  mul(out: Packed, a: Packed, b: Operand, addend?: Packed): Packed {
    this.kernels.mul(this.modulus, out, a, this.#packed(b), addend);
    return out;
  }

  pow(out: Packed, a: Packed, exponent: Operand): Packed {
    this.kernels.pow(this.modulus, out, a, this.#packed(exponent));
    return out;
  }

  matrixProduct(a: Packed, b: Packed, rows: number, inner: number, columns: number): Packed {
    const out = this.zeros(rows * columns);
    this.kernels.matrixProduct(this.modulus, out, a, b, rows, inner, columns);
    return out;
  }

  /** Some root of unity whose order is `length`, a power of two; `undefined` if the field has none. */
  twoAdicRoot(length: number): bigint | undefined {
    if (this.#twoAdic === undefined) {
      const order = Math.min(Number((this.p - 1n) & (1n - this.p)), MAX_WORDS);
      this.#twoAdic = { order, root: leastRootOfUnity(order, this.p) };
    }
    let { order, root } = this.#twoAdic;
    for (; order > length; order /= 2) root = (root * root) % this.p;
    return order === length ? root : undefined;
  }

  #packed(operand: Operand): Packed {
    return typeof operand === 'bigint' ? this.pack([operand]) : operand;
  }
}
