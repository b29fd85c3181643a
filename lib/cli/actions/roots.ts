import { existsSync } from 'node:fs';
import type { Cell, Table } from '../../io/csv-writer.js';
import { parseExactCoefficients } from '../../polynomial/text/exact.js';
import { type Coefficient, type RootsOptions, type RootsResult, rootsAsync } from '../../roots/index.js';
import { readSettings } from '../../roots/internal.js';
import type { Context, Report } from '../command.js';
import { inputName, readInputText } from '../input.js';
import { formatCount, formatTable } from '../output/text.js';
import { asUsage, UsageError } from '../usage.js';
import { parseCoefficientFile } from './coefficient-file.js';

/** The flags of `argand roots`. */
export interface RootsFlags extends Pick<RootsOptions, 'method' | 'tolerance' | 'maxIterations' | 'maxPrecision'> {
  descending?: boolean;
  fast?: boolean;
}

interface DistinctRoot {
  re: number;
  im: number;
  radius: number;
  multiplicity: number;
}

const OBSTACLES = {
  maxIterations: 'the search reached its limit on iterations; the radii still hold',
  maxPrecision: 'the search reached its limit on precision; the radii still hold',
  outOfRange: 'a root is too large for a double; the others still hold',
};

/** Runs `argand roots` on the polynomial that the one operand gives. */
export async function runRoots(operands: string[], flags: RootsFlags, context: Context): Promise<Report> {
  const options = optionsOf(flags);
  const coefficients = await readPolynomial(onlyOperand(operands), flags, context);
  const result = await rootsAsync(coefficients.length === 0 ? [0] : coefficients, {
    ...options,
    onProgress: context.progress,
  });
  if (result.stopReason !== 'converged') context.warn(OBSTACLES[result.stopReason]);

  const roots = distinctRoots(result);
  return {
    json: (): object => ({ roots, converged: result.converged }),
    summary: (): string[] => summarize(roots, result.roots.length),
    table: (): Table => ({
      header: ['re', 'im', 'radius', 'multiplicity'],
      rows: roots.map(({ re, im, radius, multiplicity }: DistinctRoot): Cell[] => [re, im, radius, multiplicity]),
    }),
    plot: async (): Promise<string> => (await import('../../plot/index.js')).plotRoots(result),
  };
}

function optionsOf({ fast, method, tolerance, maxIterations, maxPrecision }: RootsFlags): RootsOptions {
  const options: RootsOptions = { accuracy: fast ? 'fast' : 'full', method, tolerance, maxIterations, maxPrecision };
  asUsage((): unknown => readSettings(options, 0));
  return options;
}

function onlyOperand(operands: string[]): string {
  const flag = operands.find((operand: string): boolean => /^--[a-z]{2}/i.test(operand));
  if (flag !== undefined) throw new UsageError(`unknown option '${flag}'`);
  if (operands.length > 1) throw new UsageError('expected one polynomial: put an expression in quotes');
  return operands[0];
}

async function readPolynomial(operand: string, flags: RootsFlags, context: Context): Promise<Coefficient[]> {
  const looksLikePath = /^(\.{0,2}\/|[^\s^+*=]*\.[a-z]{2,}$)/i.test(operand);
  if (operand === '-' || looksLikePath || existsSync(operand)) {
    return parseCoefficientFile(await readInputText(operand, context), inputName(operand), flags.descending === true);
  }
  if (operand.includes(',')) return parseCoefficientFile(operand, 'the list', flags.descending === true);
  return parseExactCoefficients(operand);
}

// Equal entries are listed once. They are in one group, so they have one multiplicity.
function distinctRoots({ roots, radii, multiplicities }: RootsResult): DistinctRoot[] {
  const distinct: DistinctRoot[] = [];
  for (let index = 0; index < roots.length; index++) {
    const { re, im } = roots.at(index);
    const last = distinct.at(-1);
    if (last?.re === re && last.im === im) last.radius = Math.max(last.radius, radii[index]);
    else distinct.push({ re, im, radius: radii[index], multiplicity: multiplicities[index] });
  }
  return distinct;
}

function summarize(roots: DistinctRoot[], degree: number): string[] {
  if (degree === 0) return ['A constant other than zero has no roots.'];
  const counts = formatCount(degree, 'root') + (roots.length < degree ? `, ${roots.length} distinct` : '');
  const row = ({ re, im, radius, multiplicity }: DistinctRoot): string[] => [
    String(re),
    String(im),
    formatRadius(radius),
    String(multiplicity),
  ];
  return [`${counts}, each within its radius`, ...formatTable(['re', 'im', 'radius', 'multiplicity'], roots.map(row))];
}

// Two digits, rounded up.
function formatRadius(radius: number): string {
  if (radius === 0 || radius === Infinity) return String(radius);
  const [digits, exponent] = radius.toExponential(1).split('e').map(Number);
  if (Number(`${digits}e${exponent}`) >= radius) return radius.toExponential(1);
  return digits === 9.9 ? `1.0e${exponent + 1}` : `${(digits + 0.1).toFixed(1)}e${exponent}`;
}
