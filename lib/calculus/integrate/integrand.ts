// The function to integrate, and the budget of calls to it.
import { requireNumber } from '../../common/checks.js';

/** A real function of a real variable. */
export type RealFunction = (x: number) => number;

/** A function whose calls are counted against a limit. */
export interface Integrand {
  readonly at: RealFunction;
  /** How many calls remain. It is negative once the limit has been passed. */
  readonly callsLeft: () => number;
}

/** Wraps the user's function so that its calls are counted and its results are checked. */
export function countCalls(f: RealFunction, limit: number): Integrand {
  let left = limit;
  return {
    at(x: number): number {
      left--;
      return requireNumber('the result of f', f(x));
    },
    callsLeft: (): number => left,
  };
}
