// Elements of a given multiplicative order.
import { powMod } from './modular.js';
import { primeFactors } from './primes.js';

/** Whether root^order is 1 modulo p, and no smaller positive power is. `factors` are the order's prime factors. */
export function hasOrder(root: bigint, order: number, p: bigint, factors: number[] = primeFactors(order)): boolean {
  const isOneAt = (exponent: number): boolean => powMod(root, BigInt(exponent), p) === 1n;
  return isOneAt(order) && !factors.some((factor: number): boolean => isOneAt(order / factor));
}

/** g^((p−1)/order), for the least positive g that gives exactly that order, which must divide p − 1. */
export function leastRootOfUnity(order: number, p: bigint): bigint {
  const factors = primeFactors(order);
  for (let base = 1n; ; base++) {
    const root = powMod(base, (p - 1n) / BigInt(order), p);
    if (hasOrder(root, order, p, factors)) return root;
  }
}

/** The root and the scale that undo a transform by `root`, whose order is `length`. */
export function inverseParameters(root: bigint, length: number, p: bigint): { root: bigint; scale: bigint } {
  // length·((p − 1)/length) ≡ −1, so the inverse of the length is −(p − 1)/length.
  return { root: powMod(root, BigInt(length - 1), p), scale: p - (p - 1n) / BigInt(length) };
}
