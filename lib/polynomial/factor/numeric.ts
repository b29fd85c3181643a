// Factors over the complex and the real numbers, from the roots.
import { rangeError } from '../../common/errors.js';
import type { Complex } from '../../complex/index.js';
import { multiplyAdd } from '../../numbers/index.js';
import { roots } from '../../roots/index.js';
import { derivativesAt } from '../calculus.js';
import { complexRing } from '../rings/complex.js';
import { realRing } from '../rings/real.js';
import { listOf, type Terms } from '../terms.js';
import type { Factor } from './factor.js';

interface Root {
  readonly value: Complex;
  readonly radius: number;
  multiplicity: number;
}

/** The linear factors, in the order of their roots. */
export function factorOverComplexes(a: Terms<Complex>): Factor<Complex>[] {
  return distinctRoots(listOf(a)).map(
    ({ value, multiplicity }: Root): Factor<Complex> => ({ terms: complexRing.linear(value), multiplicity }),
  );
}

/** The linear factors, and then the quadratic ones, each in the order of their roots. */
export function factorOverReals(a: Terms<number>): Factor<number>[] {
  const asComplex = complexRing.join(a, []);
  const [linears, quadratics]: Factor<number>[][] = [[], []];
  for (const root of distinctRoots(listOf(a))) {
    const { value, multiplicity } = root;
    if (value.im === 0) linears.push({ terms: realRing.linear(value.re), multiplicity });
    else if (value.im > 0) quadratics.push(quadratic(asComplex, root));
  }
  return [...linears, ...quadratics];
}

// The constant term of a quadratic factor is |root|², which for the rounded root of x² + 2 is 2.0000000000000004. One
// Newton step supplies the digits that the rounded root lacks.
function quadratic(a: Terms<Complex>, { value, radius, multiplicity }: Root): Factor<number> {
  const [residual, derivative] = derivativesAt(complexRing, a, value, 1);
  const step = residual.div(derivative).neg();
  const { re, im } = step.abs() <= radius ? step : complexRing.field.zero;
  const [norm] = multiplyAdd([value.re, value.im, re, im], [value.re, -value.im, re, -im]);
  if (norm === 0) throw underflow();
  return { terms: realRing.normalize([norm, -2 * value.re, 1]), multiplicity };
}

function distinctRoots(coefficients: readonly (number | Complex)[]): Root[] {
  const { roots: values, radii, converged, stopReason } = roots(coefficients);
  if (!converged) throw rangeError('ERR_ARGAND_RANGE', `the roots could not all be found as doubles: ${stopReason}`);
  const distinct: Root[] = [];
  for (let index = 0; index < values.length; index++) {
    const last = distinct.at(-1);
    if (last?.value.equals(values.at(index))) last.multiplicity++;
    else distinct.push({ value: values.at(index), radius: radii[index], multiplicity: 1 });
  }
  const atZero = distinct.find(({ value }: Root): boolean => value.equals(0))?.multiplicity ?? 0;
  if (coefficients.slice(0, atZero).some((value: number | Complex): boolean => !complexRing.field.zero.equals(value))) {
    throw underflow();
  }
  return distinct;
}

// Refuses a coefficient that underflowed to 0, which would wrongly make x a factor.
function underflow(): RangeError {
  return rangeError('ERR_ARGAND_RANGE', 'the constant term of a factor is too small for a double');
}
