// Powers. A relative error in z^w is |w·log z| times that of the logarithm, so the work is done in double-double.

import { bySquaring } from '../common/arithmetic.js';
import { type ComplexDoubleDouble, multiplyAdd, timesPowerOfTwo } from '../numbers/index.js';
import type { Parts } from './arithmetic.js';
import { exp, log, sqrt } from './elementary.js';

const LN2_LOW = 2.3190468138462996e-17;
// e^u is taken as (e^(u/n))^n, and with this n the series may stop at this power.
const EXP_DIVISIONS = 1048576;
const EXP_DEGREE = 5;

/** The principal value of (x + iy)^(a + ib). */
export function pow(x: number, y: number, a: number, b: number): Parts {
  const isReal = b === 0;
  if (isReal && a === 0) return [1, 0];
  if (isReal && a === 1) return [x, y];
  if (isReal && a === 0.5) return sqrt(x, y);
  if (isReal && y === 0 && (x >= 0 || Number.isInteger(a))) return [x ** a, 0];

  const [logRe, logIm] = log(x, y);
  const [re, im] = [a * logRe - (b && b * logIm), a * logIm + (b && b * logRe)];
  if (!(Math.abs(logRe) < Infinity)) return exp(re, im);

  // z = unit·2^shift, where |unit| lies between 1/√2 and √2.
  const shift = Math.round(logRe / Math.LN2);
  const unit: ComplexDoubleDouble = [timesPowerOfTwo(x, -shift), timesPowerOfTwo(y, -shift)];
  const [unitRe] = log(unit[0], unit[1]);
  if (isReal && Number.isInteger(a) && Math.abs(a * unitRe) < 300) {
    const [p, q] = bySquaring<ComplexDoubleDouble>(unit, Math.abs(a), multiplyAdd);
    const norm = a < 0 ? p * p + q * q : 1;
    return [timesPowerOfTwo(p / norm, a * shift), timesPowerOfTwo((a < 0 ? -q : q) / norm, a * shift)];
  }
  if (!(Math.abs(a) + Math.abs(b) < Number.MAX_SAFE_INTEGER)) return exp(re, im);

  // With L the rounded logarithm of the unit, unit·e^(−L) − 1 is the error in L.
  const step: ComplexDoubleDouble = [-unitRe / EXP_DIVISIONS, -logIm / EXP_DIVISIONS];
  let series: ComplexDoubleDouble = [1, 0];
  for (let k = EXP_DEGREE; k > 0; k--) series = multiplyAdd([step[0] / k, step[1] / k], series, [1, 0]);
  const [errorRe, errorIm] = multiplyAdd(
    unit,
    bySquaring<ComplexDoubleDouble>(series, EXP_DIVISIONS, multiplyAdd),
    [-1, 0],
  );
  const logarithm = multiplyAdd([shift, 0], [Math.LN2, 0, LN2_LOW], [unitRe, logIm, errorRe, errorIm]);
  const [high, angle, low, angleLow] = multiplyAdd([a, b], logarithm);
  const [p, q] = exp(high, angle);
  // The factor that the low parts contribute, less 1. A large angle has a low part whose square counts.
  const [gain, turn] = [low - 2 * Math.sin(angleLow / 2) ** 2, Math.sin(angleLow)];
  return Number.isFinite(p + q) ? [p + (p * gain - q * turn), q + (q * gain + p * turn)] : [p, q];
}
