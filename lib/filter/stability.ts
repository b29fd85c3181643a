// Whether a denominator's roots all lie strictly inside the unit circle, decided exactly.
import { rangeError } from '../common/errors.js';
import { absolute, type Dyadic, dyadicOf, inUnitsOf, modulus, ROUNDOFF, UPWARD, widthOf } from '../numbers/index.js';
import { type Stage, trailingZeros } from './cascade.js';
import { MAX_STABILITY_PRODUCTS } from './limits.js';
import { rootsInZ } from './poles.js';

// Up to this degree the exact recursion is quicker than finding the roots.
const RECURSION_UP_TO = 16;

/** Whether the stage's poles lie strictly inside the unit circle. */
export function hasStableRoots({ a }: Stage): boolean {
  const coefficients = a.subarray(0, a.length - trailingZeros(a));
  const integers = toIntegers(coefficients);
  return (
    decideBySums(integers) ??
    (coefficients.length > RECURSION_UP_TO + 1 ? decideByDiscs(coefficients) : undefined) ??
    schurCohn(integers)
  );
}

// A multiple of the coefficients that is whole, and starts with a positive number.
function toIntegers(coefficients: Float64Array): bigint[] {
  const sign = Math.sign(coefficients[0]);
  const dyadics = Array.from(coefficients, (value: number): Dyadic => dyadicOf(sign * value));
  const unit = dyadics.reduce((least: number, { exponent }: Dyadic): number => Math.min(least, exponent), 0);
  return dyadics.map((value: Dyadic): bigint => inUnitsOf(value, unit));
}

// Jury's (1964) necessary conditions, and a sufficient one: that the first coefficient outweighs all the others.
function decideBySums(a: readonly bigint[]): boolean | undefined {
  let [atOne, atMinusOne, weight] = [0n, 0n, 0n];
  a.forEach((value: bigint, index: number): void => {
    atOne += value;
    atMinusOne += index % 2 === 0 ? value : -value;
    weight += absolute(value);
  });
  if (weight < 2n * a[0]) return true;
  return atOne <= 0n || atMinusOne <= 0n || absolute(a[a.length - 1]) >= a[0] ? false : undefined;
}

// Each proven disc holds a root of its own. They decide nothing if none lies outside and one meets the circle.
function decideByDiscs(coefficients: Float64Array): boolean | undefined {
  const { roots, radii } = rootsInZ(coefficients);
  let areAllInside = true;
  for (let index = 0; index < radii.length; index++) {
    const distance = modulus(roots.data[2 * index], roots.data[2 * index + 1]);
    const doubt = (radii[index] + 8 * ROUNDOFF * distance) * UPWARD;
    if (distance - doubt > 1) return false;
    areAllInside &&= distance + doubt < 1;
  }
  return areAllInside || undefined;
}

/**
 * The test of Schur (1917) and Cohn (1922): a polynomial is stable if and only if its last coefficient is smaller than
 * its first, and it is still stable once a multiple of its reverse has cancelled that last coefficient.
 *
 * From the third step on, each row is divisible by the first entry of the row two before it, as in Bareiss's
 * elimination. So the integers grow linearly, where they would otherwise double in length at each step.
 */
function schurCohn(a: readonly bigint[]): boolean {
  let row = a;
  let divisor = 1n;
  for (let products = 0; row.length > 1; ) {
    const degree = row.length - 1;
    const [first, last] = [row[0], row[degree]];
    if (absolute(last) >= first) return false;
    products += 3 * degree * (4 + widthOf(row) / 64) ** 2;
    if (products > MAX_STABILITY_PRODUCTS) throw tooNearTheCircle(a.length - 1);
    const next: bigint[] = [];
    for (let k = 0; k < degree; k++) next.push((first * row[k] - last * row[degree - k]) / divisor);
    divisor = row === a ? 1n : first;
    row = next;
  }
  return true;
}

function tooNearTheCircle(degree: number): RangeError {
  return rangeError(
    'ERR_ARGAND_LIMIT',
    `a pole lies within rounding of the unit circle, and at degree ${degree} the exact test of stability would take ` +
      `more than ${MAX_STABILITY_PRODUCTS} products`,
  );
}
