// The adapters for polynomial, complex-calculator and complex-deriv-fornberg, beside the originals.
import { createRequire } from 'node:module';
import calculator from '../../dist/compat/complex-calculator/index.js';
import deriv from '../../dist/compat/complex-deriv-fornberg/index.js';
import Polynomial from '../../dist/compat/polynomial/index.js';
import { compare, type Pair } from '../harness/compare.js';
import { timed } from '../harness/timers.js';

type Work = () => unknown;
type Calculator = typeof calculator;

const require = createRequire(import.meta.url);
const TARGET = 1 / 1.5;

// Every input is fixed, and is one on which the original returns.
async function row<Library>(
  peer: string,
  ours: Library,
  work: string,
  prepare: (library: Library) => Work,
): Promise<void> {
  await compare({
    work,
    peer,
    target: peer === 'complex-deriv-fornberg' ? undefined : TARGET,
    rounds: 3,
    prepare: (): Pair => ({
      ours: timed(prepare(ours)),
      theirs: timed(prepare(require(peer))),
    }),
  });
}

function integers(length: number, seed: number): number[] {
  return Array.from({ length }, (_: unknown, k: number): number => 1 + ((seed * (k + 1) ** 2 + k) % 9));
}

function pairs(length: number, seed: number): number[][] {
  return Array.from({ length }, (_: unknown, k: number): number[] => [
    Math.sin(seed * (k + 1)),
    Math.cos(seed + k * k),
  ]);
}

const polynomialWork: Record<string, (p: Polynomial, q: Polynomial, P: typeof Polynomial) => unknown> = {
  parse: (_p: Polynomial, _q: Polynomial, P: typeof Polynomial): unknown => P('98x^2+4+23x^4-1/2x'),
  add: (p: Polynomial, q: Polynomial): unknown => p.add(q),
  mul: (p: Polynomial, q: Polynomial): unknown => p.mul(q),
  div: (p: Polynomial, q: Polynomial): unknown => p.div(q),
  derive: (p: Polynomial): unknown => p.derive(),
  eval: (p: Polynomial): unknown => p.eval(3),
  toString: (p: Polynomial): unknown => p.toString(),
};

for (const field of ['R', 'Q', 'C', 'H', 'Z101']) {
  for (const [name, work] of Object.entries(polynomialWork)) {
    await row('polynomial', Polynomial, `${field} ${name}, degree 8`, (P: typeof Polynomial): Work => {
      P.setField(field);
      const [p, q] = [P(integers(9, 2)), P([...integers(4, 5), 1])];
      return (): unknown => work(p, q, P);
    });
  }
}
for (const field of ['R', 'Q']) {
  await row('polynomial', Polynomial, `${field} mul, degree 200`, (P: typeof Polynomial): Work => {
    P.setField(field);
    const [p, q] = [P(integers(201, 2)), P(integers(201, 5))];
    return (): unknown => p.mul(q);
  });
}
await row('polynomial', Polynomial, 'Q gcd, degree 8', (P: typeof Polynomial): Work => {
  P.setField('Q');
  const [p, q] = [P(integers(9, 2)), P(integers(8, 5))];
  return (): unknown => p.gcd(q);
});

await row('complex-calculator', calculator, 'times and plus of numbers', ({ ComplexNumber }: Calculator): Work => {
  const z = new ComplexNumber(0.3, 1.7);
  return (): unknown => z.times(z).plus(z);
});
for (const exponent of [5, 2.5])
  await row(
    'complex-calculator',
    calculator,
    `a number to the power ${exponent}`,
    ({ ComplexNumber }: Calculator): Work => {
      const z = new ComplexNumber(0.3, 1.7);
      return (): unknown => z.pow(exponent);
    },
  );
for (const method of ['plus', 'times', 'division'] as const) {
  await row('complex-calculator', calculator, `${method}, degree 8`, ({ Polynomial }: Calculator): Work => {
    const [p, q] = [new Polynomial(pairs(9, 1)), new Polynomial(pairs(5, 2))];
    return (): unknown => p[method](q);
  });
}
await row('complex-calculator', calculator, 'evaluate, degree 8', ({ Polynomial }: Calculator): Work => {
  const p = new Polynomial(pairs(9, 1));
  return (): unknown => p.evaluate(0.7);
});
for (const degree of [2, 3]) {
  await row('complex-calculator', calculator, `factor, degree ${degree}`, ({ Polynomial }: Calculator): Work => {
    const p = new Polynomial(pairs(degree + 1, 1));
    return (): unknown => p.factor();
  });
}

for (const order of [5, 50]) {
  await row('complex-deriv-fornberg', deriv, `exp, order ${order}`, (differentiate: typeof deriv): Work => {
    const exp = (a: number, b: number): number[] => [Math.exp(a) * Math.cos(b), Math.exp(a) * Math.sin(b)];
    return (): unknown => differentiate(exp, order, 0, 0);
  });
}
