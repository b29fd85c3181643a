// The state of one search for roots, in a single array, so that a kernel's arguments are easy to check and to copy.
// native/roots/table.h reads the same layout.

import { allocate } from '../common/arrays.js';
import type { DoubleDoubles } from './double-doubles.js';

const SETTINGS = 3;
const COLUMNS = 30;

type Columns<Name extends string> = { readonly [Key in Name]: Float64Array };

/** A few settings, then columns with a row for each root. The coefficients take one row more. */
export class Table {
  readonly data: Float64Array;
  readonly degree: number;
  /** The coefficients, rounded to double-doubles. The exponent of zero is −∞. */
  readonly coefficients: DoubleDoubles;
  /** The approximations that the sweeps move. */
  readonly points: DoubleDoubles;
  /**
   * The approximations at which the polynomial is evaluated with a bound. Their high parts are multiples of 2^-52, and
   * their low parts are multiples of 2^-100, up to 2^-52.
   */
  readonly nodes: DoubleDoubles;
  /** The polynomial at each node, (re + i·im)·2^exponent, is off by at most error·2^exponent and 8u of itself. */
  readonly values: Columns<'re' | 'im' | 'exponent' | 'error'>;
  /**
   * The product of each node's differences from the others. `gap` is a lower bound on the least of them, in the node's
   * unit, and is at most 1.
   */
  readonly products: Columns<'re' | 'im' | 'exponent' | 'gap'>;
  /**
   * The Weierstrass corrections, value/(leading coefficient·product), in each node's unit. `bound` bounds the true
   * correction's modulus, and `error` the error of re + i·im.
   */
  readonly corrections: Columns<'re' | 'im' | 'bound' | 'error'>;
  /** For each node bᵢ, a bound on Σ |Wⱼ|/|bᵢ − bⱼ| over the other nodes bⱼ and their corrections Wⱼ. */
  readonly couplings: Float64Array;
  /** For the multiprecision evaluation, the exponent of the error that each value may have. */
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
    const numbers = (): DoubleDoubles => ({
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
    this.corrections = { re: column(), im: column(), bound: column(), error: column() };
    this.couplings = column();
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

  /** The secular equation's constant term. It is 1 unless the corrections were scaled down against overflow. */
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
