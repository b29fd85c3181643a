// Installs flo-bezier3 twice: on flo-poly 7.0.0, and with flo-poly redirected to argand by the recipe in
// docs/migration/README.md. Both must find the same intersections of the same seeded curves.
//   npm run build && npx tsx scripts/dependents/flo-bezier3.ts
import { deepStrictEqual, ok } from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { seededRandom } from '../../test/support/random.js';
import { install, installRedirected } from './install.js';

type Curve = number[][];

interface Interval {
  tS: number;
  tE: number;
  multiplicity: number;
}

interface Intersection {
  kind: number;
  ri1: Interval;
  ri2: Interval;
}

interface Bezier {
  bezierBezierIntersection(a: Curve, b: Curve): Intersection[];
}

interface Run {
  found: Intersection[][];
  milliseconds: number;
}

const FLO_POLY = { name: 'flo-poly', version: '7.0.0', hasDefaultExport: false };
const PROJECT = {
  dependencies: { 'flo-bezier3': '6.0.6', 'flo-poly': FLO_POLY.version },
  overrides: { 'flo-poly': '$flo-poly', 'double-double': '3.0.2' },
};
const PAIRS = 1000;
// The compiler takes some twenty rounds to settle.
const ROUNDS = 50;
const scratch = mkdtempSync(join(tmpdir(), 'argand-flo-bezier3-'));
const random = seededRandom(1);

async function load(cwd: string, isRedirected: boolean): Promise<Bezier> {
  const bezier = createRequire(join(cwd, 'package.json')).resolve('flo-bezier3');
  const itsFloPoly = await import(pathToFileURL(createRequire(bezier).resolve('flo-poly')).href);
  // Only ours has `roots`.
  deepStrictEqual('roots' in itsFloPoly, isRedirected);
  return import(pathToFileURL(bezier).href);
}

function curve(coordinate: () => number): Curve {
  return Array.from({ length: 2 + Math.floor(3 * random()) }, (): number[] => [coordinate(), coordinate()]);
}

// On a small grid, curves often touch, share an end or overlap.
const families: Record<string, () => Curve[]> = {
  random: (): Curve[] => [curve(random), curve(random)],
  'on a grid': (): Curve[] => [0, 1].map((): Curve => curve((): number => Math.floor(5 * random()))),
  identical: (): Curve[] => Array(2).fill(curve(random)),
};

function meet(a: Interval, b: Interval): boolean {
  return a.tS <= b.tE && b.tS <= a.tE && (a.multiplicity - b.multiplicity) % 2 === 0;
}

// The libraries take turns, so that neither has the warmer process.
function intersect(libraries: Bezier[], pairs: Curve[][]): Run[] {
  const runs = libraries.map((): Run => ({ found: [], milliseconds: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, bezier] of libraries.entries()) {
      const start = performance.now();
      const found = pairs.map(([a, b]: Curve[]): Intersection[] => bezier.bezierBezierIntersection(a, b));
      runs[index] = { found, milliseconds: Math.min(runs[index].milliseconds, performance.now() - start) };
    }
  }
  return runs;
}

try {
  const original = await load(install(join(scratch, 'original'), PROJECT), false);
  const redirected = await load(installRedirected(join(scratch, 'argand'), PROJECT, FLO_POLY), true);
  for (const [name, make] of Object.entries(families)) {
    const pairs = Array.from({ length: PAIRS }, make);
    const [theirs, ours] = intersect([original, redirected], pairs);
    for (const [index, expected] of theirs.found.entries()) {
      const found = ours.found[index];
      const matches = ({ kind, ri1, ri2 }: Intersection, k: number): boolean =>
        kind === found[k].kind && meet(ri1, found[k].ri1) && meet(ri2, found[k].ri2);
      ok(
        found.length === expected.length && expected.every(matches),
        JSON.stringify({ curves: pairs[index], expected, found }),
      );
    }
    const times = `${theirs.milliseconds.toFixed(1)} ms → ${ours.milliseconds.toFixed(1)} ms`;
    console.log(`${name}: the same ${ours.found.flat().length} intersections of ${PAIRS} pairs; ${times}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
