// The two styles of callback, as a function of a complex number.
import { isArrayLike } from '../../common/arrays.js';
import { wrongType } from '../../common/errors.js';
import type { Complex, ComplexLike } from '../../complex/index.js';

/** A function that returns its value at re + i·im as a pair. */
export type PairFunction = (re: number, im: number) => ArrayLike<number>;

/** A function that writes its value at re + i·im to `out[0]` and `out[1]`. */
export type OutFunction = (out: number[], re: number, im: number) => unknown;

/** `f` as argand/calculus takes it. */
export function adapt(f: PairFunction | OutFunction): (z: Complex) => ComplexLike {
  let takesOut: boolean | undefined;
  return ({ re, im }: Complex): ComplexLike => {
    takesOut ??= f.length >= 2 ? f.length > 2 : writesToFirst(f as OutFunction, re, im);
    const pair = takesOut ? writtenOrReturned(f as OutFunction, re, im) : (f as PairFunction)(re, im);
    if (!isArrayLike(pair)) throw wrongType('the value of f', 'a pair [re, im]', pair);
    return { re: pair[0] as number, im: pair[1] as number };
  };
}

// Rest and default parameters hide the arity, so such a function is asked once.
function writesToFirst(f: OutFunction, re: number, im: number): boolean {
  const out: number[] = [];
  try {
    f(out, re, im);
  } catch {
    // It refuses an array for a number. If it fails for another reason, the first sample will say so.
  }
  return out.length > 0;
}

// A function that is offered `out` may still return a pair of its own, and leave `out` alone.
function writtenOrReturned(f: OutFunction, re: number, im: number): unknown {
  const out = [0, 0];
  const returned = f(out, re, im);
  return out[0] === 0 && out[1] === 0 && isArrayLike(returned) && returned.length === 2 ? returned : out;
}
