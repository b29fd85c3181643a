// Exact division and Taylor shift of a polynomial whose coefficients are sums of doubles. The terms of each sum are
// gathered in one buffer and distilled there (Priest, 1991), which allocates far less than adding them as expansions.
// A step that would lose a bit gives `undefined`, so a zero remainder is a proof. Overflow leaves NaN, which never cancels.
import { twoProductError, twoSumError } from './error-free.js';

/** Ascending coefficients. Each is the exact sum of its doubles, which may overlap and come in any order. */
export type ExpansionPolynomial = readonly number[][];

/** A polynomial of doubles, ascending, and how many times it is thought to divide another. */
export interface Power {
  readonly factor: number[];
  readonly multiplicity: number;
}

// The rounding error of a product that is at least this large does not underflow.
const LEAST_EXACT_PRODUCT = 1e-270;

// Each pass settles some 50 bits, and all the doubles span 2,100.
const MAX_PASSES = 64;

// The terms of the sum that is being distilled. The functions below pass on how many are in use.
const summands = /* @__PURE__ */ new Float64Array(512);

/** p/factor^multiplicity, if nothing remains, its coefficients are sums of doubles, and no step leaves their range. */
export function exactQuotient(
  p: ExpansionPolynomial,
  { factor, multiplicity }: Power,
): ExpansionPolynomial | undefined {
  let quotient: ExpansionPolynomial | undefined = p;
  for (let count = 0; quotient && count < multiplicity; count++) quotient = divide(quotient, factor);
  return quotient;
}

/** Whether p(x) is proven to be zero. */
export function vanishesAt(p: ExpansionPolynomial, x: number): boolean {
  if (x !== 1) return divide(p, [-x, 1]) !== undefined;
  // Most ranges end at 1, where the value is the sum of all the parts.
  let count = 0;
  for (let k = 0; k < p.length && count >= 0; k++) count = append(count, p[k]);
  return count >= 0 && divideSum(count, 1)?.length === 0;
}

/** p(x + centre), if no step leaves the range of the doubles. */
export function exactShift(p: ExpansionPolynomial, centre: number): ExpansionPolynomial | undefined {
  const shifted = p.slice();
  for (let done = 0; done < p.length - 1; done++) {
    for (let k = p.length - 2; k >= done; k--) {
      const used = append(0, shifted[k]);
      const count = used < 0 ? used : subtractProduct(used, shifted[k + 1], -centre);
      const sum = count < 0 ? undefined : divideSum(count, 1);
      if (!sum) return undefined;
      shifted[k] = sum;
    }
  }
  return shifted;
}

function divide(dividend: ExpansionPolynomial, divisor: number[]): ExpansionPolynomial | undefined {
  const degree = divisor.length - 1;
  if (dividend.length <= degree) return undefined;
  const quotient: number[][] = new Array(dividend.length - degree);
  for (let k = dividend.length - 1; k >= 0; k--) {
    let count = append(0, dividend[k]);
    for (let j = Math.max(0, k - quotient.length + 1); j < degree && j <= k && count >= 0; j++)
      count = subtractProduct(count, quotient[k - j], divisor[j]);
    const digit = count < 0 ? undefined : divideSum(count, k < degree ? 1 : divisor[degree]);
    if (!digit || (k < degree && digit.length > 0)) return undefined;
    if (k >= degree) quotient[k - degree] = digit;
  }
  return quotient;
}

// Appends `parts` to the summands, and returns their new count, or −1 if there is no room.
function append(used: number, parts: number[]): number {
  if (used + parts.length > summands.length) return -1;
  for (let index = 0; index < parts.length; index++) summands[used + index] = parts[index];
  return used + parts.length;
}

// Appends the exact −parts·factor, and returns the new count, or −1 if there is no room or a product underflows.
function subtractProduct(used: number, parts: number[], factor: number): number {
  if (factor === 0) return used;
  if (used + 2 * parts.length > summands.length) return -1;
  let count = used;
  for (let index = 0; index < parts.length; index++) {
    if (parts[index] === 0) continue;
    const product = parts[index] * factor;
    if (!(Math.abs(product) >= LEAST_EXACT_PRODUCT)) return -1;
    summands[count++] = -product;
    summands[count] = -twoProductError(parts[index], factor, product);
    count += Number(summands[count] !== 0);
  }
  return count;
}

// The summands' total over a divisor from 1 to 2^106, by long division. Each pass replaces the summands by their
// rounded sum and its rounding errors. Once the errors are small beside the sum, it gives the next part of the
// quotient.
function divideSum(used: number, divisor: number): number[] | undefined {
  let parts: number[] | undefined;
  for (let pass = 0, count = used; count > 0; pass++) {
    if (pass === MAX_PASSES) return undefined;
    let sum = summands[0];
    let errors = 0;
    let kept = 0;
    for (let index = 1; index < count; index++) {
      const next = sum + summands[index];
      const lost = twoSumError(sum, summands[index], next);
      summands[kept] = lost;
      kept += Number(lost !== 0);
      errors += Math.abs(lost);
      sum = next;
    }
    if (Math.abs(sum) > 2 ** 40 * errors) {
      if (!(Math.abs(sum) >= LEAST_EXACT_PRODUCT)) return undefined;
      const part = divisor === 1 ? sum : sum / divisor;
      // An array that starts empty would make room for 16 more, and most quotients have one part.
      if (parts) parts.push(part);
      else parts = [part];
      // What a rounded quotient leaves over is a double.
      sum = divisor === 1 ? 0 : sum - part * divisor - twoProductError(part, divisor, part * divisor);
    }
    summands[kept] = sum;
    count = kept + Number(sum !== 0);
  }
  return parts ?? [];
}
