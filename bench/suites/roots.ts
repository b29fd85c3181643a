// Polynomial roots against MPSolve, GSL, NumPy and flo-poly. MPSOLVE_SECONDS sets the time limit on each run of MPSolve.
import { realRoots, realRootsBatch, roots, rootsBatch } from '../../dist/roots/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { families } from '../../test/roots/families.js';
import { randomDoubles } from '../../test/support/random.js';
import { compareRootsWithNumpy, fileOfDoubles, timedRoots } from '../comparisons/roots.js';
import { compare, isWanted, type Pair, printFigure, summarize } from '../harness/compare.js';
import { compiledPeer, timedPeer } from '../harness/external.js';
import { perRow, type Timer, timed } from '../harness/timers.js';
import { timedMpsolve } from '../peers/mpsolve.js';

interface FloPoly {
  roots(descending: number[]): unknown[] | undefined;
}

const MPSOLVE_SECONDS = Number(process.env.MPSOLVE_SECONDS ?? 60);
const APPROXIMATE = ['-Ga', '-o15'];
// Enough different polynomials that no branch predictor learns them.
const ROWS = 1000;

function gsl(coefficients: Float64Array, degree: number): Timer {
  requireDebianPackages('libgsl-dev');
  const program = compiledPeer('gsl-roots.cpp', ['-lgsl', '-lgslcblas']);
  const timer = timedPeer([program, fileOfDoubles('rows', coefficients), String(degree)]);
  return perRow(timer, coefficients.length / (degree + 1));
}

function rowsOf(coefficients: Float64Array, degree: number): number[][] {
  const row = (_: unknown, index: number): number[] => [
    ...coefficients.subarray(index * (degree + 1), (index + 1) * (degree + 1)),
  ];
  return Array.from({ length: coefficients.length / (degree + 1) }, row);
}

function timedEach(rows: number[][], solve: (row: number[]) => unknown): Timer {
  const solveAll = (): void => {
    for (const row of rows) solve(row);
  };
  return perRow(timed(solveAll), rows.length);
}

function timedBatch(solve: () => { status: Uint8Array }): Timer {
  if (solve().status.some((status: number): boolean => status !== 0)) throw new Error('a row was not solved');
  return perRow(timed(solve), ROWS);
}

// The roots are uniform in [−1, 1], and the coefficients are rounded to doubles.
function allRealRows(degree: number): Float64Array {
  const zeros = randomDoubles(ROWS * degree);
  const coefficients = new Float64Array(ROWS * (degree + 1));
  for (let row = 0; row < ROWS; row++) {
    const p = coefficients.subarray(row * (degree + 1), (row + 1) * (degree + 1));
    p[0] = 1;
    for (const zero of zeros.subarray(row * degree, (row + 1) * degree)) {
      for (let k = degree; k >= 0; k--) p[k] = (k > 0 ? p[k - 1] : 0) - zero * p[k];
    }
  }
  return coefficients;
}

await compareRootsWithNumpy();

for (const [accuracy, flags, target] of [
  ['full', APPROXIMATE, 50],
  ['fast', ['-Gi'], 20],
] as const) {
  for (const degree of [1000, 5000]) {
    await compare({
      work: `Random, degree ${degree}, '${accuracy}'`,
      peer: `mpsolve ${flags[0]}`,
      target,
      rounds: 3,
      prepare(): Pair {
        const coefficients = randomDoubles(degree + 1);
        const integers = Array.from(coefficients, (value: number): bigint => BigInt(value * 2 ** 52));
        return {
          ours: timedRoots(coefficients, { accuracy }),
          theirs: timedMpsolve(integers, [...flags], MPSOLVE_SECONDS),
        };
      },
    });
  }
}

// Most of MPSolve's time at degree 20 is its start-up, which this row shows.
await compare({
  work: 'Start-up: x − 1',
  peer: 'mpsolve -Ga',
  prepare: (): Pair => ({
    ours: timedRoots([-1, 1], {}),
    theirs: timedMpsolve([-1n, 1n], APPROXIMATE, MPSOLVE_SECONDS),
  }),
});

const hard: (number | undefined)[] = [];
for (const [name, family] of Object.entries(families)) {
  for (const degree of [20, 100, 500]) {
    const prepare = (): Pair => {
      const coefficients = family(degree);
      return { ours: timedRoots(coefficients, {}), theirs: timedMpsolve(coefficients, APPROXIMATE, MPSOLVE_SECONDS) };
    };
    hard.push(
      await compare({ work: `Hard: ${name} ${degree}`, peer: 'mpsolve -Ga', target: 1 / 3, rounds: 3, prepare }),
    );
  }
}
summarize('Hard families', hard, 1);
summarize(
  'Hard families without degree 20',
  hard.filter((_: unknown, index: number): boolean => index % 3 !== 0),
);

await compare({
  work: "Random, degree 100, 'fast'",
  peer: 'GSL',
  target: 10,
  prepare(): Pair {
    const coefficients = randomDoubles(20 * 101);
    const solve = (row: number[]): void => {
      if (!roots(row, { accuracy: 'fast' }).converged) throw new Error('roots did not converge');
    };
    return { ours: timedEach(rowsOf(coefficients, 100), solve), theirs: gsl(coefficients, 100) };
  },
});

for (const degree of [5, 10, 20]) {
  await compare({
    work: `rootsBatch, degree ${degree}`,
    peer: 'GSL',
    target: 3,
    rounds: 5,
    prepare(): Pair {
      const coefficients = randomDoubles(ROWS * (degree + 1));
      const out = rootsBatch(coefficients, degree);
      return {
        ours: timedBatch((): typeof out => rootsBatch(coefficients, degree, { out })),
        theirs: gsl(coefficients, degree),
      };
    },
  });
}

for (const kind of ['random', 'all real']) {
  for (const degree of [3, 5, 10, 20]) {
    for (const isBatch of [false, true]) {
      await compare({
        work: `${isBatch ? 'realRootsBatch' : 'realRoots'}, ${kind}, degree ${degree}`,
        peer: 'flo-poly',
        target: isBatch ? 10 : 3,
        rounds: 5,
        async prepare(): Promise<Pair> {
          const name = 'flo-poly';
          const flo: FloPoly = await import(name);
          const coefficients = kind === 'random' ? randomDoubles(ROWS * (degree + 1)) : allRealRows(degree);
          const rows = rowsOf(coefficients, degree);
          const out = realRootsBatch(coefficients, degree);
          return {
            ours: isBatch
              ? timedBatch((): typeof out => realRootsBatch(coefficients, degree, { out }))
              : timedEach(rows, (row: number[]): unknown => realRoots(row)),
            theirs: timedEach(
              rows.map((row: number[]): number[] => [...row].reverse()),
              (row: number[]): unknown => flo.roots(row),
            ),
          };
        },
      });
    }
  }
}

if (isWanted("Memory, degree 100000, 'fast'")) {
  const coefficients = randomDoubles(100_001);
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  if (!roots(coefficients, { accuracy: 'fast' }).converged) throw new Error('roots did not converge');
  const label = `Memory, degree 100000, 'fast', in ${((performance.now() - start) / 1000).toPrecision(3)} s`;
  printFigure(label, (process.memoryUsage.rss() - before) / 1e6, 'MB', 100);
}
