import { estimate } from '../../numbers/index.js';

/** p as text for a computer algebra system, such as ` + 1*x^2 + 0*x - 2.5`. Expansions are rounded to doubles. */
export function toCasStr(p: number[] | number[][] | bigint[]): string {
  const degree = p.length - 1;
  const termText = (term: number | number[] | bigint, k: number): string => {
    const value = Array.isArray(term) ? estimate(term) : term;
    const power = degree - k;
    const variable = power > 1 ? `*x^${power}` : '*x'.repeat(power);
    return ` ${value < 0 ? '-' : '+'} ${withoutExponent(String(value < 0 ? -value : value))}${variable}`;
  };
  return p.map(termText).join('');
}

function withoutExponent(text: string): string {
  const match = /^(\d)\.?(\d*)e(.+)$/.exec(text);
  if (!match) return text;
  const [digits, exponent] = [match[1] + match[2], Number(match[3])];
  return exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0');
}
