// The state of one search for roots, in a single array, so that a kernel's arguments are easy to check and to copy.
// native/roots/table.h reads the same layout.
import { allocate } from '../common/arrays.js';

const SETTINGS = 3;
const COLUMNS = 30;

/**
 * Numbers (re + reLow + i·(im + imLow))·2^exponent, where the larger of |re| and |im| is from 1 to 2. No exponent is
 * too large. 2^exponent is called the number's unit.
 */
export interface Numbers {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly reLow: Float64Array;
  readonly imLow: Float64Array;
  readonly exponent: Float64Array;
}

type Columns<Name extends string> = { readonly [Key in Name]: Float64Array };

/** A few settings, then columns with a row for each root. The coefficients take one row more. */
export class Table {
  readonly data: Float64Array;
  readonly degree: number;
  /** Rounded to twice the precision of a double. The exponent of zero is −∞. */
  readonly coefficients: Numbers;
  /** The approximations that the sweeps move. */
  readonly points: Numbers;
  /** The approximations that are measured. High parts are multiples of 2^-52, and low parts of 2^-100 up to 2^-52. */
  readonly nodes: Numbers;
  /** The polynomial at each node, (re + i·im)·2^exponent, is off by at most error·2^exponent and 8u of itself. */
  readonly values: Columns<'re' | 'im' | 'exponent' | 'error'>;
  /** The product of a node's differences from the others; and, in its unit, at most 1 and the least of them. */
  readonly products: Columns<'re' | 'im' | 'exponent' | 'gap'>;
  /** value/(leading coefficient·product) in the node's unit, with bounds on its modulus and on its error. */
  readonly weights: Columns<'re' | 'im' | 'bound' | 'error'>;
  /** The sum over the other nodes of their weight's bound over their distance. */
  readonly crowding: Float64Array;
  /** The exponent of the error that a value needs. */
  readonly goals: Float64Array;
  /** 1 for the rows that the next sweep or evaluation works on, and otherwise 0. */
  readonly pending: Float64Array;

  /** A table of zeros for this degree, or the table that an array holds. */
  constructor(from: number | Float64Array) {
    this.data = typeof from === 'number' ? allocate(Float64Array, SETTINGS + COLUMNS * (from + 1)) : from;
    const rows = (this.data.length - SETTINGS) / COLUMNS;
    this.degree = rows - 1;

    const { buffer, byteOffset } = this.data;
    let taken = 0;
    const column = (): Float64Array => new Float64Array(buffer, byteOffset + 8 * (SETTINGS + taken++ * rows), rows);
    const numbers = (): Numbers => ({
      re: column(),
      im: column(),
      reLow: column(),
      imLow: column(),
      exponent: column(),
    });
    this.coefficients = numbers();
    this.points = numbers();
    this.nodes = numbers();
    this.values = { re: column(), im: column(), exponent: column(), error: column() };
    this.products = { re: column(), im: column(), exponent: column(), gap: column() };
    this.weights = { re: column(), im: column(), bound: column(), error: column() };
    this.crowding = column();
    this.goals = column();
    this.pending = column();
  }

  /** Whether a sweep takes Laguerre's step, and not Aberth's. */
  get usesLaguerre(): boolean {
    return this.data[0] !== 0;
  }
  set usesLaguerre(value: boolean) {
    this.data[0] = Number(value);
  }

  /** A sweep lets a point settle once some root is well within this fraction of it. */
  get tolerance(): number {
    return this.data[1];
  }
  set tolerance(value: number) {
    this.data[1] = value;
  }

  /** The power of two that the weights have been multiplied by. It is 1 unless some weight would overflow. */
  get secularConstant(): number {
    return this.data[2];
  }
  set secularConstant(value: number) {
    this.data[2] = value;
  }

  /** How many rows are pending. */
  countPending(): number {
    const { degree, pending } = this;
    let count = 0;
    for (let row = 0; row < degree; row++) count += pending[row] | 0;
    return count;
  }
}
