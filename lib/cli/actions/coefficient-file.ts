// The files that `argand roots` reads: an expression, or a list of coefficients.
import { describe } from '../../common/errors.js';
import { parseExactCoefficients } from '../../polynomial/text/exact.js';
import type { Coefficient } from '../../roots/index.js';
import { faultIn } from '../input.js';

interface Line {
  number: number;
  fields: string[];
}

// Any letter but those of an exponent or the imaginary unit.
const VARIABLE = /[a-df-hk-z]/i;
const HEADER = /^\s*(?:"?[a-z_ ]{2,}"?[,;\s]*){1,2}$/i;

/** The ascending coefficients in a file's text. `name` is what to call the file in an error. */
export function parseCoefficientFile(text: string, name: string, isDescending: boolean): Coefficient[] {
  const rows = text.split('\n').map((row: string): string => row.replace(/#.*/, ''));
  const first = rows.findIndex((row: string): boolean => row.trim() !== '');
  if (first < 0) throw faultIn(name, 'there are no coefficients');
  if (rows[first].length < 80 && HEADER.test(rows[first]) && !/\b(?:nan|inf)/i.test(rows[first])) rows[first] = '';
  else if (VARIABLE.test(rows[first]) && !/\b(?:nan|inf)|,/i.test(rows[first]))
    return parseExactCoefficients(rows.join('\n'));

  const lines = rows.map(lineOf).filter(({ fields }: Line): boolean => fields.length > 0);
  const hasTwoColumns =
    lines.length > 1 &&
    lines.every(({ fields, number }: Line): boolean => fields.length === 2 && !/[,[\]]\s*$/.test(rows[number - 1]));
  const coefficients = lines.flatMap(({ number, fields }: Line): Coefficient[] => {
    const values = fields.map((field: string): Coefficient => parseField(field, `${name}, line ${number}`));
    return hasTwoColumns ? [parseField(`(${fields[0]}) + (${fields[1]})i`, name)] : values;
  });
  return isDescending ? coefficients.reverse() : coefficients;
}

// "1 -2" is two numbers, and "1 - 2i" is one.
function lineOf(row: string, index: number): Line {
  const joined = row.replace(/\s+/g, ' ').replace(/ ?([-+/]) /g, '$1');
  return { number: index + 1, fields: joined.split(/[ ,;[\]"]+/).filter((field: string): boolean => field !== '') };
}

function parseField(field: string, place: string): Coefficient {
  try {
    if (!VARIABLE.test(field)) return parseExactCoefficients(field)[0] ?? 0;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw faultIn(place, `${describe(field)} is not a number`);
}
