// Takes a caller's signal through a filter, once or in both directions.
import { requireOutputFor, toFloat64Array, typedArrayName } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { rangeError, wrongType } from '../common/errors.js';
import type { FloatArray } from '../fft/index.js';
import { allocateLike, toFloat32Array } from '../fft/internal.js';
import { requireFiniteSamples, samplesOf, signalKernels } from '../signal/internal.js';
import { MAX_FEEDBACK_PRODUCTS } from './limits.js';
import type { Runner } from './runners.js';

/** Filters a whole signal. Bad input leaves `out` as it was. */
export function filterOnce(runner: Runner, signal: unknown, out?: FloatArray): FloatArray {
  const x = readSignal(runner, 'x', signal);
  // With nothing to lose, a pass over the input is spared: a NaN in it shows in the output.
  if (out === undefined) return runner.run(x, false) ?? failNotFinite(x);
  return runner.run(x, false, requireOutput(out, requireFinite('x', x))) ?? failNotFinite();
}

/** Filters a stream's next samples. Bad input leaves the runner as it was. */
export function filterChunk(runner: Runner, chunk: unknown): FloatArray {
  const x = requireFinite('chunk', readSignal(runner, 'chunk', chunk));
  return runner.run(x, false) ?? failNotFinite();
}

/**
 * Filters forward and then backward. Each end is extended by `padding` samples, reflected through its last point, and
 * each pass starts as if its first sample had always been there.
 */
export function filterTwice(runner: Runner, signal: unknown, padding: number): FloatArray {
  const x = readSignal(runner, 'x', signal);
  const last = x.length - 1;
  if (last < padding) {
    const message = `x is too short for filtfilt: this filter needs more than ${padding} samples, got ${x.length}`;
    throw rangeError('ERR_ARGAND_LENGTH', message);
  }
  const [before, after] = [allocateLike(x, padding), allocateLike(x, padding)];
  for (let index = 0; index < padding; index++) {
    before[index] = 2 * x[0] - x[padding - index];
    after[index] = 2 * x[last] - x[last - 1 - index];
  }

  const run = (samples: FloatArray, backward: boolean, out?: FloatArray): FloatArray =>
    runner.run(samples, backward, out) ?? failNotFinite(x);
  runner.settle(before[0]);
  run(before, false, before);
  const y = run(x, false);
  run(after, false, after);
  runner.settle(after[padding - 1]);
  run(after, true, after);
  return run(y, true, y);
}

function readSignal({ precision, feedback }: Runner, name: string, signal: unknown): FloatArray {
  const x = precision === 'single' ? toFloat32Array(name, signal) : toFloat64Array(name, signal);
  requireWithinLimit(`the length of ${name} times that of the denominator`, x.length * feedback, MAX_FEEDBACK_PRODUCTS);
  return x;
}

function requireFinite(name: string, x: FloatArray): FloatArray {
  if (!signalKernels().allFinite(x)) requireFiniteSamples(name, samplesOf(x, 1));
  return x;
}

function requireOutput(out: FloatArray, x: FloatArray): FloatArray {
  const kind = typedArrayName(x);
  if (typedArrayName(out) !== kind) throw wrongType('out', `a ${kind}, to match the precision`, out);
  return requireOutputFor('x', x, out);
}

// For an output that is not finite. `x` is the input, if that is yet to be checked.
function failNotFinite(x?: FloatArray): never {
  if (x !== undefined) requireFinite('x', x);
  throw rangeError(
    'ERR_ARGAND_RANGE',
    'the filtered signal overflows: the filter is unstable, or the signal too large',
  );
}
