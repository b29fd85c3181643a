import {
  type GaussRule,
  gaussHermite,
  gaussJacobi,
  gaussLaguerre,
  gaussLegendre,
  gaussLobatto,
} from '../../calculus/index.js';
import { type Table, tableOfColumns } from '../../io/csv-writer.js';
import type { Report } from '../command.js';
import { UsageError } from '../options.js';
import { formatCount } from '../output/text.js';

/** The flags of `argand gauss`. */
export interface GaussOptions {
  from?: number;
  to?: number;
  alpha?: number;
  beta?: number;
  scaled?: boolean;
}

interface Family {
  readonly flags: readonly (keyof GaussOptions)[];
  rule(n: number, options: GaussOptions): GaussRule;
  /** The rule's name, weight function and range. */
  title(options: GaussOptions): string;
}

const FLAGS = ['from', 'to', 'alpha', 'beta', 'scaled'] as const;
// The longest that a double prints, as in -2.2250738585072014e-308.
const COLUMN_WIDTH = 24;

const FAMILIES: Readonly<Record<string, Family>> = {
  legendre: {
    flags: ['from', 'to'],
    rule: (n: number, { from = -1, to = 1 }: GaussOptions): GaussRule => gaussLegendre(n, { interval: [from, to] }),
    title: ({ from = -1, to = 1 }: GaussOptions): string => `Gauss-Legendre on [${from}, ${to}]`,
  },
  lobatto: {
    flags: ['from', 'to'],
    rule: (n: number, { from = -1, to = 1 }: GaussOptions): GaussRule => gaussLobatto(n, { interval: [from, to] }),
    title: ({ from = -1, to = 1 }: GaussOptions): string => `Gauss-Lobatto on [${from}, ${to}]`,
  },
  hermite: {
    flags: ['scaled'],
    rule: gaussHermite,
    title: (): string => 'Gauss-Hermite for exp(-x^2) on the whole line',
  },
  laguerre: {
    flags: ['alpha', 'scaled'],
    rule: gaussLaguerre,
    title: ({ alpha }: GaussOptions): string => `Gauss-Laguerre for ${alpha ? `x^${alpha} ` : ''}exp(-x) on x > 0`,
  },
  jacobi: {
    flags: ['alpha', 'beta', 'scaled'],
    rule(n: number, { alpha, beta, scaled }: GaussOptions): GaussRule {
      if (alpha === undefined || beta === undefined) throw new UsageError('a jacobi rule needs --alpha and --beta');
      return gaussJacobi(n, { alpha, beta, scaled });
    },
    title: ({ alpha, beta }: GaussOptions): string => `Gauss-Jacobi for (1 - x)^${alpha} (1 + x)^${beta} on [-1, 1]`,
  },
};

/** The rule of one of the families. */
export function reportRule(name: string, n: number, options: GaussOptions): Report {
  const family = FAMILIES[name];
  const stray = FLAGS.find(
    (flag: keyof GaussOptions): boolean => options[flag] !== undefined && !family.flags.includes(flag),
  );
  if (stray !== undefined) throw new UsageError(`--${stray} does not apply to a ${name} rule`);
  const { nodes, weights } = asUsage((): GaussRule => family.rule(n, options));
  const row = (node: unknown, weight: unknown): string =>
    `${String(node).padStart(COLUMN_WIDTH)}  ${String(weight).padStart(COLUMN_WIDTH)}`;
  return {
    json: (): GaussRule => ({ nodes, weights }),
    table: (): Table => tableOfColumns({ node: nodes, weight: weights }),
    *summary(): Iterable<string> {
      yield `${family.title(options)}, ${formatCount(n, 'node')}`;
      yield row('node', options.scaled ? 'scaled weight' : 'weight');
      for (let index = 0; index < n; index++) yield row(nodes[index], weights[index]);
    },
  };
}

// This command reads no data, so any value that is out of range came from the command line.
function asUsage(make: () => GaussRule): GaussRule {
  try {
    return make();
  } catch (error) {
    const isMemory = error instanceof RangeError && 'code' in error && error.code === 'ERR_ARGAND_MEMORY';
    throw error instanceof RangeError && !isMemory ? new UsageError(error.message) : error;
  }
}
