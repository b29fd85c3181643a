// Checks of physical quantities, and physical constants.
import { requireFinite, requirePositive, requireWithinLimit } from '../common/checks.js';
import { outOfRange, rangeError } from '../common/errors.js';
import type { Complex } from '../complex/index.js';
import { toComplex } from '../complex/internal.js';
import { MAX_MAGNITUDE, MIN_MAGNITUDE } from './limits.js';

/** A finite number that is not negative. −0 becomes 0. */
export function requireNotNegative(name: string, value: unknown, limit: number = MAX_MAGNITUDE): number {
  const number = requireFinite(name, value);
  if (number < 0) throw outOfRange(name, 'at least 0', number);
  return requireWithinLimit(name, number, limit) + 0;
}

/** A length along a line, which may be as long as a double can say. */
export function requireDistance(name: string, value: unknown): number {
  return requireNotNegative(name, value, Infinity);
}

/** A quantity that cannot be zero. */
export function requireMagnitude(name: string, value: unknown): number {
  const number = requireWithinLimit(name, requirePositive(name, value), MAX_MAGNITUDE);
  if (number < MIN_MAGNITUDE)
    throw rangeError('ERR_ARGAND_LIMIT', `${name} must be at least ${MIN_MAGNITUDE}, got ${number}`);
  return number;
}

/** A voltage or a current. */
export function toPhasor(name: string, value: unknown): Complex {
  const phasor = toComplex(name, value);
  requireWithinLimit(`the size of ${name}`, requireFinite(`the size of ${name}`, phasor.abs()), MAX_MAGNITUDE);
  return phasor;
}

/** Refuses options that give one quantity in two ways. */
export function requireNotBoth<T extends object>(options: T, first: keyof T & string, second: keyof T & string): void {
  if (options[first] === undefined || options[second] === undefined) return;
  throw rangeError('ERR_ARGAND_RANGE', `give only one of ${first} and ${second}`);
}

/** In metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;

/** The magnetic constant in henries per metre, CODATA 2018. */
export const VACUUM_PERMEABILITY = 1.25663706212e-6;

/** How many decibels a neper is. */
export const DECIBELS_PER_NEPER = 20 / Math.LN10;
