// Guesses a repeated factor of degree 1 or 2 whose coefficients are any doubles, from estimates of its roots. Newton's
// method finds some 150 bits of each root. The monic factor's coefficients are then ratios of doubles, whose
// denominator a continued fraction reveals.
import {
  type ExpansionPolynomial,
  exponentOf,
  type Power,
  TripleDouble,
  twoProductError,
  twoToThe,
} from '../../numbers/index.js';

const MAX_NEWTON_STEPS = 6;

// Scratch memory for Taylor coefficients.
const taylor: TripleDouble[] = [];

/** The likely factor that has just one root, near `estimate`. */
export function guessLinearFactor(p: ExpansionPolynomial, estimate: number, multiplicity: number): Power | undefined {
  const constant = polishedRoot(p, estimate, multiplicity);
  if (!constant) return undefined;
  const d = denominatorOf(constant);
  return d === 0 ? undefined : { factor: [-times(constant, d).high, d], multiplicity };
}

/** The likely factor that has just two roots, near the estimates. */
export function guessQuadraticFactor(
  p: ExpansionPolynomial,
  estimates: number[],
  multiplicity: number,
): Power | undefined {
  const a = polishedRoot(p, estimates[0], multiplicity);
  const b = polishedRoot(p, estimates[1], multiplicity);
  if (!a || !b) return undefined;
  const product = times(a, b.high);
  product.addProduct(a, b.middle);
  product.addProduct(a, b.low);
  const sum = times(a, 1);
  sum.addProduct(b, 1);
  if (Math.abs(sum.normalize().high) < 2 ** -100 * Math.abs(a.high)) sum.set(0, 0, 0);

  const first = denominatorOf(product.normalize());
  const d = first * denominatorOf(times(sum, first));
  return d === 0 ? undefined : { factor: [times(product, d).high, -times(sum, d).high, d], multiplicity };
}

function times(value: TripleDouble, x: number): TripleDouble {
  const product = new TripleDouble();
  product.addProduct(value, x);
  return product.normalize();
}

// Newton's method on the derivative of order m − 1, of which a root of multiplicity m is a simple root.
function polishedRoot(p: ExpansionPolynomial, estimate: number, m: number): TripleDouble | undefined {
  if (m >= p.length) return undefined;
  for (let steps = 0, x = estimate; steps < MAX_NEWTON_STEPS; steps++) {
    expandAbout(p, x, m + 1);
    const value = taylor[m - 1].normalize();
    const derivative = times(taylor[m], m);
    const step = -value.high / derivative.high;
    if (Math.abs(step) < 2 ** -46 * Math.abs(x)) {
      // The step is so short that two more Taylor terms give the value at its end, and so a last step.
      value.addProduct(derivative, step);
      const left = value.normalize().high + 0.5 * m * (m + 1) * taylor[m + 1].high * step * step;
      return new TripleDouble(x, step, -left / derivative.high).normalize();
    }
    x += step;
  }
  return undefined;
}

// Repeated synthetic division, which leaves the Taylor coefficients up to an order.
function expandAbout(p: ExpansionPolynomial, x: number, order: number): void {
  while (taylor.length <= p.length) taylor.push(new TripleDouble());
  for (let k = 0; k <= p.length; k++) taylor[k].set(0, 0, 0);
  for (let k = 0; k < p.length; k++) for (let index = 0; index < p[k].length; index++) taylor[k].add(p[k][index]);
  for (let done = 0; done <= order; done++) {
    for (let k = p.length - 1; k > done; k--) taylor[k - 1].addProduct(taylor[k], x);
  }
}

// An integer below 2^53 whose product with the value seems to be a double, or 0 if there is none. It is the denominator
// of the convergent before a huge term of the continued fraction. Euclid's algorithm runs in doubles, so its remainders
// are computed afresh before they run out of bits.
function denominatorOf(value: TripleDouble): number {
  if (Math.abs(value.middle) <= 2 ** -90 * Math.abs(value.high)) return 1;
  const scale = twoToThe(-exponentOf(value.high));
  for (let d = 1, lastD = 0; Math.abs(d) < 2 ** 53; ) {
    let gap = gapToInteger(value, d * scale);
    let lastGap = lastD === 0 ? 1 : gapToInteger(value, lastD * scale);
    if (Math.abs(gap * d) < 2 ** -22) return Math.abs(d);
    if (!(Math.abs(gap) < Math.abs(lastGap))) return 0;
    const limit = 2 ** 18 * Math.abs(d);
    do {
      const term = Math.floor(lastGap / gap + 0.5);
      const nextGap = lastGap - term * gap;
      // term·d is subtracted in two halves, since it may pass 2^53 where the difference does not.
      const half = Math.floor(term / 2);
      const nextD = lastD - half * d - (term - half) * d;
      lastGap = gap;
      lastD = d;
      gap = nextGap;
      d = nextD;
    } while (Math.abs(d) < limit && Math.abs(gap * d) > 2 ** -8);
  }
  return 0;
}

// value·x less the nearest integer, where the product is below 2^54.
function gapToInteger({ high, middle, low }: TripleDouble, x: number): number {
  const first = high * x;
  const second = middle * x;
  const fraction = first - Math.floor(first) + twoProductError(high, x, first);
  return fraction - Math.floor(fraction + second + 0.5) + second + (twoProductError(middle, x, second) + low * x);
}
