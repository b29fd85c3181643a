// Checks of a result against true roots, in exact arithmetic.
import { expect } from 'vitest';
import { Complex } from '../../lib/complex/index.js';
import { nearestDouble, type Ratio, ratioOf } from '../../lib/numbers/index.js';
import type { RootsResult } from '../../lib/roots/index.js';

/** A true root. `slack` is its own error, relative to its modulus. */
export interface Root {
  re: Ratio;
  im: Ratio;
  slack?: number;
}

export type Value = number | bigint | Ratio;

export function ratio(value: Value): Ratio {
  return typeof value === 'number' ? ratioOf(value) : typeof value === 'bigint' ? { n: value, d: 1n } : value;
}

export function root(re: Value, im: Value = 0): Root {
  return { re: ratio(re), im: ratio(im) };
}

/** The exact value of text such as -1.25e-3. */
export function decimal(text: string): Ratio {
  const [digits, exponent = '0'] = text.split('e');
  const places = (digits.split('.')[1] ?? '').length - Number(exponent);
  const n = BigInt(digits.replace('.', ''));
  return places > 0 ? { n, d: 10n ** BigInt(places) } : { n: n * 10n ** BigInt(-places), d: 1n };
}

export function conjugate(z: Root): Root {
  return { ...z, im: { n: -z.im.n, d: z.im.d } };
}

export const toDouble = ({ n, d }: Ratio) => nearestDouble(n, d);
const minus = (a: Ratio, b: Ratio) => ({ n: a.n * b.d - b.n * a.d, d: a.d * b.d });
export const isAtMost = (a: Value, b: Value) => minus(ratio(a), ratio(b)).n <= 0n;

/** A polynomial with these roots, over the Gaussian integers. */
export function fromRoots(roots: Root[]): { re: bigint; im: bigint }[] {
  const zero = { re: 0n, im: 0n };
  let p = [{ re: 1n, im: 0n }];
  for (const z of roots) {
    const [x, y, d] = [z.re.n * z.im.d, z.im.n * z.re.d, z.re.d * z.im.d];
    const next = (lower: typeof zero, { re, im } = zero) => ({
      re: lower.re * d - re * x + im * y,
      im: lower.im * d - im * x - re * y,
    });
    p = [zero, ...p].map((lower, k) => next(lower, p[k]));
  }
  return p;
}

export function discHolds(re: number, im: number, radius: number, z: Root): boolean {
  if (radius === Infinity) return true;
  const [x, y] = [minus(z.re, ratioOf(re)), minus(z.im, ratioOf(im))];
  const slack = z.slack ? z.slack * Math.hypot(toDouble(z.re), toDouble(z.im)) : 0;
  const reach = minus(ratioOf(radius), ratioOf(-slack));
  return ((x.n * y.d) ** 2n + (y.n * x.d) ** 2n) * reach.d ** 2n <= (reach.n * x.d * y.d) ** 2n;
}

type Discs = Pick<RootsResult, 'roots' | 'radii'> & Partial<RootsResult>;

/** The true roots pair off with the discs, and a disc of multiplicity 1 holds no second root. */
export function expectPairing({ roots, radii, multiplicities }: Discs, truth: Root[]): void {
  expect(roots.length).toBe(truth.length);
  const rounded = truth.map((z) => [toDouble(z.re), toDouble(z.im)]);
  const held = Array.from(roots, ({ re, im }, disc) =>
    [...truth.keys()].filter((index) => {
      const distance = Math.hypot(rounded[index][0] - re, rounded[index][1] - im);
      const blur = 1e-15 * Math.abs(re) + 1e-15 * Math.abs(im) + 1e-322;
      if (distance > 1.000001 * radii[disc] + blur) return false;
      return distance + blur < 0.999999 * radii[disc] || discHolds(re, im, radii[disc], truth[index]);
    }),
  );

  const owners = new Map<number, number>();
  const claim = (disc: number, seen: Set<number>): boolean => {
    const free = held[disc].find((index) => !owners.has(index));
    const taken = free ?? held[disc].find((i) => !seen.has(i) && claim(owners.get(i) as number, seen.add(i)));
    if (taken !== undefined) owners.set(taken, disc);
    return taken !== undefined;
  };
  expect([...held.keys()].filter((disc) => !claim(disc, new Set()))).toEqual([]);
  const isCrowded = (disc: number) => multiplicities?.[disc] === 1 && radii[disc] < Infinity && held[disc].length > 1;
  expect([...held.keys()].filter(isCrowded)).toEqual([]);
}

export function expectTight(result: RootsResult, tolerance = 2 ** -50): void {
  expect(result).toMatchObject({ converged: true, stopReason: 'converged' });
  const allowed = Array.from(result.roots, ({ re, im }) => Math.hypot(tolerance * re, tolerance * im));
  expect([...result.radii].filter((radius, disc) => !(radius <= Math.max(allowed[disc], 1e-323)))).toEqual([]);
}

/** Each entry is an exact root of a polynomial whose coefficients differ from these by a few roundings for each term. */
export function expectBackwardStable({ roots }: Pick<RootsResult, 'roots'>, coefficients: number[]): void {
  const isUnstable = (z: Complex) => {
    const value = coefficients.reduceRight((sum, c) => sum.mul(z).add(c), new Complex(0));
    const size = coefficients.reduceRight((sum, c) => sum * z.abs() + Math.abs(c), 0);
    return value.abs() > 16 * coefficients.length * 2 ** -53 * size;
  };
  expect([...roots].filter(isUnstable)).toEqual([]);
}

export function pairsOf({ roots }: Pick<RootsResult, 'roots'>): number[][] {
  return Array.from(roots, ({ re, im }) => [re, im]);
}

const byParts = (a: number[], b: number[]) => (a[0] === b[0] ? a[1] - b[1] || 0 : a[0] - b[0]);

export function expectSorted(result: Pick<RootsResult, 'roots'>): void {
  expect(pairsOf(result)).toEqual(pairsOf(result).sort(byParts));
}

export function expectSymmetric(result: Pick<RootsResult, 'roots'>): void {
  const mirrored = pairsOf(result).map(([re, im]) => [re, 0 - im]);
  expect(mirrored.sort(byParts)).toEqual(pairsOf(result).sort(byParts));
}
