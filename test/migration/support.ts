import { readFileSync } from 'node:fs';
import { Quaternion } from '../../lib/quaternion/index.js';

export const readText = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** Every number in a result, in order. A complex one gives both parts, and a quaternion its matrix. */
export function numbersOf(value): number[] {
  if (typeof value === 'number') return [value];
  if (value instanceof Quaternion) return [...value.toMatrix()];
  return (Symbol.iterator in value ? [...value] : (value.coefficients ?? Object.values(value))).flatMap(numbersOf);
}
