import { allocate, copyOf, requireAttached, requireSameOrDisjoint } from '../../common/arrays.js';
import { Cache } from '../../common/cache.js';
import { finish, inSlices, inSteps, type Job, type Steps, stretch, VALUES_PER_STEP } from '../../common/jobs.js';
import { type FftKernels, Kind, type OouraKind, type PlanKind } from '../seam.js';
import { type InPlacePlan, oouraPlan } from './ooura.js';
import { complexPlan, type Plan, realPlan, stagesOf } from './plans.js';

// Single precision runs the plan for doubles on one widened row at a time, and rounds the result.
interface SinglePlan {
  readonly plan: Plan;
  /** How many numbers one transform's input has, in the forward direction. Its output fills `row`. */
  readonly inputs: number;
  readonly row: Float64Array;
  readonly bytes: number;
}

const KINDS = 8;
const plans = /* @__PURE__ */ new Cache<number, Plan | SinglePlan | InPlacePlan>(2 ** 28);

// The key of a plan in single precision is the negative of that in double.
function build(key: number): Plan | SinglePlan | InPlacePlan {
  if (key < 0) return inSingle(-key);
  const kind = (key % KINDS) as PlanKind;
  const n = (key - kind) / KINDS;
  if (kind === Kind.complex) return finish(complexPlan(n));
  return kind === Kind.real ? finish(realPlan(n)) : oouraPlan(kind, n);
}

function inSingle(key: number): SinglePlan {
  const plan = build(key) as Plan;
  const n = Math.floor(key / KINDS);
  const isReal = key % KINDS === Kind.real;
  const row = allocate(Float64Array, isReal ? 2 * (n >> 1) + 2 : 2 * n);
  return { plan, inputs: isReal ? n : 2 * n, row, bytes: plan.bytes + row.byteLength };
}

function throughDoubles(
  { plan, inputs, row }: SinglePlan,
  inverse: boolean,
  scale: number,
  input: Float32Array,
  output: Float32Array,
): void {
  requireUsable(input, output);
  const stages = stagesOf(plan, inverse, scale);
  const rows = (inverse ? input : output).length / row.length;
  const inputPitch = (input.length / rows) | 0;
  const outputPitch = (output.length / rows) | 0;
  const written = inverse ? inputs : row.length;
  for (let index = 0; index < rows; index++) {
    for (let at = 0; at < inputPitch; at++) row[at] = input[index * inputPitch + at];
    plan.buffers.run(stages, row, 0, row, 0, scale);
    for (let at = 0; at < written; at++) output[index * outputPitch + at] = row[at];
  }
}

function planFor(kind: PlanKind, n: number, _batch?: number, isSingle?: boolean): object {
  return plans.get((isSingle ? -1 : 1) * (KINDS * n + kind), build);
}

// A job has a plan of its own, since other calls use the cached plan's buffers while it pauses. The first `reals` doubles
// of `data` are real points, which it spreads out from the last.
function* transformInSteps(
  n: number,
  inverse: boolean,
  scale: number,
  data: Float64Array,
  reals: number,
): Steps<[Float64Array]> {
  const spreading = inSteps(reals, VALUES_PER_STEP, (from: number, to: number): void => {
    for (let k = reals - 1 - from; k >= reals - to; k--) {
      data[2 * k] = data[k];
      data[2 * k + 1] = 0;
    }
  });
  yield* stretch(spreading, 0, 0);
  const plan = yield* stretch(complexPlan(n), 0, 0);
  yield* plan.buffers.steps(stagesOf(plan, inverse, scale), data, scale);
  return [data];
}

/** The transforms in TypeScript. */
export const fallbackKernels: FftKernels = {
  complex(n: number, inverse: boolean, scale: number, input: Float64Array, output: Float64Array, held?: object): void {
    requireUsable(input, output);
    const plan = (held ?? planFor(Kind.complex, n)) as Plan;
    const stages = stagesOf(plan, inverse, scale);
    for (let at = 0; at < input.length; at += 2 * n) plan.buffers.run(stages, input, at, output, at, scale);
  },

  real(n: number, inverse: boolean, scale: number, input: Float64Array, output: Float64Array, held?: object): void {
    requireUsable(input, output);
    const plan = (held ?? planFor(Kind.real, n)) as Plan;
    const stages = stagesOf(plan, inverse, scale);
    const rows = (inverse ? input : output).length / (2 * (n >> 1) + 2);
    const inputPitch = (input.length / rows) | 0;
    const outputPitch = (output.length / rows) | 0;
    for (let row = 0; row < rows; row++)
      plan.buffers.run(stages, input, row * inputPitch, output, row * outputPitch, scale);
  },

  complexSingle(
    n: number,
    inverse: boolean,
    scale: number,
    input: Float32Array,
    output: Float32Array,
    held?: object,
  ): void {
    throughDoubles((held ?? planFor(Kind.complex, n, 1, true)) as SinglePlan, inverse, scale, input, output);
  },

  realSingle(
    n: number,
    inverse: boolean,
    scale: number,
    input: Float32Array,
    output: Float32Array,
    held?: object,
  ): void {
    throughDoubles((held ?? planFor(Kind.real, n, 1, true)) as SinglePlan, inverse, scale, input, output);
  },

  ofSamples(
    n: number,
    inverse: boolean,
    scale: number,
    x: Float32Array | Float64Array,
    out: Float64Array,
    allBins: boolean,
  ): void {
    requireAttached('x', x);
    requireAttached('out', out);
    const count = Math.min(x.length, n);
    out.fill(0, allBins ? 0 : count);
    if (allBins) for (let j = 0; j < count; j++) out[2 * j] = x[j];
    else out.set(x.length > n ? x.subarray(0, n) : x);
    (allBins ? fallbackKernels.complex : fallbackKernels.real)(n, inverse, scale, out, out);
  },

  ooura(kind: OouraKind, n: number, inverse: boolean, scale: number, data: Float64Array, held?: object): void {
    requireAttached('data', data);
    ((held ?? planFor(kind, n)) as InPlacePlan).run(data, inverse, scale);
  },

  hold: planFor,

  start(n: number, inverse: boolean, scale: number, input: Float64Array, isReal?: boolean): Job<[Float64Array]> {
    return inSlices(transformInSteps(n, inverse, scale, copyOf(input, 2 * n), isReal ? input.length : 0));
  },
};

/** Refuses what the addon would: a detached array, or two that overlap without being the same. */
export function requireUsable(input: ArrayBufferView, output: ArrayBufferView): void {
  requireAttached('input', input);
  requireAttached('output', output);
  requireSameOrDisjoint(input, output, 'input and output');
}
