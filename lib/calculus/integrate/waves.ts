// Measures the amplitude and the frequency of an oscillation far out, where there are too many waves to follow.
import type { Integrand } from './integrand.js';

/** How a function of t oscillates near one value of t. */
export interface Waves {
  readonly t: number;
  /** The root mean square of the function. */
  readonly amplitude: number;
  /** t times the angular frequency: about the phase, in radians, that has built up by t. */
  readonly phase: number;
}

/** How an endless oscillation behaves as t grows. */
export interface Asymptotics {
  /** The phase grows as this power of t. */
  readonly exponent: number;
  /** Whether the integral of the absolute value converges too. */
  readonly isAbsolute: boolean;
}

/** The samples for a measurement within about 20%, and for one within about 3%. */
export const [FEW_SAMPLES, MANY_SAMPLES] = [16, 512];

// Samples are spread over this fraction of t by a quadratic Weyl sequence, which falls in time with no period.
const SPREAD = 1 / 4;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
// A difference quotient stands for the derivative once its step is below this many radians.
const SHORT_STEP = 0.25;
const LEAST_STEP = 2 ** -48;
// The decay of the waves is judged at these phases. Beyond the last, rounding t would garble the phase.
const FAR_PHASES = [1e5, 1e8, 1e11];
const MAX_STRIDES = 200;
// From one of those places to the next, a size must shrink by this factor, and the shrinking must keep this share of its pace.
const LEAST_DECAY = 0.75;
const LEAST_PACE = 0.6;

/** The waves of `g` just above `t`; `undefined` if the budget runs out or g is not finite there. */
export function measureWaves(g: Integrand, t: number, count: number): Waves | undefined {
  if (g.callsLeft() < 2 * count + 16 * FEW_SAMPLES) return undefined;
  const ts = Array.from(
    { length: count },
    (_: unknown, k: number): number => t * (1 + SPREAD * ((GOLDEN * k * k + Math.SQRT2 * k) % 1)),
  );
  const values = ts.map((at: number): number => g.at(at));
  const amplitude = Math.hypot(...values) / Math.sqrt(count);
  if (!Number.isFinite(amplitude)) return undefined;
  if (amplitude === 0) return { t, amplitude, phase: 0 };
  const turn = (step: number, samples: number): number => {
    const differences = ts.slice(0, samples).map((at: number, k: number): number => g.at(at + step * t) - values[k]);
    return Math.hypot(...differences) / Math.sqrt(samples) / amplitude;
  };
  // The search starts from the shortest step, because a long one may span a whole number of periods.
  let step = LEAST_STEP;
  while (step < 2 ** -8 && turn(16 * step, 4) < SHORT_STEP / 4) step *= 16;
  const phase = turn(step, count) / step;
  return Number.isNaN(phase) ? undefined : { t, amplitude, phase };
}

/**
 * How `g` behaves far beyond `start`, or `undefined` unless it oscillates ever more and the integral of one wave tends
 * to 0. Summation methods give a value to the divergent integral of sin t too, so this has to be checked separately.
 */
export function asymptoticsOf(g: Integrand, start: Waves): Asymptotics | undefined {
  const far: Waves[] = [];
  let [waves, exponent]: [Waves | undefined, number] = [start, 1];
  for (let stride = 0; far.length < FAR_PHASES.length; stride++) {
    const wanted = Math.max(FAR_PHASES[far.length], 100 * (far.at(-1)?.phase ?? 0));
    const isThere: boolean = waves.phase > wanted / 2;
    const ratio: number = isThere ? 1 : Math.min(8, wanted / waves.phase) ** (1 / Math.max(exponent, 1));
    const next: Waves | undefined = measureWaves(g, waves.t * ratio, isThere ? MANY_SAMPLES : FEW_SAMPLES);
    if (next === undefined || stride === MAX_STRIDES || next.t > 1e300) return undefined;
    if (next.amplitude === 0) return { exponent: Math.max(1, Math.round(exponent)), isAbsolute: true };
    if (next.phase < 1) return undefined;
    if (isThere) far.push(next);
    if (next.phase > 4 * start.phase && next.t > start.t) exponent = exponentBetween(start, next);
    waves = next;
  }
  const isAbsolute = decays(far.map(({ t, amplitude }: Waves): number => amplitude * t));
  const isConditional = decays(far.map(({ t, amplitude, phase }: Waves): number => (amplitude * t) / phase));
  return isAbsolute || isConditional ? { exponent: exponentBetween(far[1], far[2]), isAbsolute } : undefined;
}

/** The power of t with which the phase grows between two measurements. */
export function exponentBetween(near: Waves, far: Waves): number {
  return Math.log(far.phase / near.phase) / Math.log(far.t / near.t);
}

function decays([first, second, third]: number[]): boolean {
  return third < LEAST_DECAY * second && third / second < (second / first) ** LEAST_PACE;
}
