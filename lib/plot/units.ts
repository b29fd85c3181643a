// Numbers and units as labels.
import type { TimeUnit } from '../common/time-units.js';
import { superscript } from './svg.js';

const PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
const LEAST_PREFIX = -15;
const TAKES_PREFIX = /^(Hz|s|m|V|A|W|Ω|S|F|H|Pa|N|J|T)(\/m)?$/;

/** The power of ten, a multiple of 3, that leaves one to three digits before the point. */
export function engineeringExponent(value: number): number {
  return value === 0 ? 0 : 3 * Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-12);
}

/** The SI prefix for 10^exponent, if there is one and `unit` takes it. */
export function prefixFor(exponent: number, unit: string | undefined): string | undefined {
  return unit !== undefined && TAKES_PREFIX.test(unit) ? PREFIXES[(exponent - LEAST_PREFIX) / 3] : undefined;
}

/** `value` times 10^exponent, rounded once. */
export function shiftDecimal(value: number, exponent: number): number {
  const [digits, own] = value.toExponential().split('e');
  return Number(`${digits}e${Number(own) + exponent}`);
}

/** A number with a true minus sign, and any exponent as a power of ten. */
export function typeset(number: string): string {
  const [digits, exponent] = number.replace(/^-/, '−').split('e');
  if (exponent === undefined) return digits;
  return `${digits === '1' ? '' : `${digits}×`}10${superscript(Number(exponent))}`;
}

/** `value` to `digits` significant digits, with `unit` and the SI prefix that suits it: `1.25 kHz`. */
export function quantity(value: number, unit: string | undefined, digits: number = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const exponent = engineeringExponent(rounded);
  const prefix = prefixFor(exponent, unit);
  if (prefix !== undefined) return `${typeset(String(shiftDecimal(rounded, -exponent)))} ${prefix}${unit}`;
  const number = typeset(exponent < -3 || exponent > 3 ? rounded.toExponential() : String(rounded));
  return unit ? `${number} ${unit}` : number;
}

/** The symbol for time in `unit`: `s`, `years`. */
export function timeSymbol(unit: TimeUnit): string {
  return unit === 'second' ? 's' : `${unit}s`;
}

/** The symbol for its inverse: `Hz`, `cycles/year`. */
export function frequencySymbol(unit: TimeUnit): string {
  return unit === 'second' ? 'Hz' : `cycles/${unit}`;
}
