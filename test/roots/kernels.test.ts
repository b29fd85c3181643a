// The bounds that the radii rest on, against exact arithmetic.
import { expect, test } from 'vitest';
import { finish } from '../../lib/common/jobs.js';
import { bitLength, dyadicOf } from '../../lib/numbers/index.js';
import { setNode } from '../../lib/roots/certify/nodes.js';
import { ExactPolynomial } from '../../lib/roots/coefficients.js';
import { rootKernels } from '../../lib/roots/dispatch.js';
import { setNumber } from '../../lib/roots/double-doubles.js';
import { loadCoefficients } from '../../lib/roots/isolate/load.js';
import { Task } from '../../lib/roots/kernels.js';
import { packMantissas } from '../../lib/roots/refine/mantissas.js';
import { Table } from '../../lib/roots/table.js';
import { seededRandom } from '../support/random.js';
import { families, times } from './families.js';

// (re + i·im)·2^exponent
type Big = { re: bigint; im: bigint; exponent: number };

function plus(a: Big, b: Big, sign = 1n): Big {
  const exponent = Math.min(a.exponent, b.exponent);
  const [x, y] = [BigInt(a.exponent - exponent), BigInt(b.exponent - exponent)];
  return { re: (a.re << x) + sign * (b.re << y), im: (a.im << x) + sign * (b.im << y), exponent };
}

function product(a: Big, b: Big): Big {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re, exponent: a.exponent + b.exponent };
}

function big(re: number, im: number, exponent: number): Big {
  const [x, y] = [dyadicOf(re), dyadicOf(im)];
  return plus(
    { re: x.mantissa, im: 0n, exponent: x.exponent + exponent },
    { re: 0n, im: y.mantissa, exponent: y.exponent + exponent },
  );
}

function log2({ re, im, exponent }: Big): number {
  const cut = Math.max(0, bitLength(re) - 60, bitLength(im) - 60);
  return Math.log2(Math.hypot(Number(re >> BigInt(cut)), Number(im >> BigInt(cut)))) + cut + exponent;
}

const random = seededRandom(3);
const wide = () => (BigInt(Math.floor((random() - 0.5) * 2 ** 53)) ** 3n + 1n) << BigInt(Math.floor(random() * 3000));
const real = (coefficients: bigint[]) => coefficients.map((re) => ({ re, im: 0n }));
const anywhere = (spread: number) => () => [
  random() - 0.5,
  (random() - 0.5) * 2 ** (-70 * random()),
  Math.round(spread * (random() - 0.5)),
];

// Each has its coefficients, and the mantissa and exponent of a node.
const cases: [string, { re: bigint; im: bigint }[], (row: number) => number[]][] = [
  [
    'at ill-conditioned roots',
    real(families.wilkinson(40)),
    (row) => [row + 1 + 1e-15 * row * random(), 1e-14 * random(), 0],
  ],
  ['in a tight cluster', real(families.multiple(20)), () => [1 - 2e-15 * (random() - 0.5), 1e-15 * random(), 0]],
  ['with few terms', real(families.mignotte(50)), anywhere(40)],
  ['far beyond the doubles', times(38, () => ({ re: wide(), im: wide() })), anywhere(3000)],
  [
    'where the terms only grow',
    times(70, () => ({ re: 2n ** 200n - 1n, im: 2n ** 200n - 1n })),
    (row) => [1.99 - row / 999, 1.99, 0],
  ],
];

test.each(cases)('values and products keep their bounds %s', (_, coefficients, nodeOf) => {
  const polynomial = new ExactPolynomial().read(coefficients);
  const table = new Table(polynomial.degree);
  const { degree, points, nodes, values, products } = table;
  const shift = loadCoefficients(table, polynomial);
  const mantissas = finish(packMantissas(polynomial, table, shift, 420));
  table.pending.fill(1);

  for (const keepsLow of [false, true]) {
    const exactNodes = times(degree, (row) => {
      const [re, im, exponent] = nodeOf(row);
      setNumber(points, row, re, im, exponent - shift);
      points.reLow[row] = 2 ** -52 * (random() - 0.5);
      setNode(table, row, keepsLow);
      const unit = nodes.exponent[row];
      return plus(big(nodes.re[row], nodes.im[row], unit), big(nodes.reLow[row], nodes.imLow[row], unit));
    });
    const terms = coefficients.map((c, k) => ({ ...c, exponent: k * shift }));
    const exactValues = exactNodes.map((z) => terms.reduceRight((sum, term) => plus(product(sum, z), term)));
    const largest = exactNodes.map((z) => Math.max(...terms.map((term, k) => log2(term) + k * log2(z))));
    table.goals.set(largest.map((size) => Math.floor(size) - 400));

    const precisions = [
      [Task.evaluate, 35],
      [Task.evaluateCompensated, 80],
      [Task.evaluateMultiprecision, 395],
    ] as const;
    for (const [task, bits] of precisions.slice(keepsLow ? 1 : 0)) {
      rootKernels().run(task, table.data, mantissas);
      const isKept = times(degree, (row) => {
        const [re, im, exponent, error] = [values.re[row], values.im[row], values.exponent[row], values.error[row]];
        const bound = Math.log2(error + 2 ** -50 * Math.hypot(re, im)) + exponent;
        const isTight = Math.log2(error) + exponent < Math.max(largest[row] - bits, log2(exactValues[row]) - 100);
        return log2(plus(exactValues[row], big(re, im, exponent), -1n)) <= bound && isTight;
      });
      expect(isKept).toEqual(times(degree, () => true));
    }

    rootKernels().run(Task.multiplyDifferences, table.data);
    for (const row of [0, 7, degree - 1]) {
      const differences = exactNodes.filter((_, j) => j !== row).map((z) => plus(exactNodes[row], z, -1n));
      const exact = differences.reduce(product);
      const error = plus(exact, big(products.re[row], products.im[row], products.exponent[row]), -1n);
      expect(log2(error)).toBeLessThanOrEqual(log2(exact) + Math.log2(7 * degree) - 53);
      const gap = Math.log2(products.gap[row]) + nodes.exponent[row];
      expect(gap).toBeLessThanOrEqual(Math.min(...differences.map(log2)) + 1e-9);
    }
  }
});
