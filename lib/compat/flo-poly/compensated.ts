// Values in more precision, or with bounds on their errors that ignore underflow: the running error bound (Higham,
// 2002) and the compensated Horner scheme (Graillat, Langlois and Louvet, 2005; Langlois and Louvet, 2007).
import { CompensatedValue, estimate, ROUNDOFF, twoProductError, twoSumError, UPWARD } from '../../numbers/index.js';
import { lifted } from './arithmetic.js';
import { AbsHorner, eHorner, Horner } from './evaluate.js';

/** `[value, error]`: p(x) in doubles, and a running bound on its error. */
export function hornerWithRunningError(p: number[], x: number): number[] {
  let value = p[0] ?? 0;
  let sizes = Math.abs(value) / 2;
  for (let k = 1; k < p.length; k++) {
    value = value * x + p[k];
    sizes = sizes * Math.abs(x) + Math.abs(value);
  }
  return [value, ROUNDOFF * (2 * sizes - Math.abs(value))];
}

/** Horner's value r̂, and the rounding errors of its products and sums: p(x) = r̂ + pπ(x) + pσ(x) exactly. */
export function EFTHorner(p: number[], x: number): { r̂: number; pπ: number[]; pσ: number[] } {
  const pπ: number[] = [];
  const pσ: number[] = [];
  let value = p[0] ?? 0;
  for (let k = 1; k < p.length; k++) {
    const product = value * x;
    pπ.push(twoProductError(value, x, product));
    value = product + p[k];
    pσ.push(twoSumError(product, p[k], value));
  }
  return { r̂: value, pπ, pσ };
}

/** p(x) as if computed in twice the precision, a bound on its error, and whether it is proven to be within an ulp. */
export function compHornerIsFaithful(p: number[], x: number): { isFaithful: boolean; errBound: number; r̄: number } {
  const { r̂: rough, pπ, pσ } = EFTHorner(p, x);
  let correction = 0;
  let sizes = 0;
  for (let k = 0; k < pπ.length; k++) {
    correction = correction * x + (pπ[k] + pσ[k]);
    sizes = sizes * Math.abs(x) + (Math.abs(pπ[k]) + Math.abs(pσ[k]));
  }
  const value = rough + correction;
  const correctionError = (γ(2 * pπ.length - 1) * sizes) / (1 - 2 * p.length * ROUNDOFF);
  return {
    isFaithful: correctionError < (ROUNDOFF / 2) * Math.abs(value),
    errBound: (correctionError + Math.abs(twoSumError(rough, correction, value))) / (1 - 2 * ROUNDOFF),
    r̄: value,
  };
}

/** p(x), as if computed in twice the precision. */
export function compHorner(p: number[], x: number): number {
  return compHornerIsFaithful(p, x).r̄;
}

/** `[value, error]`: p(x) as if computed in twice the precision, and a bound on its error. */
export function compHornerWithRunningError(p: number[], x: number): number[] {
  const { r̄: value, errBound } = compHornerIsFaithful(p, x);
  return [value, errBound];
}

/** p(x), at least as accurate as in K times the precision. Above K = 2 it is the exact value, rounded. */
export function CompHornerK(p: number[], x: number, K: number): number {
  return K <= 2 ? compHorner(p, x) : exactValue(p, x);
}

/** p(x) with the right sign, in no more precision than that takes. */
export function evalK(p: number[], x: number): number {
  for (const evaluate of [hornerWithRunningError, compHornerWithRunningError]) {
    const [value, error] = evaluate(p, x);
    if (Math.abs(value) > UPWARD * error) return value;
  }
  return exactValue(p, x);
}

/** Σ|aₖ·xᵏ| / |p(x)|: the factor by which relative errors in the coefficients grow in the value. */
export function conditionNumber(p: number[], x: number): number {
  return AbsHorner(p, Math.abs(x)) / Math.abs(exactValue(p, x));
}

/** {@link evalCertified}'s value r̂, with the bound e on the error of the evaluation. */
export function evalCertifiedInclError(
  p: number[][],
  x: number,
  pE?: number[],
  multiplier: number = 1,
): { r̂: number; e: number } {
  const [highs, lows] = p;
  const given = pE ? Horner(pE, Math.abs(x)) : 0;
  const [rough, rounding] = hornerWithRunningError(highs, x);
  const roughError = UPWARD * (rounding + AbsHorner(lows, Math.abs(x)) + given);
  if (Math.abs(rough) > multiplier * roughError) return { r̂: rough, e: roughError };

  const low = Float64Array.from(lows).reverse();
  const error = low.map((part: number): number => ROUNDOFF * Math.abs(part));
  const high = Float64Array.from(highs).reverse();
  const fine = new CompensatedValue().evaluate({ high, low, error, degree: high.length - 1 }, x);
  const value = fine.high + fine.low;
  const e = UPWARD * (fine.error + ROUNDOFF * Math.abs(value) + given);
  return { r̂: Math.abs(value) > multiplier * e ? value : 0, e };
}

/**
 * p(x) if it is proven to exceed `multiplier` times its error, and otherwise 0. p is `[highs, lows]`, the two parts of
 * its double-double coefficients, and `pE` bounds the error of each.
 */
export function evalCertified(p: number[][], x: number, pE?: number[], multiplier: number = 1): number {
  return evalCertifiedInclError(p, x, pE, multiplier).r̂;
}

function exactValue(p: number[], x: number): number {
  return estimate(eHorner(lifted(p), x));
}

/** n·u/(1 − n·u), with u = 2⁻⁵³: a bound on the relative error of n roundings in doubles. */
export function γ(n: number): number {
  return (n * ROUNDOFF) / (1 - n * ROUNDOFF);
}

/** n·u²/(1 − n·u²): the counterpart of {@link γ} for double-doubles. */
export function γγ(n: number): number {
  return γ(n * ROUNDOFF);
}
