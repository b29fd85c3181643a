import { allocate, copyOf, requireAttached, requireSameOrDisjoint } from '../../common/arrays.js';
import { Cache } from '../../common/cache.js';
import { finish, inSlices, inSteps, type Job, type Steps, stretch, VALUES_PER_STEP } from '../../common/jobs.js';
import { type FftKernels, Kind, type OouraKind, type PlanKind } from '../seam.js';
import { type InPlacePlan, oouraPlan } from './ooura.js';
import { complexPlan, type Plan, realPlan, stagesOf } from './plans.js';

const KINDS = 8;
const plans = /* @__PURE__ */ new Cache<number, Plan | InPlacePlan>(2 ** 28);

function build(key: number): Plan | InPlacePlan {
  const kind = (key % KINDS) as PlanKind;
  const n = (key - kind) / KINDS;
  if (kind === Kind.complex) return finish(complexPlan(n));
  return kind === Kind.real ? finish(realPlan(n)) : oouraPlan(kind, n);
}

function planFor(kind: PlanKind, n: number): object {
  return plans.get(KINDS * n + kind, build);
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

  columns(n: number, inverse: boolean, scale: number, data: Float64Array, width: number): void {
    const plan = planFor(Kind.complex, n);
    const column = allocate(Float64Array, 2 * n);
    for (let matrix = 0; matrix < data.length; matrix += 2 * n * width) {
      for (let top = matrix; top < matrix + 2 * width; top += 2) {
        copyPoints(data, top, 2 * width, column, 0, 2, n);
        fallbackKernels.complex(n, inverse, scale, column, column, plan);
        copyPoints(column, 0, 2, data, top, 2 * width, n);
      }
    }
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

function requireUsable(input: Float64Array, output: Float64Array): void {
  requireAttached('input', input);
  requireAttached('output', output);
  requireSameOrDisjoint(input, output, 'input and output');
}

function copyPoints(
  x: Float64Array,
  xAt: number,
  xStep: number,
  y: Float64Array,
  yAt: number,
  yStep: number,
  count: number,
): void {
  for (let index = 0; index < count; index++) {
    y[yAt + index * yStep] = x[xAt + index * xStep];
    y[yAt + index * yStep + 1] = x[xAt + index * xStep + 1];
  }
}
