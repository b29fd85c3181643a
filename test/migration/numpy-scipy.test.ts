// Runs the argand column of the page, and compares it with what the Python column gave.
import { expect, test } from 'vitest';
import * as argand from '../../lib/index.js';
import { expectClose } from '../signal/support.js';
import { numbersOf, readText } from './support.js';

const { inputs, values } = JSON.parse(readText('fixtures/numpy-scipy.json'));
const rows = [...readText('../../docs/migration/numpy-scipy.md').matchAll(/^\| `(.*?)` *\| `(.*?)`/gm)].map(
  ([, python, code]) => [python, code],
);

function evaluate(code: string) {
  const { x, y, c, h, n, v, xyzw } = inputs;
  const scope = {
    ...argand,
    ...inputs,
    z: argand.ComplexArray.fromParts(x.slice(0, 5), y.slice(0, 5)),
    w: argand.Complex.fromPolar(1, -0.3),
    f: Math.exp,
    p: argand.Polynomial.from(c),
    q: argand.Polynomial.from(h),
    r: argand.Quaternion.fromXYZW(xyzw).normalize(),
    s: argand.Quaternion.fromRotationVector(v),
    transform: argand.stft(x, { segmentLength: n }),
  };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

test('the fixture has the rows of the page', () => {
  expect(rows.map(([python]) => python)).toEqual(Object.keys(values));
});

test.each(rows)('%s is %s', (python, code) => expectClose(numbersOf(evaluate(code)), values[python]));
