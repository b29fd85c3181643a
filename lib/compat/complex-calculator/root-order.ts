// complex-calculator lists the roots of quadratics and cubics in the order of the textbook formulas. Those formulas
// only choose the order here: the values come from argand/roots.
import type { Complex } from '../../complex/index.js';
import { cubicRoots, quadraticRoots, roots } from '../../roots/index.js';

// Real parts that differ by less than this share of the distance between two roots count as equal.
const TIE = 1e-12;

/** The roots of a polynomial of degree 1 or more. Above degree 3 they ascend by real part, then by imaginary part. */
export function orderedRoots(coefficients: readonly Complex[]): Complex[] {
  switch (coefficients.length - 1) {
    case 1:
      return [coefficients[0].div(coefficients[1]).neg()];
    case 2:
      return plusRootLast([...quadraticRoots(coefficients)]);
    case 3:
      return cardanoRootLast([...cubicRoots(coefficients)], coefficients);
    default:
      return [...roots(coefficients).roots];
  }
}

// The principal square root points right, or straight up.
function plusRootLast([a, b]: Complex[]): Complex[] {
  const gap = b.sub(a);
  const isInOrder = Math.abs(gap.re) > TIE * Math.abs(gap.im) ? gap.re > 0 : gap.im >= 0;
  return isInOrder ? [a, b] : [b, a];
}

function cardanoRootLast(found: Complex[], coefficients: readonly Complex[]): Complex[] {
  const estimate = coefficients[0].equals(0) ? 0 : cardanoRoot(coefficients);
  const distances = found.map((root: Complex): number => root.sub(estimate).abs());
  const [last] = found.splice(distances.indexOf(Math.min(...distances)), 1);
  return [...plusRootLast(found), last];
}

// With x = t − s the cubic is t³ + 3pt − 2q, and t = u − p/u, where u³ = q + √(q² + p³) and all roots are principal.
function cardanoRoot([c0, c1, c2, c3]: readonly Complex[]): Complex {
  const [s, linear] = [c2.div(c3).div(3), c1.div(c3)];
  const p = linear.div(3).sub(s.mul(s));
  const q = s.mul(linear).sub(c0.div(c3)).div(2).sub(s.mul(s).mul(s));
  const [square, cube] = [q.mul(q), p.mul(p).mul(p)];
  const radical = withoutNoise(square.add(cube), square.abs() + cube.abs()).sqrt();
  const sum = withoutNoise(q.add(radical), q.abs());
  const u = (sum.equals(0) ? q.sub(radical) : sum).pow(1 / 3);
  return u.equals(0) ? s.neg() : u.sub(p.div(u)).sub(s);
}

// Rounding must not choose the side of a branch cut.
function withoutNoise(z: Complex, size: number): Complex {
  const noise = (part: number): number => (Math.abs(part) <= TIE * size ? part : 0);
  return z.sub({ re: noise(z.re), im: noise(z.im) }).add({ re: 0, im: 0 });
}
