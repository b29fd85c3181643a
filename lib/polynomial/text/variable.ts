// Tells a word that names the variable, as in `rate^2 - 1`, from letters that multiply and from text that is no polynomial.
import { describe } from '../../common/errors.js';
import { GREEK_NAMES, lazyPattern } from './scanner.js';

/** The start of the message for an irrational coefficient. */
export const EXACT_NUMBERS = 'coefficients must be exact numbers, such as 1.4142 or 22/7';

// Numbers are matched too, so that the e of an exponent starts no word.
const numberOrWord = /* @__PURE__ */ lazyPattern(
  '0[xX][\\da-fA-F]+|[\\d.]+(?:[eE][-+−]?\\d+)?|([\\p{Lu}\\p{Ll}\\p{Lo}]+)(?:_[A-Za-z\\d]+|[₀-₉]+)?',
  'gu',
);
// Two letters, as in `ax^2`, are far likelier a product than a name.
const LEAST_LETTERS = 3;
// One short name, perhaps repeated, with imaginary units anywhere: `xxx`, `ixx`, `jomega`.
const PRODUCT = /* @__PURE__ */ new RegExp(`^[ij]*(?:(${GREEK_NAMES}|[^ij])(?:\\1|[ij])*)?$`, 'u');
// What a failed computation leaves in a template string, and numbers that have names.
const NOT_A_NAME = /NaN|Infinity|undefined|^(?:nan|inf|infinity|null|pi).?$|π/u;
const MOST_LETTERS = 100;
// Constants and functions whose values are irrational, perhaps with a module's name: `np.pi`, `2sqrt(3)`, `√2`.
const irrational = /* @__PURE__ */ lazyPattern(
  '(?<![a-z])(?:[a-z]{1,9}\\.)?(?:sqrt|cbrt|pi|exp|ln|log|a?(?:sin|cos|tan)h?(?![a-z]))|[π√∛∜]',
  'i',
);
const EULERS_NUMBER = /(?<![a-z])e(?![a-z_]|(?<=[\d.]e)[-+−]?\d)/i;

/** What is wrong with a coefficient such as `sqrt(2)` or `pi`, if `text` has one that starts at or before `position`. */
export function inexactReason(text: string, position: number = text.length): string | undefined {
  // On its own, e is a variable.
  const isEuler = text.trim() === 'e' || /[a-df-hk-z]/i.test(text);
  const match = irrational().exec(text) ?? (isEuler ? EULERS_NUMBER.exec(text) : null);
  return match !== null && match.index <= position ? `${EXACT_NUMBERS}, got ${describe(match[0])}` : undefined;
}

/**
 * The word that is the variable of `text`, if there is one. It is the only word besides i and j, is not the whole text,
 * and somewhere stands without a bracket after it, as a function's name would not.
 */
export function findLongName(text: string): string | undefined {
  let name: string | undefined;
  let isOperand = false;
  const bracket = /\s*[([{]/y;
  for (const { 0: word, 1: letters, index } of text.matchAll(numberOrWord())) {
    if (letters === undefined || word === 'i' || word === 'j') continue;
    if (name === undefined ? !canBeName(letters) : word !== name) return undefined;
    name = word;
    bracket.lastIndex = index + word.length;
    isOperand ||= !bracket.test(text);
  }
  return isOperand && text.trim() !== name ? name : undefined;
}

function canBeName(letters: string): boolean {
  if (letters.length > MOST_LETTERS || [...letters].length < LEAST_LETTERS) return false;
  return !PRODUCT.test(letters) && !NOT_A_NAME.test(letters);
}
