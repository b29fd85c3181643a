import type { Complex } from 'argand/complex';

/** The powers of x, ascending. */
export const POWERS = ['', 'x', 'x²', 'x³', 'x⁴', 'x⁵'];

/** With a true minus sign. */
export function decimalText(value: number, digits: number): string {
  return value.toFixed(digits).replace('-', '−');
}

/** Such as "0.1812 − 1.0840i". */
export function complexText({ re, im }: Complex): string {
  return decimalText(re, 4) + (im === 0 ? '' : ` ${im < 0 ? '−' : '+'} ${decimalText(Math.abs(im), 4)}i`);
}

/** The next power of ten up, so that it is still a bound. */
export function radiusText(radius: number): string {
  return radius === 0 ? '0' : `1e${decimalText(Math.ceil(Math.log10(radius)), 0)}`;
}

/** Such as "x⁵ − x − 1 = 0", from all the coefficients but the leading 1. */
export function equationText(coefficients: readonly number[]): string {
  const terms = coefficients.map((coefficient: number, power: number): string => {
    if (coefficient === 0) return '';
    const size = Math.abs(coefficient);
    return ` ${coefficient < 0 ? '−' : '+'}\u00a0${size === 1 && power > 0 ? '' : size}${POWERS[power]}`;
  });
  return `${POWERS[coefficients.length]}${terms.reverse().join('')} =\u00a00`;
}
