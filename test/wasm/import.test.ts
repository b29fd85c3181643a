import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { repository, runProgram } from '../support/backend.js';
import { NO_ADDON, outputOf, WATCH_INSTANCES } from './support.js';

const REPORT = `
  import { backendInfo, fft } from 'argand';
  console.log(JSON.stringify({ ...backendInfo(), spectrum: [...fft([1, 2, 3, 4]).real()] }));`;
const spectrum = [10, -2, -2, -2];

test('the import stands in for a missing addon with no warning, and gives way to one that loads', () => {
  const program = `import 'argand/wasm'; ${REPORT}`;
  const reason = expect.stringContaining('there is no binary');
  expect(outputOf(program, { env: NO_ADDON })).toEqual({ kind: 'wasm', isa: null, threads: 1, reason, spectrum });
  expect(outputOf(program, { env: { ARGAND_BACKEND: '' } }).kind).toBe('native');
  expect(outputOf(program, { env: { ARGAND_BACKEND: 'typescript' } }).kind).toBe('typescript');
});

test('an import may come late, and brings only its own module', () => {
  const program = `${WATCH_INSTANCES}
    import { backendInfo, FftPlan, fft, roots } from 'argand';
    const plan = new FftPlan(2);
    const look = () => {
      const [first] = plan.forward(Float64Array.of(1, 0, 2, 0), new Float64Array(4));
      const before = calls;
      fft([1, 2]);
      const callsOfFft = calls - before;
      const [root] = roots([-6, 11, -6, 1]).roots.real();
      return [backendInfo().kind, memories.length, callsOfFft, first, Math.round(root)];
    };
    const seen = [look()];
    for (const name of ['fft', 'roots']) seen.push(await import('argand/wasm/' + name).then(look));
    console.log(JSON.stringify(seen));`;
  expect(outputOf(program, { env: NO_ADDON, flags: ['--no-warnings'] })).toEqual([
    ['typescript', 0, 0, 3, 1],
    ['wasm', 1, 1, 3, 1],
    ['wasm', 2, 1, 3, 1],
  ]);
});

test('cosines and columns run on the plain transforms until their own module is imported, in plans too', () => {
  const program = `${WATCH_INSTANCES}
    import { DctPlan, FftnPlan } from 'argand';
    const plans = [new DctPlan(8), new FftnPlan([2, 2])];
    const look = () => [...plans.map((plan) => plan.forward(new Float64Array(8).fill(1), new Float64Array(8))[0]), memories.length];
    const seen = [look()];
    for (const name of ['fft', 'fftn']) seen.push(await import('argand/wasm/' + name).then(look));
    console.log(JSON.stringify(seen));`;
  expect(outputOf(program, { env: NO_ADDON, flags: ['--no-warnings'] })).toEqual(
    [0, 1, 2].map((count) => [16, 4, count]),
  );
});

test('with no WebAssembly, calls run in TypeScript and the reason and the warning say why', () => {
  const program = `import 'argand/wasm'; delete globalThis.WebAssembly; ${REPORT}`;
  const { stdout, stderr } = runProgram(program, { env: NO_ADDON });
  const why = 'WebAssembly did not load either: this runtime has none';
  expect(JSON.parse(stdout)).toMatchObject({ kind: 'typescript', reason: expect.stringContaining(why), spectrum });
  expect(stderr).toContain(why);
});

test('the command uses it where the addon cannot load', () => {
  const options = { cwd: repository, env: { ...process.env, ...NO_ADDON }, encoding: 'utf8' };
  const { stdout, stderr } = spawnSync(process.execPath, ['dist/cli/main.js', 'info'], options);
  expect([stdout, stderr]).toEqual([expect.stringMatching(/Back end +WebAssembly \(there is no binary/), '']);
});
