// argand/compat/flo-poly against flo-poly 7.0.0, and `roots` against 8.1.4.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import * as ours from '../../dist/compat/flo-poly/index.js';
import { seededRandom } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { perRow, type Timer, timed } from '../harness/timers.js';

type FloPoly = typeof ours;

/** One polynomial in each form that the finders take. */
interface Row {
  p: number[];
  pairs: number[][];
  errors: number[];
  exact(): number[][];
}

// The tests' copies, since the flo-poly in bench/ is version 8.
const { resolve } = createRequire(new URL('../../package.json', import.meta.url));
const seventh: FloPoly = await import(pathToFileURL(resolve('flo-poly')).href);
const eighth: FloPoly = await import(pathToFileURL(resolve('flo-poly-8')).href);

// Enough different polynomials that no branch predictor learns them.
const ROWS = 256;
const random = seededRandom(1);

const families: Record<string, (degree: number) => number[]> = {
  random: (degree: number): number[] => Array.from({ length: degree + 1 }, (): number => 2 * random() - 1),
  'real roots': (degree: number): number[] =>
    ours.fromRoots(Array.from({ length: degree }, (): number => 2 * random() - 1)),
  'double root': (degree: number): number[] => ours.multiply([9, -6, 1], smallIntegers(degree - 2)),
  'small integers': smallIntegers,
  'long double root': (degree: number): number[] =>
    ours.multiply([65_537 ** 2, -2 * 65_537 * 21_841, 21_841 ** 2], smallIntegers(degree - 2)),
  'wide double root': (degree: number): number[] =>
    ours.multiply([9, -6, 1], [...smallIntegers(degree - 5), 0, 0, 2 ** -70]),
  'close roots': (degree: number): number[] =>
    ours.multiply(ours.fromRoots(new Array(2).fill(random())), families.random(degree - 2)),
  'root at 1': (degree: number): number[] => ours.multiply([1, -1], smallIntegers(degree - 1)),
};

// Their exact coefficients are expansions, of two parts or more.
const exactFamilies: Record<string, (degree: number) => number[][]> = {
  'double root at 1/3': (degree: number): number[][] => withSquare([3, -1], degree),
  'double root at a double': (degree: number): number[][] => withSquare([1, -random()], degree),
  'double root at a ratio': (degree: number): number[][] => withSquare([1 + random(), -random()], degree),
  'rounded double root': (degree: number): number[][] =>
    withSquare([1 + random(), -random()], degree).map((parts: number[]): number[] => parts.slice(-2)),
  'squared quadratic': (degree: number): number[][] => withSquare([1, random(), -random()], degree),
};

function withSquare(factor: number[], degree: number): number[][] {
  const rest = families.random(degree - 2 * (factor.length - 1));
  return ours.eProduct(
    [factor, factor, rest].map((p: number[]): number[][] => p.map((term: number): number[] => [term])),
  );
}

function smallIntegers(degree: number): number[] {
  return Array.from({ length: degree + 1 }, (): number => Math.floor(2000 * random()) - 999.5);
}

function rowOf(family: string, degree: number): Row {
  const exact = exactFamilies[family]?.(degree) ?? families[family](degree).map((term: number): number[] => [0, term]);
  const pairs = exact.map((parts: number[]): number[] => [0, ...parts].slice(-2));
  const p = pairs.map(([, high]: number[]): number => high);
  return { p, pairs, errors: p.map((term: number): number => 1e-30 * Math.abs(term)), exact: (): number[][] => exact };
}

const calls: Record<string, (flo: FloPoly, row: Row) => unknown> = {
  allRootsCertifiedSimplified: (flo: FloPoly, { p }: Row): unknown => flo.allRootsCertifiedSimplified(p),
  allRootsCertified: (flo: FloPoly, { pairs, errors, exact }: Row): unknown =>
    flo.allRootsCertified(pairs, 0, 1, errors, exact),
  roots: (flo: FloPoly, { p }: Row): unknown => flo.roots(p),
  allRoots: (flo: FloPoly, { p }: Row): unknown => flo.allRoots(p),
  Horner: (flo: FloPoly, { p }: Row): unknown => flo.Horner(p, 0.3),
  ddHorner: (flo: FloPoly, { pairs }: Row): unknown => flo.ddHorner(pairs, 0.3),
  eHorner: (flo: FloPoly, { pairs }: Row): unknown => flo.eHorner(pairs, 0.3),
  multiply: (flo: FloPoly, { p }: Row): unknown => flo.multiply(p, p),
};

async function measure(name: string, family: string, degree: number, target?: number): Promise<void> {
  await compare({
    work: `${name}, ${family}, ${degree}`,
    peer: name === 'roots' ? 'flo-poly 8' : 'flo-poly 7',
    target,
    rounds: 4,
    prepare(): Pair {
      const rows = Array.from({ length: ROWS }, (): Row => rowOf(family, degree));
      const perCall = (flo: FloPoly): Timer =>
        perRow(
          timed((): unknown => rows.map((row: Row): unknown => calls[name](flo, row))),
          ROWS,
        );
      return { ours: perCall(ours), theirs: perCall(name === 'roots' ? eighth : seventh) };
    },
  });
}

for (const name of ['allRootsCertifiedSimplified', 'allRootsCertified', 'roots']) {
  for (const family of ['random', 'real roots'])
    for (const degree of [3, 9, 20]) await measure(name, family, degree, 2);
  for (const family of ['small integers', 'root at 1', 'close roots', 'double root']) await measure(name, family, 3, 2);
  for (const family of ['root at 1', 'double root', 'long double root', 'wide double root'])
    await measure(name, family, 6, 2);
}
for (const family of Object.keys(exactFamilies))
  for (const degree of family === 'squared quadratic' ? [6] : [3, 6])
    await measure('allRootsCertified', family, degree, 2);
for (const name of ['allRoots', 'Horner', 'ddHorner', 'eHorner', 'multiply']) await measure(name, 'random', 6);
