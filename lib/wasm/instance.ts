// One instance of a module, and the calls into it. It knows no kernel: the module declares its entry points, and
// each of them asks for the arrays that it needs. native/wasm/imports.h describes the other side.

import { allocate, haveOneMemory } from '../common/arrays.js';
import { type ErrorCode, rangeError, typeError } from '../common/errors.js';
import {
  ARRAY_TYPES,
  copyInto,
  elementOf,
  HOLDER,
  MAX_ARGUMENTS,
  Relation,
  relationOf,
  Tag,
  type TypedArray,
} from './protocol.js';
import { type CompiledModule, webAssembly } from './web-assembly.js';

/** A function of a module. It is the same in every instance. */
export interface EntryPoint {
  name: string;
  /** One of `Returns`. */
  returns: number;
  pointer: number;
}

/** What hears from a job. */
export interface Listener {
  report(fraction: number): void;
  /** Gets each array of the result, in order. */
  emit(array: TypedArray): void;
}

/** The arguments that a call wants in pieces, each with the length of one piece. */
export type Split = [index: number, piece: number][];

interface Exports {
  memory: { buffer: ArrayBuffer };
  _initialize(): void;
  define(): number;
  enter(pointer: number): number;
}

/** A view of the module's memory, and what it was made from. */
interface Window {
  view: TypedArray;
  address: number;
  tag: number;
  length: number;
}

const NO_ARGUMENTS: readonly unknown[] = [];
/** Two buffers of up to this size may be kept from the garbage collector. */
const SMALL_BYTES = 2 ** 16;

/** After a call has thrown, the instance must not be used again: C++ has had no chance to tidy up. */
export class Instance {
  readonly entryPoints: EntryPoint[] = [];
  /** Set by a call that did nothing, because it wants to be made in pieces. */
  split: Split | undefined;
  /** The size of the memory. */
  bytes = 0;

  readonly #exports: Exports;
  readonly #descriptionsAt: number;
  // Growing the memory detaches its views, which then have no length.
  #descriptions = new Float64Array(0);
  // Making a view takes as long as copying a thousand bytes, and most calls are like the one before.
  #windows: (Window | undefined)[] = [];
  // The last two arrays that had small buffers of their own. Asking for a buffer takes as long as a short transform.
  #apart: (TypedArray | undefined)[] = [undefined, undefined];
  #described = 0;
  #args = NO_ARGUMENTS;

  constructor(module: CompiledModule, listener?: Listener) {
    const array = (index: number): TypedArray => this.#args[index] as TypedArray;
    const argand = {
      declare: (name: number, returns: number, pointer: number): unknown =>
        this.entryPoints.push({ name: this.#text(name), returns, pointer }),
      relate: (first: number, second: number, writesSecond: number): number =>
        this.#relate(array(first), array(second), writesSecond !== 0),
      copyIn: (index: number, address: number): void => copyInto(this.#window(index, address), array(index)),
      copyOut: (index: number, address: number): void => copyInto(array(index), this.#window(index, address)),
      split: (index: number, piece: number): void => {
        this.split = [...(this.split ?? []), [index, piece]];
      },
      report: (fraction: number): void => listener?.report(fraction),
      emit: (element: number, address: number, length: number): void => {
        const copy = allocate<TypedArray>(ARRAY_TYPES[element], length);
        copyInto(copy, this.#view(element, address, length));
        listener?.emit(copy);
      },
      fail: (codeAt: number, message: number): never => {
        const code = this.#text(codeAt) as ErrorCode;
        throw (code === 'ERR_ARGAND_TYPE' ? typeError : rangeError)(code, this.#text(message));
      },
      outOfMemory: (): never => {
        throw rangeError('ERR_ARGAND_MEMORY', 'not enough memory for this call');
      },
    };
    this.#exports = new (webAssembly().Instance)(module, { argand }).exports as unknown as Exports;
    this.#exports._initialize();
    this.#descriptionsAt = this.#exports.define();
    this.#renew();
  }

  call(pointer: number, args: readonly unknown[]): number {
    const descriptions = this.#descriptions;
    const count = Math.min(args.length, MAX_ARGUMENTS);
    for (let index = 0; index < count; index++) describe(args[index], descriptions, 2 * index);
    for (let index = count; index < this.#described; index++) descriptions[2 * index] = Tag.undefined;
    this.#described = count;
    this.#args = args;
    const result = this.#exports.enter(pointer);
    this.#args = NO_ARGUMENTS;
    if (this.#descriptions.length === 0) this.#renew();
    return result;
  }

  #relate(a: TypedArray, b: TypedArray, writesB: boolean): number {
    if (a === b) return Relation.same;
    if (a === this.#apart[0] && b === this.#apart[1]) return Relation.apart;
    const [first, second] = [a.buffer, b.buffer];
    const relation = relationOf(a, b);
    if (first === second || (relation === Relation.overlapping && writesB && haveOneMemory(a, b))) return relation;
    if (first.byteLength <= SMALL_BYTES && second.byteLength <= SMALL_BYTES) this.#apart = [a, b];
    return Relation.apart;
  }

  #renew(): void {
    this.bytes = this.#exports.memory.buffer.byteLength;
    this.#windows = [];
    this.#descriptions = this.#view(0, this.#descriptionsAt, 2 * MAX_ARGUMENTS) as Float64Array<ArrayBuffer>;
  }

  #view(element: number, address: number, length: number): TypedArray {
    return new ARRAY_TYPES[element](this.#exports.memory.buffer, address, length);
  }

  /** The module's copy of an argument, which is not empty. */
  #window(index: number, address: number): TypedArray {
    if (this.#descriptions.length === 0) this.#renew();
    const last = this.#windows[index];
    const tag = this.#descriptions[2 * index];
    const length = this.#descriptions[2 * index + 1];
    if (last?.address === address && last.tag === tag && last.length === length) return last.view;
    const view = this.#view(tag - Tag.array, address, length);
    this.#windows[index] = { view, address, tag, length };
    return view;
  }

  /** A C string in ASCII. An AudioWorklet has no TextDecoder. */
  #text(address: number): string {
    const bytes = new Uint8Array(this.#exports.memory.buffer, address);
    return String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0)));
  }
}

function describe(value: unknown, descriptions: Float64Array, at: number): void {
  if (typeof value === 'number') {
    descriptions[at] = Tag.number;
    descriptions[at + 1] = value;
  } else if (typeof value === 'boolean') {
    descriptions[at] = Tag.boolean;
    descriptions[at + 1] = value ? 1 : 0;
  } else if (value === undefined) {
    descriptions[at] = Tag.undefined;
  } else {
    const element = value === HOLDER ? -1 : elementOf(value);
    descriptions[at] = element < 0 ? Tag.other : Tag.array + element;
    if (element >= 0) descriptions[at + 1] = (value as TypedArray).length;
  }
}
