import { expect, test } from 'vitest';
import { backendInfo, kernelsOf, setThreads } from '../../lib/backend/index.js';
import { isCompiled, isNative, runProgram, withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';

test('this run is on the back end that its project names', () => {
  expect(backendInfo()).toMatchObject({ kind: process.env.ARGAND_BACKEND, isa: process.env.ARGAND_ISA || null });
});

test('two parts of one module each get their own fallback', () => {
  const parts = [{ analyze: () => 1 }, { cascade: () => 2 }];
  const [first, second] = parts.map((part) => kernelsOf('signal', part));
  expect([first === parts[0], second === parts[1]]).toEqual([!isCompiled, !isCompiled]);
});

test('setThreads sets the count, which the fallback ignores', () => {
  expect(withThreads(5, backendInfo).threads).toBe(isNative ? 5 : 1);
  expect(() => setThreads(0)).toThrow(coded(RangeError, 'RANGE', 'count must be an integer from 1 to 256, got 0'));
  expect(() => setThreads('2')).toThrow(coded(TypeError, 'TYPE'));
});

test('require and import share one copy, and the process ends by itself after a threaded call', () => {
  const { stdout, status } = runProgram(
    `import { createRequire } from 'node:module';
    import { backendInfo, ComplexArray } from 'argand';
    const { fft } = createRequire(process.cwd() + '/')('argand/fft');
    console.log(fft(new Float64Array(2 ** 17)) instanceof ComplexArray, backendInfo().threads);`,
    { env: { ARGAND_THREADS: '3' } },
  );
  expect([stdout, status]).toEqual([`true ${isNative ? 3 : 1}\n`, 0]);
});
