// Choosing how many bits each node's value needs, and evaluating with that many.

import { allocate } from '../../common/arrays.js';
import type { Work } from '../../common/jobs.js';
import { exponentOf, maxNorm } from '../../numbers/index.js';
import type { ExactPolynomial } from '../coefficients.js';
import { TaskCall } from '../dispatch.js';
import { Task } from '../kernels.js';
import { MAX_DIGIT_BYTES } from '../limits.js';
import type { Table } from '../table.js';
import { fractionBits, packDigits } from './digits.js';
import { weightExponent } from './weights.js';

/** The working precision of the compensated evaluation. */
export const COMPENSATED_BITS = 106;

// Its error bound is 2^-99 of the size of the polynomial's terms.
const COMPENSATED_ERROR_BITS = 99;
// A weight is good enough with an error this many bits below itself, or below the node's gap.
const WEIGHT_BITS = 56;
// The other nodes' moves change a weight, and so many spare bits usually save evaluating again.
const SPARE_BITS = 24;

/** The precision that each node of a table has been given. */
export class Precisions {
  /** Whether some node has needed more bits than it may have. */
  isLimited = false;
  readonly #polynomial: ExactPolynomial;
  readonly #table: Table;
  readonly #shift: number;
  readonly #limit: number;
  // For each node, the exponent of the size of the polynomial's terms, and the bits below it that its value has.
  readonly #sizes: Float64Array;
  readonly #bits: Float64Array;
  #digits: Uint8Array | undefined;

  constructor(polynomial: ExactPolynomial, table: Table, shift: number, maxPrecision: number) {
    this.#polynomial = polynomial;
    this.#table = table;
    this.#shift = shift;
    this.#limit = Math.min(maxPrecision, Math.floor((4 * MAX_DIGIT_BYTES) / (table.degree + 1)) - 256);
    this.#sizes = allocate(Float64Array, table.degree);
    this.#bits = allocate(Float64Array, table.degree);
  }

  /** Evaluates again, in many digits, wherever a value is too rough. The pending rows must be freshly compensated. */
  *sharpen(): Work<void> {
    const table = this.#table;
    const { degree, values, goals, pending } = table;
    let most = 0;
    for (let row = 0; row < degree; row++) {
      if (pending[row] !== 0) {
        this.#sizes[row] = values.exponent[row] + exponentOf(values.error[row]) + 1 + COMPENSATED_ERROR_BITS;
        this.#bits[row] = COMPENSATED_BITS;
      }
      const wanted = this.#bitsWanted(row);
      const bits = Math.min(wanted, this.#limit);
      if (wanted > bits) this.isLimited = true;
      pending[row] = bits > this.#bits[row] ? 1 : 0;
      if (pending[row] === 0) continue;
      this.#bits[row] = bits;
      goals[row] = this.#sizes[row] - bits;
      most = Math.max(most, bits);
    }
    if (most === 0) return;

    if (this.#digits === undefined || fractionBits(this.#digits, degree) < most + 8) {
      this.#digits = yield* packDigits(this.#polynomial, table, this.#shift, Math.min(2 * most, this.#limit) + 8);
    }
    yield new TaskCall(Task.evaluateDigits, table, this.#digits);
  }

  // Zero if the value will do as it is.
  #bitsWanted(row: number): number {
    const { values, products } = this.#table;
    if (products.gap[row] === 0) return 0;
    const gap = exponentOf(products.gap[row]) - weightExponent(this.#table, row);
    const value = exponentOf(maxNorm(values.re[row], values.im[row]));
    if (exponentOf(values.error[row]) < Math.max(gap, value) - WEIGHT_BITS) return 0;
    return this.#sizes[row] - (values.exponent[row] + gap - WEIGHT_BITS - SPARE_BITS);
  }
}
