import { isPowerOfTwo } from '../../fft/index.js';
import { FieldVector, intt, ntt, polyDivMod, polyEvaluate, polyInterpolate, polyMul } from '../../field/index.js';
import { evaluateRows, hasOrder, indexOfRepeated, interpolateRows, resizedRows } from '../../field/internal.js';
import { isMatrix, type Matrix } from './matrix.js';
import { MatrixField } from './matrix-field.js';
import type { Residues } from './residues.js';
import { requireFit } from './scalar-field.js';
import { type AnyVector, requireVector, type Vector } from './vector.js';
import { isShort } from './vector-field.js';

/** A vector of coefficients, lowest power first. */
export type Polynom = Vector;

/** The integers modulo a prime. Polynomials keep their high zeros, unless a method says otherwise. */
export class FiniteField extends MatrixField {
  readonly #plain: FiniteField | undefined;

  /** @internal */
  constructor(residues: Residues, isOptimized: boolean) {
    super(residues);
    this.#plain = isOptimized ? new FiniteField(residues, false) : undefined;
    bindMethods(this);
  }

  /** Whether galois would use WebAssembly. It makes no difference to the speed here. */
  get isOptimized(): boolean {
    return this.plainTwin() !== undefined;
  }

  /** The same field, with {@link isOptimized} false. */
  get jsField(): FiniteField {
    return this.plainTwin() ?? this;
  }

  /** The bytes of WebAssembly memory in use: 0. */
  get memorySize(): number {
    return 0;
  }

  /** The sum. */
  addPolys(a: Polynom, b: Polynom): Polynom {
    const [left, right] = this.#aligned(a, b);
    return this.wrap(left.add(right, { out: left }));
  }

  /** The difference. */
  subPolys(a: Polynom, b: Polynom): Polynom {
    const [left, right] = this.#aligned(a, b);
    return this.wrap(left.sub(right, { out: left }));
  }

  /** The product. */
  mulPolys(a: Polynom, b: Polynom): Polynom {
    return this.wrap(padded(polyMul(this.pack(a), this.pack(b)), Math.max(0, a.length + b.length - 1)));
  }

  /** The quotient, with no high zeros. The remainder is dropped, and a divisor of higher degree is an error. */
  divPolys(a: Polynom, b: Polynom): Polynom {
    const { quotient, remainder } = polyDivMod(this.pack(a), this.pack(b));
    requireFit(quotient.length > 0 || remainder.length === 0, 'Cannot divide by polynomial of higher order');
    return this.wrap(quotient.length > 0 ? quotient : [0n]);
  }

  /** The product with a scalar. */
  mulPolyByConstant(p: Polynom, c: bigint): Polynom {
    return this.mulVectorElements(p, c);
  }

  /** The value at one point. */
  evalPolyAt(p: Polynom, x: bigint): bigint {
    if (!isShort(p)) return polyEvaluate(this.pack(p), x);
    return p.toValues().reduceRight((value: bigint, term: bigint): bigint => this.mod(value * x + term), 0n);
  }

  /** The values at the powers of a root of unity, which are at least as many as the coefficients. */
  evalPolyAtRoots(p: Polynom, rootsOfUnity: Vector): Vector {
    const coefficients = this.pack(p);
    const root = this.#rootFor(p.length, rootsOfUnity);
    if (root === undefined) return this.wrap(polyEvaluate(coefficients, this.pack(rootsOfUnity)));
    if (p.length === rootsOfUnity.length) return this.wrap(ntt(coefficients, { root }));
    const values = padded(coefficients, rootsOfUnity.length);
    return this.wrap(ntt(values, { root, out: values }));
  }

  /** {@link evalPolyAtRoots} for each row. */
  evalPolysAtRoots(p: Matrix, rootsOfUnity: Vector): Matrix {
    const coefficients = this.wordsOf(p);
    const root = this.#rootFor(p.colCount, rootsOfUnity);
    if (root === undefined || coefficients.length === 0) {
      return this.#mapRows(p, (row: Vector): Vector => this.evalPolyAtRoots(row, rootsOfUnity));
    }
    const { length } = rootsOfUnity;
    const extended = resizedRows(this.core.packed, coefficients, p.colCount, length);
    const rows = this.core.matrix(FieldVector.wrap(this.core, extended), length);
    return this.matrixOf(p.rowCount, length, ntt(rows, { root, out: rows }).words());
  }

  /** The value of the cubic in each row: at one point, or row k at x[k]. */
  evalQuarticBatch(polys: Matrix, x: AnyVector | bigint): Vector {
    const coefficients = this.wordsOf(polys);
    requireFit(polys.colCount === 4, 'Quartic polynomials must have exactly 4 terms');
    const points = typeof x === 'object' ? this.pack(this.head(x, polys.rowCount)).words() : this.mod(x);
    return this.wrap(FieldVector.wrap(this.core, evaluateRows(this.core.packed, coefficients, polys.rowCount, points)));
  }

