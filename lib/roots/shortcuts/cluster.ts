// Roots that are too close for the kernel, which parts only those that differ within their first 100 bits or so. After
// an exact Taylor shift to a point among them, they are small roots that differ in their first bits.
import { type ExpansionPolynomial, exactShift, nextDouble, twoSumError } from '../../numbers/index.js';
import type { RealRoot } from '../real/bracket.js';
import { simpleRoots } from '../real/floating.js';

// The shifted polynomial is used within this fraction of the centre. It is not a round number, since a root on the
// border would make the attempt fail.
const REACH = 0.1173;

/** The roots in the closed range, if those that are close lie about the centre, and none but the centre and 0 is repeated. */
export function clusteredRoots(
  p: ExpansionPolynomial,
  centre: number,
  min: number,
  max: number,
): RealRoot[] | undefined {
  const from = Math.max(min, centre - REACH * Math.abs(centre));
  const to = Math.min(max, centre + REACH * Math.abs(centre));
  const shifted = from <= to && Math.abs(centre) > 1e-200 ? exactShift(p, centre) : undefined;
  // These differences are exact, since the ends are within a factor of two of the centre.
  const near = shifted && simpleRoots(shifted, from - centre, to - centre);
  if (!near) return undefined;
  const below = from > min ? simpleRoots(p, min, from) : [];
  const above = to < max ? simpleRoots(p, to, max) : [];
  // A root on a border would be listed twice.
  if (!below || !above || below.at(-1)?.upper === from || above.at(0)?.lower === to) return undefined;
  for (const { value, lower, upper, multiplicity } of near) {
    below.push({
      value: centre + value,
      lower: sumToward(centre, lower, -1),
      upper: sumToward(centre, upper, 1),
      multiplicity,
    });
  }
  for (const root of above) below.push(root);
  return below;
}

// a + b, rounded up for a direction of 1, and down for −1.
function sumToward(a: number, b: number, direction: 1 | -1): number {
  const sum = a + b;
  return direction * twoSumError(a, b, sum) > 0 ? nextDouble(sum, direction) : sum;
}
