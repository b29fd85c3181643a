// Singularities that lie where f is small, and are lost in the rounding of its large values elsewhere on the circle.
//
// Each value has its own relative accuracy, which a transform throws away. So f is first divided by a function that is
// analytic, has no zeros and is about as large as f all round the circle. The quotient has the singularities of f, and
// no large values to hide them. The divisor is an outer function (Beurling 1949), built from a smoothed log |f|.
import { ComplexArray } from '../../complex/index.js';
import { fft, ifft } from '../../fft/index.js';

// The divisor follows log |f| to one harmonic for this many samples, which leaves the quotient well resolved.
const SAMPLES_PER_HARMONIC = 32;
// Where |f| varies less than this, the plain transform misses nothing.
const LEAST_RANGE = 16;
// Values this far below the largest are not magnified further, lest the quotient overflow.
const LEAST_SIZE = 1e-200;
/** A singularity inside a circle shows most in this many of the first negative powers. */
export const FIRST_POWERS = 4;
// They must stand this far above the later negative powers, which noise fills just as much.
const ABOVE_NOISE = 6;
const LEAST_NOISE = 4 * Number.EPSILON;

/** Whether values around a circle show a singularity inside it. The largest is near 1, and none below `least` counts. */
export function hidesSingularity(values: ComplexArray, least: number): boolean {
  const { data, length: n } = values;
  const sizes = values.abs();
  // The larger of each two neighbours is taken, so that a zero of f on the circle leaves no dip.
  const envelope = sizes.map((size: number, j: number): number =>
    Math.max(size, sizes[(j + 1) % n], least, LEAST_SIZE),
  );
  if (Math.min(...envelope) * LEAST_RANGE > 1) return false;

  const divisor = analyticWithRealPart(envelope.map(Math.log), n / SAMPLES_PER_HARMONIC).data;
  const quotient = new Float64Array(2 * n);
  for (let j = 0; j < 2 * n; j += 2) {
    const scale = Math.exp(-divisor[j]);
    const [re, im] = [scale * Math.cos(divisor[j + 1]), -scale * Math.sin(divisor[j + 1])];
    quotient[j] = data[j] * re - data[j + 1] * im;
    quotient[j + 1] = data[j] * im + data[j + 1] * re;
  }
  const bins = fft(ComplexArray.wrap(quotient)).abs();
  const peak = (from: number, to: number): number => Math.max(...bins.subarray(from, to));
  const noise = Math.max(peak((5 * n) / 8, (3 * n) / 4), LEAST_NOISE * peak(0, n));
  return peak(n - FIRST_POWERS, n) > ABOVE_NOISE * noise;
}

// The values on the circle of the polynomial of this degree whose real part is nearest `realPart`.
function analyticWithRealPart(realPart: Float64Array, degree: number): ComplexArray {
  const terms = fft(realPart);
  for (let j = 2; j < 2 * (degree + 1); j++) terms.data[j] *= 2;
  terms.data.fill(0, 2 * (degree + 1));
  return ifft(terms);
}
