// The true roots of the hard families: exact where they are rational, and otherwise from mpsolve.
import { readFileSync } from 'node:fs';
import { type Family, times } from './families.js';
import { conjugate, decimal, type Root, root } from './support.js';

const fixture: Record<string, string[]> = JSON.parse(
  readFileSync(new URL('fixtures/mpsolve.json', import.meta.url), 'utf8'),
);

const rational: Partial<Record<Family, (n: number) => Root[]>> = {
  wilkinson: (n) => times(n, (k) => root(k + 1)),
  geometric: (n) => times(n, (k) => root(2n ** BigInt(k))),
  clusters: () => [
    ...times(5, (k) => root({ n: 2n ** 70n + BigInt(k), d: 2n ** 70n })),
    ...times(3, (k) => root(-3 - k * 2 ** -40)),
  ],
  multiple: (n) => [...times(n / 2, () => root(1)), ...times(n / 4, () => root({ n: -2n, d: 3n }))],
};

export function trueRoots(family: Family, n: number): Root[] {
  const computed = (fixture[`${family} ${n}`] ?? []).flatMap((line) => {
    const [re, im = '0'] = line.split(' ');
    const z = { re: decimal(re), im: decimal(im), slack: 1e-34 };
    return z.im.n === 0n ? [z] : [z, conjugate(z)];
  });
  return [...(rational[family]?.(n) ?? []), ...computed];
}
