// The root of a linear polynomial, in less time than a call of the kernel takes.
import { nextDouble, twoProductError, twoSumError } from '../../numbers/index.js';
import { type Term, writeTerms } from './coefficients.js';
import type { RealRoot } from './exact.js';
import { ERROR, LOW, slate } from './slate.js';

/** What the kernel would give for two terms, if they are of moderate size. It is nearly always one ulp wide at most. */
export function linearRoot(terms: readonly Term[], min: number, max: number): RealRoot[] | undefined {
  const isPlain = writeTerms(terms, undefined);
  if (!isModerate(0, isPlain) || !isModerate(1, isPlain)) return undefined;
  const rough = -slate[0] / slate[1];
  const product = rough * slate[1];
  const lows = isPlain ? 0 : slate[LOW] + rough * slate[LOW + 1];
  const shift = -(product + slate[0] + twoProductError(rough, slate[1], product) + lows) / slate[1];
  const value = rough + shift;

  // The root is within `doubt` of value + rest. For plain doubles, `rest` has the right sign.
  const rest = twoSumError(rough, shift, value);
  const doubt = isPlain ? 0 : 2 ** -66 * Math.abs(value);
  const lower = rest < doubt ? nextDouble(value, -1) : value;
  const upper = rest > -doubt ? nextDouble(value, 1) : value;
  const mayBeInRange = lower === upper ? value >= min && value <= max : upper > min && lower < max;
  return mayBeInRange ? [{ value, lower, upper, multiplicity: 1 }] : [];
}

function isModerate(k: number, isPlain: boolean): boolean {
  const size = Math.abs(slate[k]);
  return size > 1e-120 && size < 1e120 && (isPlain || slate[ERROR + k] < 2 ** -70 * size);
}
