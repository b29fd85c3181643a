// Choosing how many bits each node's value needs, and evaluating the polynomial with that many.

import { allocate } from '../../common/arrays.js';
import type { Work } from '../../common/jobs.js';
import { exponentOf, maxNorm } from '../../numbers/index.js';
import { correctionExponent } from '../certify/weierstrass.js';
import type { ExactPolynomial } from '../coefficients.js';
import { TaskCall } from '../dispatch.js';
import { Task } from '../kernels.js';
import { MAX_MANTISSA_BYTES } from '../limits.js';
import type { Table } from '../table.js';
import { fractionBits, packMantissas } from './mantissas.js';

/** The working precision of the compensated evaluation. */
export const COMPENSATED_BITS = 106;

// The compensated evaluation's bound on its error is 2^-99 of the size of the polynomial's terms.
const COMPENSATED_ERROR_BITS = 99;
// A correction is accurate enough if its error is this many bits below itself, or below its node's gap.
const CORRECTION_BITS = 56;
// A correction changes when other nodes move. With this many bits to spare, its value seldom has to be computed again.
const SPARE_BITS = 24;

/** The precision that each node of a table has been given. */
export class Precisions {
  /** Whether some node has needed more bits than it may have. */
  isLimited = false;
  readonly #polynomial: ExactPolynomial;
  readonly #table: Table;
  readonly #shift: number;
  readonly #limit: number;
  // For each node: log2 of the size of the polynomial's terms, and to how many bits below that its value is known.
  readonly #sizes: Float64Array;
  readonly #bits: Float64Array;
  #mantissas: Uint8Array | undefined;

  constructor(polynomial: ExactPolynomial, table: Table, shift: number, maxPrecision: number) {
    this.#polynomial = polynomial;
    this.#table = table;
    this.#shift = shift;
    this.#limit = Math.min(maxPrecision, Math.floor((4 * MAX_MANTISSA_BYTES) / (table.degree + 1)) - 256);
    this.#sizes = allocate(Float64Array, table.degree);
    this.#bits = allocate(Float64Array, table.degree);
  }

  /**
   * Follows the compensated evaluation of the pending rows: evaluates in multiprecision wherever that was too rough.
   */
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

    if (this.#mantissas === undefined || fractionBits(this.#mantissas, degree) < most + 8) {
      this.#mantissas = yield* packMantissas(this.#polynomial, table, this.#shift, Math.min(2 * most, this.#limit) + 8);
    }
    yield new TaskCall(Task.evaluateMultiprecision, table, this.#mantissas);
  }

  // The precision that a node's value needs, or 0 if it is accurate enough as it is.
  #bitsWanted(row: number): number {
    const { values, products } = this.#table;
    if (products.gap[row] === 0) return 0;
    const gap = exponentOf(products.gap[row]) - correctionExponent(this.#table, row);
    const value = exponentOf(maxNorm(values.re[row], values.im[row]));
    if (exponentOf(values.error[row]) < Math.max(gap, value) - CORRECTION_BITS) return 0;
    return this.#sizes[row] - (values.exponent[row] + gap - CORRECTION_BITS - SPARE_BITS);
  }
}
