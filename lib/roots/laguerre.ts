// One root from an estimate, by Laguerre's method (1880), in time that is linear in the degree.

import { hasDefaultFloatMode, inDefaultFloatMode } from '../backend/float-mode.js';
import { allocate } from '../common/arrays.js';
import { outOfRange } from '../common/errors.js';
import { finish } from '../common/jobs.js';
import { Complex, type ComplexLike } from '../complex/index.js';
import { toComplex } from '../complex/internal.js';
import { maxNorm, modulus, ROUNDOFF, timesPowerOfTwo, UPWARD } from '../numbers/index.js';
import { Discs } from './certify/discs.js';
import { setNode } from './certify/nodes.js';
import { roundDisc } from './certify/place.js';
import { type Coefficients, ExactPolynomial, rootBoundExponent } from './coefficients.js';
import { move, setNumber } from './double-doubles.js';
import { evaluateCompensated, evaluateDerivatives } from './horner.js';
import { AberthSums, Derivatives, laguerreStep } from './isolate/aberth.js';
import { loadCoefficients } from './isolate/load.js';
import { startOnCircles } from './isolate/start.js';
import { MutableComplex } from './mutable-complex.js';
import { readSettings } from './options.js';
import { solve } from './solve.js';
import { Table } from './table.js';

/** One root, with proof. */
export interface SingleRoot {
  /** The root, rounded. */
  root: Complex;
  /** Proven: some true root is within this distance. */
  radius: number;
  /** Whether the root is finite, and the radius is at most 2^-50 of it or at most 2^-1073. */
  converged: boolean;
}

const MOST_EVALUATIONS = 2000;
const MOST_POLISHING_STEPS = 8;

/**
 * One root, by Laguerre's method from `estimate`, polished to full accuracy. It is usually the root nearest the
 * estimate, so this also polishes a root that was found by other means.
 *
 * @example
 * laguerreRoot([-2, 0, 1], 1).root.re; // 1.4142135623730951
 */
export function laguerreRoot(coefficients: Coefficients, estimate: ComplexLike): SingleRoot {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(laguerreRoot, coefficients, estimate);
  const polynomial = new ExactPolynomial().read(coefficients);
  const start = toComplex('estimate', estimate);
  if (!start.isFinite()) throw outOfRange('estimate', 'finite', Number.isFinite(start.re) ? start.im : start.re);
  const zero = { root: new Complex(0), radius: 0, converged: true };
  if (polynomial.degree === 0) {
    if (polynomial.zeros === 0) throw outOfRange('the degree', 'at least 1, since a constant has no root', 0);
    return zero;
  }
  const found = searchFrom(polynomial, start);
  return polynomial.zeros > 0 && start.abs() <= start.sub(found.root).abs() ? zero : found;
}

function searchFrom(polynomial: ExactPolynomial, start: Complex): SingleRoot {
  const table = new Table(polynomial.degree);
  const shift = loadCoefficients(table, polynomial);
  const { points } = table;
  if (start.re === 0 && start.im === 0) {
    // Zero has no exponent, so a point far inside the smallest root stands for it.
    startOnCircles(table, allocate(Uint32Array, table.degree + 1));
    points.exponent[0] -= 30;
  } else {
    setNumber(points, 0, start.re, start.im, -shift);
    // Far outside all the roots, rounding shortens the steps, so the estimate is pulled in to the bound on the roots.
    points.exponent[0] = Math.min(points.exponent[0], rootBoundExponent(table.coefficients.exponent));
  }
  descend(table);
  const reached = new Complex(
    timesPowerOfTwo(points.re[0], points.exponent[0] + shift),
    timesPowerOfTwo(points.im[0], points.exponent[0] + shift),
  );

  const radius = polish(table);
  if (radius === undefined) return nearestOfAll(polynomial, reached.isFinite() ? reached : start);
  const disc = new Discs(1);
  disc.radii[0] = radius;
  roundDisc(disc, table, 0, shift, false);
  const root = new Complex(disc.centres[0], disc.centres[1]);
  return { root, radius: disc.radii[0], converged: root.isFinite() };
}

// Laguerre's steps, until the value is noise. A step that does not lower |p| is shortened and turned, so none repeats.
function descend(table: Table): void {
  const { degree, points, coefficients } = table;
  const [p, noOthers, step] = [new Derivatives(), new AberthSums(), new MutableComplex()];
  const turn = new MutableComplex().set(0.45, 0.2);
  noOthers.clear();
  let best = { re: 0, im: 0, exponent: 0, logSize: Infinity };
  for (let evaluations = 0; evaluations < MOST_EVALUATIONS; evaluations++) {
    evaluateDerivatives(table, points, 0, p);
    if (maxNorm(p.value.re, p.value.im) <= p.size * p.noise) return;
    const logSize = Math.log2(modulus(p.value.re, p.value.im)) + p.exponent;
    if (logSize <= best.logSize + 1e-9) {
      best = { re: points.re[0], im: points.im[0], exponent: points.exponent[0], logSize };
      p.normalize();
      step.copy(laguerreStep(p, noOthers, degree));
      // Some root is within the geometric mean of the distances to all of them.
      const reach = 2 ** Math.min((logSize - coefficients.exponent[degree]) / degree - best.exponent, 90);
      if (!Number.isFinite(step.norm())) step.set(reach, 0);
      step.scale(Math.min(1, reach / Math.sqrt(step.norm())));
    } else {
      setNumber(points, 0, best.re, best.im, best.exponent);
      step.multiply(turn);
    }
    move(points, 0, step);
  }
}

// Takes Newton's steps with compensated values. Some root is within n·|p/p′| of any point, and this returns that radius
// about the node once it is far below an ulp.
function polish(table: Table): number | undefined {
  const { degree, nodes, points, values } = table;
  const [p, step] = [new Derivatives(), new MutableComplex()];
  for (let count = 0; count < MOST_POLISHING_STEPS; count++) {
    setNode(table, 0, true);
    evaluateCompensated(table, 0);
    evaluateDerivatives(table, nodes, 0, p);
    const unit = timesPowerOfTwo(1, values.exponent[0] - p.exponent);
    const leastDerivative = modulus(p.first.re, p.first.im) / UPWARD - 16 * ROUNDOFF * (degree + 1) ** 2 * p.size;
    const radius = (degree * (modulus(values.re[0], values.im[0]) + values.error[0]) * unit * UPWARD) / leastDerivative;
    if (radius > 0 && radius < ROUNDOFF / 1024) return radius;
    move(points, 0, step.set(values.re[0] * unit, values.im[0] * unit).divide(p.first));
  }
  return undefined;
}

// For a multiple or ill-conditioned root, it takes a search for all the roots to prove a tight radius.
function nearestOfAll(polynomial: ExactPolynomial, point: Complex): SingleRoot {
  const settings = readSettings({ method: 'laguerre' }, polynomial.degree);
  const { discs, reason } = finish(solve(polynomial, settings, { iterations: 0, progress: 0 }));
  const centre = (disc: number): Complex => new Complex(discs.centres[2 * disc], discs.centres[2 * disc + 1]);
  const nearer = (a: number, b: number): number => (centre(b).sub(point).abs() < centre(a).sub(point).abs() ? b : a);
  const disc = discs.order.reduce(nearer);
  const root = centre(disc);
  return { root, radius: discs.radii[disc], converged: reason === 'converged' && root.isFinite() };
}
