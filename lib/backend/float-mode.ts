// Proven error bounds assume gradual underflow and rounding to nearest. Native code in the host can change both for the
// whole thread, JavaScript included. JavaScript can only notice, but the addon can change them back for a while.
import { rangeError } from '../common/errors.js';
import type { Work } from '../common/jobs.js';
import { backend } from './index.js';

// In an array, so that the compiler cannot work the sums out in advance.
const probe = /* @__PURE__ */ Float64Array.of(Number.MIN_VALUE, 1e-300);

/** Whether this thread's arithmetic keeps subnormal numbers and rounds to nearest. It costs three additions. */
export function hasDefaultFloatMode(): boolean {
  return probe[0] + probe[0] > 0 && 1 + probe[1] === 1 - probe[1];
}

/**
 * `action(...args)` in the default mode, or a coded error if that cannot be had. A function that proves a bound begins
 * with `if (!hasDefaultFloatMode()) return inDefaultFloatMode(itself, ...itsArguments)`.
 */
export function inDefaultFloatMode<Args extends unknown[], T>(action: (...args: Args) => T, ...args: Args): T {
  if (hasDefaultFloatMode()) return action(...args);
  const { addon } = backend();
  if (addon?.callInDefaultFloatMode?.(hasDefaultFloatMode))
    return addon.callInDefaultFloatMode((): T => action(...args));
  throw rangeError(
    'ERR_ARGAND_FLOAT_MODE',
    'no error bound can be proven without the addon, since native code has made this thread flush subnormal numbers ' +
      'to zero or round in one direction',
  );
}

/** The same for each step of work in slices, between which the host has its own mode. */
export function* workInDefaultFloatMode<T>(work: Work<T>): Work<T> {
  const next = work.next.bind(work);
  for (;;) {
    const step = inDefaultFloatMode(next);
    if (step.done) return step.value;
    yield step.value;
  }
}
