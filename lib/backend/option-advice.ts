// Finds what was meant by an option that a function does not know.
import { describe } from '../common/errors.js';
import { CAVEATS, OTHER_NAMES, WITHOUT_COUNTERPART } from './foreign-options.js';

const LONGEST_KEY = 64;
const MOST_KEYS_PER_CALLER = 256;

// The unknown keys that each function has been given. Each is looked up, and warned of, only once.
const seen = /* @__PURE__ */ new Map<string, Set<string>>();

/**
 * The text of one warning about all the unknown keys of `options`, of which `key` is one. There is none if `caller` has
 * been given `key` before, or if no key resembles an option: programs may keep their own data among the options.
 */
export function optionWarning(
  caller: string,
  key: string,
  options: object,
  known: readonly string[],
): string | undefined {
  const keys = seen.get(caller) ?? new Set<string>();
  if (keys.has(key) || keys.size >= MOST_KEYS_PER_CALLER || key.length > LONGEST_KEY) return undefined;
  seen.set(caller, keys);

  const sentences: string[] = [];
  for (const other in options) {
    if (keys.size >= MOST_KEYS_PER_CALLER) break;
    if (known.includes(other) || keys.has(other) || other.length > LONGEST_KEY) continue;
    const meant = optionMeant(other, known);
    // An object that has both names was written to serve two libraries.
    const isServed = meant !== undefined && meant in options;
    if (isServed) continue;
    keys.add(other);
    const advice = meant === undefined ? adviceWithoutCounterpart(caller, other) : `use "${meant}"${caveatOf(other)}`;
    if (advice !== undefined) sentences.push(`${caller} ignores the option ${describe(other)}: ${advice}.`);
  }
  return sentences.length > 0 ? sentences.join(' ') : undefined;
}

function optionMeant(key: string, known: readonly string[]): string | undefined {
  const renamed =
    known.find((name: string): boolean => fold(name) === fold(key)) ??
    known.find((name: string): boolean => lists(OTHER_NAMES[name] ?? '', key));
  // An option of another of our functions is no misspelling: one object often serves several.
  if (renamed !== undefined || Object.hasOwn(OTHER_NAMES, key)) return renamed;
  const distances = known.map((name: string): number => typosBetween(fold(key), fold(name)));
  const least = Math.min(...distances);
  return least < Infinity ? known[distances.indexOf(least)] : undefined;
}

function caveatOf(key: string): string {
  const names = Object.keys(CAVEATS).find((names: string): boolean => lists(names, key));
  return names === undefined ? '' : `, ${CAVEATS[names]}`;
}

function adviceWithoutCounterpart(caller: string, key: string): string | undefined {
  for (const { names, callers, advice } of WITHOUT_COUNTERPART) {
    if (callers.test(caller) && lists(names, key)) return advice;
  }
  return undefined;
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

function lists(names: string, key: string): boolean {
  return names !== '' && fold(names).split(' ').includes(fold(key));
}

/** The number of slips that turn `name` into `key`, or Infinity if there are too many for a word of its length. */
function typosBetween(key: string, name: string): number {
  // Changing one letter of a three-letter word usually gives another word.
  const isOtherWord = name.length === 3 && key.length <= 3 && [...key].sort().join() !== [...name].sort().join();
  if (name.length < 3 || isOtherWord) return Infinity;
  const distance = editDistance(key, name);
  return distance <= (name.length >= 8 && key[0] === name[0] ? 2 : 1) ? distance : Infinity;
}

/** The fewest insertions, deletions, substitutions and swaps of neighbours from `a` to `b` (Damerau 1964). */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = row[j - 1] + 1;
      if (i > 0) row[j] = Math.min(row[j], rows[i - 1][j] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
