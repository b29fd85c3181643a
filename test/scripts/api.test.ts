import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { commandBreaks } from '../../scripts/api/command-compatibility.js';
import { declarationBreaks } from '../../scripts/api/compatibility.js';
import { releasedReports } from '../../scripts/api/released.js';
import { repository } from '../support/backend.js';
import { scratchFolder } from '../support/command.js';

const REPORT = `* from './fft/index.js';
interface Options {
    n?: number;
    norm?: Norm;
}
type Norm = 'backward' | 'ortho';
interface Result extends Base {
    value: number;
    note?: string;
}
class Plan {
    readonly size: number;
    label: string;
    constructor(n: number, options?: Options);
    static of(n: number): Plan;
    run(input: Float64Array | number[]): Float64Array;
    add(other: this): this;
}
function solve(x: List<number>, options?: Options): Result;
function pad(n: number, options?: {
    real?: boolean;
    even?: boolean;
}): number;
function shift(x: number): number;
function shift(x: string): string;
function each(f: (x: number) => void): void;
Zero: number
(not exported) type List<T> = Iterable<T> | ArrayLike<T>;
(not exported) interface Base {
    steps: number;
}`;

// Each case is a list of replacements in the report: the old text, then the new.
const COMPATIBLE = {
  'no change': [],
  'an optional parameter': ['of(n: number)', 'of(n: number, exact?: boolean)'],
  'a wider argument': ['run(input: Float64Array', 'run(input: Float32Array | Float64Array'],
  'a wider option': ['n?: number', 'n?: number | string'],
  'a new option and a new field': ['n?: number;', 'n?: number; m?: number;', 'note?:', 'error: number; note?:'],
  'a new choice': ["'ortho'", "'ortho' | 'forward'"],
  'a hidden type renamed': ['List<', 'Sequence<'],
  'a new overload': ['function shift(x: string)', 'function shift(x: bigint): bigint;\nfunction shift(x: string)'],
  'a defaulted type parameter': [
    ...['class Plan', "class Plan<P extends 'single' | 'double' = 'double'>"],
    ...['options?: Options);', 'options?: Options & { precision?: P });'],
    ...['number[]): Float64Array', "number[]): P extends 'single' ? Float32Array : Float64Array"],
  ],
};
const BREAKING = {
  'a function removed': ['function solve', 'function resolve'],
  'an export hidden': ['type Norm', '(not exported) type Norm'],
  'a re-export removed': ['./fft/', './dft/'],
  'a method removed': ['add(other', 'plus(other'],
  'a static method made an instance method': ['static of', 'of'],
  'an overload removed': ['function shift(x: string): string;\n', ''],
  'a required parameter added': ['of(n: number)', 'of(n: number, exact: boolean)'],
  'an optional parameter made required': ['options?: Options);', 'options: Options);'],
  'a parameter removed': [', options?: Options): Result', '): Result'],
  "a method's argument narrowed": ['Float64Array | number[]', 'Float64Array'],
  'a result widened': ['): Float64Array', '): Float64Array | Float32Array'],
  "a callback's argument widened": ['(x: number) => void', '(x: number | string) => void'],
  'an option removed': ['    n?: number;\n', ''],
  'an inline option removed': ['    even?: boolean;\n', ''],
  'an option made required': ['n?: number', 'n: number'],
  'a required option added': ['n?: number;', 'n?: number; m: number;'],
  'an option narrowed': ['n?: number', 'n?: 1 | 2'],
  'a choice removed': [" | 'ortho'", ''],
  'a field made optional': ['value: number', 'value?: number'],
  'an optional field removed': ['    note?: string;\n', ''],
  'an inherited field removed': [' extends Base', ''],
  'a property made read-only': ['label:', 'readonly label:'],
  'a hidden type narrowed': [' | ArrayLike<T>', ''],
  "a constant's type changed": ['Zero: number', 'Zero: bigint'],
  'a type parameter with no default': ['class Plan', 'class Plan<P>'],
  'a name that does not resolve': ['input: Float64Array', 'input: Unknown'],
};

function edited(text, replacements) {
  let result = text;
  for (let k = 0; k < replacements.length; k += 2) {
    expect(result).toContain(replacements[k]);
    result = result.replaceAll(replacements[k], replacements[k + 1]);
  }
  return result;
}

describe('declarations', () => {
  const cases = Object.entries({ ...COMPATIBLE, ...BREAKING });
  let breaks: string[];
  const breaksOf = (name) => {
    const index = cases.findIndex(([title]) => title === name);
    return breaks.filter((line) => line.startsWith(`${index}: `));
  };

  // Each case is an entry point of its own, so that the compiler starts once.
  beforeAll(() => {
    breaks = declarationBreaks(
      new Map(cases.map((_, index) => [`${index}`, REPORT])),
      new Map(cases.map(([, replacements], index) => [`${index}`, edited(REPORT, replacements)])),
    );
  });

  test.each(Object.keys(COMPATIBLE))('%s is no break', (name) => expect(breaksOf(name)).toEqual([]));
  test.each(Object.keys(BREAKING))('%s is a break', (name) => expect(breaksOf(name)).not.toEqual([]));

  test('an entry point removed is a break', () => {
    expect(declarationBreaks(new Map([['fft', REPORT]]), new Map())).toEqual(['fft: the entry point is gone.']);
  });
});

describe('the command', () => {
  const COMMAND = 'argand fft <file> [b]\n    -n, --length <n>\n    --norm <kind> (a | b) = "a"\n    --json';

  test.each([
    ['[b]', '[b] [c]'],
    ['<file>', '[files]'],
    ['--json', '-j, --json\n    --csv'],
    ['(a | b)', '(a | b | c)'],
  ])('%j may become %j', (...change) => expect(commandBreaks(COMMAND, edited(COMMAND, change))).toEqual([]));

  test.each([
    ['fft', 'dft'],
    ['[b]', '<b>'],
    [' [b]', ''],
    ['-n, ', ''],
    ['--json', '--json <file>'],
    ['--length <n>', '--length <n> (1 | 2)'],
    ['(a | b)', '(a)'],
    ['"a"', '"b"'],
  ])('%j may not become %j', (...change) => expect(commandBreaks(COMMAND, edited(COMMAND, change))).toHaveLength(1));
});

test("an edit to the copy of the release's reports is refused", () => {
  const folder = scratchFolder();
  cpSync(join(repository, 'test/release/api'), folder, { recursive: true });
  expect(releasedReports(folder).get('fft')).toContain('class FftPlan');
  appendFileSync(join(folder, 'fft.txt'), '\n');
  expect(() => releasedReports(folder)).toThrow('must never be edited');
});
