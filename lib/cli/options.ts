// Parsers for the values of flags, to pass to commander's `option`.
import { InvalidArgumentError } from 'commander';

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[eE]([+-]?\d+))?([pnuµmkMGT]?)$/;
const PREFIXES: Record<string, number> = { p: -12, n: -9, u: -6, µ: -6, m: -3, '': 0, k: 3, M: 6, G: 9, T: 12 };

/** A finite decimal number, which may end in an SI prefix: `44.1k`, `2.5m`. */
export function finiteNumber(text: string): number {
  const [, digits, exponent = '0', prefix] = QUANTITY.exec(text.trim()) ?? [];
  // The prefix joins the exponent, so that the number is rounded once.
  const value = Number(`${digits}e${Number(exponent) + PREFIXES[prefix]}`);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number, such as 0.5, 1e-3 or 44.1k.');
  return value;
}

/** A {@link finiteNumber} above zero. */
export function positiveNumber(text: string): number {
  const value = finiteNumber(text);
  if (value <= 0) throw new InvalidArgumentError('It must be above zero.');
  return value;
}

/** The parser of integers from `min` to `max`. */
export function integer(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text: string): number => {
    const value = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be an integer ${range}.`);
  };
}
