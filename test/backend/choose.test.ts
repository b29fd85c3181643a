import { expect, test } from 'vitest';
import { chooseBackend } from '../../lib/backend/choose.js';
import { coded } from '../support/errors.js';

function fakeHost(settings: Record<string, string>, sets: string[] | Error = ['baseline', 'avx2', 'avx512']) {
  const seen = { warnings: [], rank: -1, threads: 0 };
  const addon = {
    instructionSets: () => sets,
    useInstructionSet: (rank) => Object.assign(seen, { rank }),
    setThreads: (threads) => Object.assign(seen, { threads }),
  };
  const loadAddon = () => {
    if (sets instanceof Error) throw sets;
    return addon;
  };
  return {
    seen,
    setting: (name) => settings[name],
    loadAddon,
    defaultThreads: () => 6,
    warn: (text) => seen.warnings.push(text),
  };
}

test.each([
  [undefined, 'avx512', 2],
  ['avx512ifma', 'avx512', 2],
  ['avx2', 'avx2', 1],
  ['neon', 'baseline', 0],
  ['baseline', 'baseline', 0],
])('the ceiling %s gives %s', (ceiling, isa, rank) => {
  const host = fakeHost({ ARGAND_ISA: ceiling });
  expect(chooseBackend(host)).toMatchObject({ isa, threads: 6 });
  expect(host.seen).toEqual({ warnings: [], rank, threads: 6 });
});

test('a fallback that was not asked for warns once, with the reason', () => {
  const host = fakeHost({}, new Error('no such file\n  at somewhere'));
  expect(chooseBackend(host)).toEqual({ addon: undefined, reason: 'no such file' });
  expect(host.seen.warnings).toEqual([expect.stringMatching(/no such file.*import 'argand\/wasm'/)]);
});

test('a fallback that was asked for is silent, and never touches the addon', () => {
  const host = fakeHost({ ARGAND_BACKEND: 'typescript' });
  expect(chooseBackend(host)).toEqual({ addon: undefined, reason: 'ARGAND_BACKEND is "typescript"' });
  expect(host.seen).toEqual({ warnings: [], rank: -1, threads: 0 });
});

test('ARGAND_BACKEND=native makes a failure to load an error', () => {
  const host = fakeHost({ ARGAND_BACKEND: 'native' }, new Error('no such file'));
  expect(() => chooseBackend(host)).toThrow(coded(RangeError, 'BACKEND', 'no such file'));
});

const refuse = () => {
  throw new Error('it is forbidden');
};

test('imported WebAssembly is left alone where the addon loads, and is silent where it stands in', () => {
  expect(chooseBackend(fakeHost({}), refuse)).toMatchObject({ isa: 'avx512' });
  const host = fakeHost({}, new Error('no such file'));
  const { wasm, reason } = chooseBackend(host, (name) => `the module ${name}`);
  expect([wasm('roots'), reason, host.seen.warnings]).toEqual(['the module roots', 'no such file', []]);
});

test('WebAssembly that does not load adds its reason, or is an error under ARGAND_BACKEND=wasm', () => {
  const host = fakeHost({}, new Error('no such file'));
  const reason = 'no such file; WebAssembly did not load either: it is forbidden';
  expect(chooseBackend(host, refuse)).toEqual({ addon: undefined, reason });
  expect(host.seen.warnings).toEqual([expect.stringContaining(reason)]);
  expect(() => chooseBackend(fakeHost({ ARGAND_BACKEND: 'wasm' }), refuse)).toThrow(
    coded(RangeError, 'BACKEND', 'it is forbidden'),
  );
});

test.each([
  ['ARGAND_BACKEND', 'webgpu'],
  ['ARGAND_ISA', 'sse4'],
  ['ARGAND_THREADS', '0'],
  ['ARGAND_THREADS', '2.5'],
  ['ARGAND_THREADS', '257'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => chooseBackend(fakeHost({ [name]: value }))).toThrow(coded(RangeError, 'RANGE', name));
});
