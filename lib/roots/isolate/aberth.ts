// The step of the Ehrlich–Aberth iteration (Ehrlich, 1967; Aberth, 1973): each point takes Newton's step for p(z)/∏(z −
// w), where w runs over the other points. Laguerre's step may take the place of Newton's (Hansen, Patrick and Rusnak,
// 1977). The loop over the points is a kernel: native/roots/aberth.h, or fallback/aberth.ts.
import { MutableComplex } from '../mutable-complex.js';

/** p, p′ and p″/2 near a point, up to a common factor, with lengths in the point's unit. */
export class Derivatives {
  readonly value = new MutableComplex();
  readonly first = new MutableComplex();
  readonly halfSecond = new MutableComplex();
  /** The sum of the moduli of the terms of `value`. */
  size = Number.NaN;
  /** The exponent of the common factor, where that is a power of two. */
  exponent = Number.NaN;
  /** A value at most this fraction of `size` may be all rounding error. */
  noise = Number.NaN;

  /** Changes the common factor so that squares of the parts neither overflow nor underflow. */
  normalize(): void {
    const factor = 1 / (this.size + Math.abs(this.first.re) + Math.abs(this.first.im));
    this.value.scale(factor);
    this.first.scale(factor);
    this.halfSecond.scale(factor);
    this.size *= factor;
  }
}

/** The sums of 1/(z − w) and of its square, over some numbers w. They divide the factors z − w out of a step. */
export class AberthSums {
  readonly sum = new MutableComplex();
  readonly squares = new MutableComplex();

  clear(): void {
    this.sum.set(0, 0);
    this.squares.set(0, 0);
  }

  /** Takes in one more term, 1/(z − w). */
  include(pole: MutableComplex): void {
    this.sum.add(pole, 1);
    this.squares.addProduct(pole, pole, 1);
  }
}

const deflated = /* @__PURE__ */ new MutableComplex();
const root = /* @__PURE__ */ new MutableComplex();
const step = /* @__PURE__ */ new MutableComplex();

/** What to subtract from a point in Aberth's iteration. The result lasts until the next step is computed. */
export function aberthStep(p: Derivatives, others: AberthSums): MutableComplex {
  return step.copy(p.value).divide(deflated.copy(p.first).addProduct(p.value, others.sum, -1));
}

/** What to subtract from a point in Laguerre's iteration. The result lasts until the next step is computed. */
export function laguerreStep(p: Derivatives, others: AberthSums, degree: number): MutableComplex {
  deflated.copy(p.first).addProduct(p.value, others.sum, -1);
  step.copy(p.value).multiply(others.squares).add(p.halfSecond, 2);
  root.copy(p.first).multiply(p.first).addProduct(p.value, step, -1);
  root
    .scale(degree)
    .addProduct(deflated, deflated, -1)
    .scale(degree - 1);
  return step.copy(p.value).scale(degree).divide(root.squareRootAlong(deflated).add(deflated, 1));
}
