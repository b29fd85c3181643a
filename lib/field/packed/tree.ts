// The subproduct tree, for fast evaluation and interpolation at arbitrary points (Borodin and Moenck 1974).
import { finish } from '../../common/jobs.js';
import type { Packed } from '../words.js';
import { cyclicProducts, powerOfTwoFor } from './convolution.js';
import type { PackedField } from './field.js';
import { joined, repeated, resizedRows, reversed, setColumn, transposed } from './layout.js';
import { divideSeries } from './polynomials.js';

/**
 * The products of 1 − xᵢ·z over ever larger groups of points, which evaluate and interpolate in O(n log² n).
 *
 * The points are padded to a power of two with zeros, whose factors are 1. A level is a matrix with a row for each
 * group, and a row's sibling lies half the matrix away. So each level is one batch of convolutions.
 */
export class ProductTree {
  readonly #field: PackedField;
  readonly #count: number;
  readonly #leaves: number;
  // One matrix for each group size 1, 2, 4, …, whose rows have size + 1 coefficients.
  readonly #levels: Record<number, Packed> = {};

  /** There must be at least one point. */
  constructor(field: PackedField, points: Packed) {
    this.#field = field;
    this.#count = field.count(points);
    this.#leaves = powerOfTwoFor(this.#count);

    const negated = field.copy(points, this.#leaves);
    field.mul(negated, negated, field.p - 1n);
    let level = transposed(field, joined(field, [this.#ones(this.#leaves), negated]), 2, this.#leaves);
    for (let size = 1; size < this.#leaves; size *= 2) {
      this.#levels[size] = level;
      level = this.#merge(level, size);
    }
    this.#levels[this.#leaves] = level;
  }

  /** Π (x − xᵢ). */
  vanishing(): Packed {
    return reversed(this.#field, this.#field.view(this.#levels[this.#leaves], 0, this.#count + 1));
  }

  /**
   * A polynomial's value at each point, by the scaled remainder tree (Bernstein 2004). Each group holds the leading
   * terms of the reversed polynomial divided by the group's product. Multiplying by one child's product gives the other
   * child's terms.
   */
  evaluate(coefficients: Packed): Packed {
    const field = this.#field;
    const terms = Math.max(field.count(coefficients), this.#leaves);
    const backward = reversed(field, field.copy(coefficients, terms));
    const series = divideSeries(field, backward, this.#levels[this.#leaves], terms);
    let rows = field.view(series, terms - this.#leaves);
    for (let size = this.#leaves / 2; size >= 1; size /= 2) {
      rows = resizedRows(field, this.#timesSiblings(repeated(field, rows, 2), size), 2 * size, size, size);
    }
    return field.view(rows, 0, this.#count);
  }

  /** Σ weightᵢ·Π (x − xⱼ), where j takes every index but i. */
  combine(weights: Packed): Packed {
    const field = this.#field;
    let rows = field.copy(weights, this.#leaves);
    for (let size = 1; size < this.#leaves; size *= 2) {
      const [first, second] = halve(this.#timesSiblings(resizedRows(field, rows, size, 2 * size), size));
      rows = field.add(first, first, second);
    }
    return reversed(field, field.view(rows, 0, this.#count));
  }

  #ones(count: number): Packed {
    return repeated(this.#field, this.#field.pack([1n]), count);
  }

  // Multiplies siblings to make the next level. The cyclic product wraps its top coefficient onto the constant one,
  // which is known to be 1, so both can be recovered.
  #merge(level: Packed, size: number): Packed {
    const field = this.#field;
    const [first, second] = halve(resizedRows(field, level, size + 1, 2 * size));
    const products = finish(cyclicProducts(field, first, second, 2 * size));
    const tops = resizedRows(field, products, 2 * size, 1);
    field.sub(tops, tops, 1n);

    const merged = resizedRows(field, products, 2 * size, 2 * size + 1);
    setColumn(field, merged, 0, this.#ones(field.count(tops)));
    setColumn(field, merged, 2 * size, tops);
    return merged;
  }

  // Multiplies each row, of 2·size terms, cyclically by the product of its group's sibling.
  #timesSiblings(rows: Packed, size: number): Packed {
    const field = this.#field;
    const siblings = joined(field, halve(this.#levels[size]).reverse());
    return finish(cyclicProducts(field, rows, resizedRows(field, siblings, size + 1, 2 * size), 2 * size));
  }
}

function halve(a: Packed): Packed[] {
  return [a.subarray(0, a.length / 2), a.subarray(a.length / 2)];
}