  /** The polynomial through these points, with a coefficient for each. An x may come again only with the same y. */
  interpolate(xs: Vector, ys: Vector): Polynom {
    const [points, values] = [this.pack(xs), this.pack(ys)];
    requireFit(xs.length === ys.length, 'Number of x coordinates must be the same as number of y coordinates');
    return this.wrap(padded(polyInterpolate(...withoutRepeats(points, values)), xs.length));
  }

  /** Undoes {@link evalPolyAtRoots}. */
  interpolateRoots(rootsOfUnity: Vector, ys: Vector): Polynom;
  /** Undoes {@link evalPolysAtRoots}. */
  interpolateRoots(rootsOfUnity: Vector, ySets: Matrix): Matrix;
  interpolateRoots(rootsOfUnity: Vector, ys: Vector | Matrix): Vector | Matrix {
    const count = isMatrix(ys) ? ys.colCount : requireVector(ys).length;
    const root = this.#rootFor(0, rootsOfUnity);
    requireFit(count === rootsOfUnity.length, 'Number of roots of unity must be the same as number of y coordinates');
    if (!isMatrix(ys)) {
      return root === undefined ? this.interpolate(rootsOfUnity, ys) : this.wrap(intt(this.pack(ys), { root }));
    }
    if (root === undefined || ys.rowCount === 0) {
      return this.#mapRows(ys, (row: Vector): Vector => this.interpolate(rootsOfUnity, row));
    }
    const rows = this.core.matrix(this.pack(this.elementsOf(ys)), count);
    return this.matrixOf(ys.rowCount, count, intt(rows, { root, out: rows }).words());
  }

  /** For each row of four points, the cubic through them. */
  interpolateQuarticBatch(xSets: Matrix, ySets: Matrix): Matrix {
    const [points, values] = [this.wordsOf(xSets), this.wordsOf(ySets)];
    requireFit(xSets.colCount === 4 && ySets.colCount === 4, 'Coordinate sets must have exactly 4 values');
    requireFit(xSets.rowCount === ySets.rowCount, 'Number of x sets must be the same as number of y sets');
    return this.matrixOf(xSets.rowCount, 4, interpolateRows(this.core.packed, points, values, xSets.rowCount));
  }

  /** @internal The `jsField` of an optimized field. Getters are not bound, so they reach private fields through this. */
  plainTwin(): FiniteField | undefined {
    return this.#plain;
  }

  // The root of which `roots` are the powers, going by the first two and the last. Other points have none.
  #rootFor(terms: number, roots: Vector): bigint | undefined {
    const { length } = requireVector(roots);
    requireFit(isPowerOfTwo(length), 'Number of roots of unity must be a power of 2');
    requireFit(terms <= length, 'Polynomial degree must be smaller than or equal to the number of roots of unity');
    const root = this.mod(roots.getValue(1 % length));
    const endsAgree = this.mod(roots.getValue(0)) === 1n && this.mul(roots.getValue(length - 1), root) === 1n;
    return endsAgree && hasOrder(root, length, this.modulus) ? root : undefined;
  }

  #mapRows(m: Matrix, map: (row: Vector) => Vector): Matrix {
    return this.newMatrixFromVectors(this.matrixRowsToVectors(m).map(map));
  }

  // Copies of both, at the longer's length.
  #aligned(a: Polynom, b: Polynom): FieldVector[] {
    const both = [this.pack(a), this.pack(b)];
    return both.map((polynomial: FieldVector): FieldVector => padded(polynomial, Math.max(a.length, b.length)));
  }
}

function padded(v: FieldVector, length: number): FieldVector {
  return v.withWords(v.field.packed.copy(v.words(), length));
}

// Drops each point that was given before. An x with two values stays, for the interpolation to refuse.
function withoutRepeats(xs: FieldVector, ys: FieldVector): [FieldVector, FieldVector] {
  if (indexOfRepeated(xs.field.packed, xs.words()) < 0) return [xs, ys];
  const points = new Map<bigint, bigint>();
  for (const [index, x] of xs.toBigInts().entries()) {
    if (points.has(x) && points.get(x) !== ys.at(index)) return [xs, ys];
    points.set(x, ys.at(index));
  }
  return [xs.field.vector(points.keys()), xs.field.vector(points.values())];
}

/**
 * Gives `instance` each of its methods as a bound property, hidden from enumeration.
 *
 * galois's fields work behind a proxy, such as Vue makes of its state, but a proxy has no private fields.
 */
function bindMethods(instance: object): void {
  for (let owner = Object.getPrototypeOf(instance); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const method: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
      if (typeof method !== 'function' || name === 'constructor' || Object.hasOwn(instance, name)) continue;
      Object.defineProperty(instance, name, { value: method.bind(instance), writable: true, configurable: true });
    }
  }
}
