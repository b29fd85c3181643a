// Complex and real transforms of any length, as pipelines around one forward complex transform.
import type { Steps } from '../../common/jobs.js';
import { bluesteinStages, paddedLength } from './bluestein.js';
import { hasSmallFactors, mixedRadixStages } from './mixed-radix.js';
import { Buffers, copy, type Stage } from './pipeline.js';
import { Untangle } from './untangle.js';

/** The stages for each direction, and the buffers that they run in. */
export interface Plan {
  readonly forward: Stage[];
  /** The forward stages for a scale of 1. */
  readonly unscaled: Stage[];
  readonly inverse: Stage[];
  readonly buffers: Buffers;
  readonly bytes: number;
}

/** The stages of `plan` for a direction and scale. */
export function stagesOf(plan: Plan, inverse: boolean, scale: number): Stage[] {
  if (inverse) return plan.inverse;
  return scale === 1 ? plan.unscaled : plan.forward;
}

/** Builds the plan for n complex points. */
export function* complexPlan(n: number): Steps<Plan> {
  const { stages, size } = yield* core(n);
  const unscaled = [copy(n), ...stages];
  const buffers = new Buffers(size, size === 2 * n);
  return planOf([...unscaled, scaling(n, false)], unscaled, [...unscaled, scaling(n, true)], buffers);
}

/** Builds the plan for n real samples. */
export function* realPlan(n: number): Steps<Plan> {
  const half = n / 2;
  const { stages, size } = yield* core(n % 2 === 0 ? half : n);
  if (n % 2 === 1) {
    const forward = [fromSamples(n), ...stages, toBins(n)];
    return planOf(forward, forward, [fromBins(n), ...stages, toSamples(n)], new Buffers(size, false));
  }
  const forward = [copy(half), ...stages, new Untangle(half, false, n)];
  return planOf(forward, forward, [new Untangle(half, true, n), ...stages], new Buffers(size, size === n));
}

function* core(n: number): Steps<{ stages: Stage[]; size: number }> {
  if (hasSmallFactors(n)) return { stages: yield* mixedRadixStages(n), size: 2 * n };
  return { stages: yield* bluesteinStages(n), size: 2 * paddedLength(n) };
}

function planOf(forward: Stage[], unscaled: Stage[], inverse: Stage[], buffers: Buffers): Plan {
  // The objects themselves count for something, or the cache would keep any number of tiny plans.
  let bytes = 2048 + buffers.bytes;
  for (const stage of new Set([...forward, ...inverse])) bytes += stage.bytes;
  return { forward, unscaled, inverse, buffers, bytes };
}

function sweep(count: number, inPlace: boolean, run: Stage['run']): Stage {
  return { count, inPlace, bytes: 0, run };
}

/** The stage that scales n points. Exchanging bins k and n − k as well turns a forward transform into the inverse. */
export function scaling(n: number, exchange: boolean): Stage {
  return sweep(
    (n >> 1) + 1,
    true,
    (x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, scale: number): void => {
      for (let k = from; k < to; k++) {
        const low = 2 * k;
        const high = k === 0 ? 0 : 2 * (n - k);
        const a = xAt + (exchange ? high : low);
        const b = xAt + (exchange ? low : high);
        const ar = x[a];
        const ai = x[a + 1];
        const br = x[b];
        const bi = x[b + 1];
        y[yAt + low] = ar * scale;
        y[yAt + low + 1] = ai * scale;
        y[yAt + high] = br * scale;
        y[yAt + high + 1] = bi * scale;
      }
    },
  );
}

// An odd number of real samples goes through a complex transform of the same length.

function fromSamples(n: number): Stage {
  return sweep(
    n,
    false,
    (x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void => {
      for (let j = from; j < to; j++) {
        y[yAt + 2 * j] = x[xAt + j];
        y[yAt + 2 * j + 1] = 0;
      }
    },
  );
}

function toBins(n: number): Stage {
  return sweep(
    n + 1,
    true,
    (x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, scale: number): void => {
      for (let part = from; part < to; part++) y[yAt + part] = part === 1 ? 0 : x[xAt + part] * scale;
    },
  );
}

// Writes the whole spectrum conjugated, whose forward transform is the signal.
function fromBins(n: number): Stage {
  return sweep(
    n,
    false,
    (x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void => {
      for (let k = from; k < to; k++) {
        const bin = xAt + 2 * Math.min(k, n - k);
        y[yAt + 2 * k] = x[bin];
        y[yAt + 2 * k + 1] = k === 0 ? 0 : Math.sign(2 * k - n) * x[bin + 1];
      }
    },
  );
}

function toSamples(n: number): Stage {
  return sweep(
    n,
    false,
    (x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, scale: number): void => {
      for (let j = from; j < to; j++) y[yAt + j] = x[xAt + 2 * j] * scale;
    },
  );
}
