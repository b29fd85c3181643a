import { describe, expect, it } from 'vitest';
import { backendInfo } from '../../lib/backend/index.js';
import { createProgram } from '../../lib/cli/program.js';
import manifest from '../../package.json' with { type: 'json' };
import { argand, argandJson, spawnArgand } from '../support/command.js';

const names = createProgram().commands.map((command) => command.name());

describe('the command', () => {
  it('prints its version', async () => {
    expect(await argand(['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  });

  it('lists exactly the commands that it has', async () => {
    const listed = (await argand(['--help'])).stdout.match(/(?<=^ {2})[a-z]+(?= {2})/gm);
    expect(listed?.sort()).toEqual(names.toSorted());
  });

  it.each(names)('gives examples in the help of %s', async (name) => {
    const { status, stdout } = await argand([name, '--help']);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples:\n.*argand ${name}`));
  });

  it.each([[[]], [['nonsense']], [['info', '--nonsense']], [['info', 'extra']]])(
    'exits with 2 for %j',
    async (args) => {
      const { status, stdout, stderr } = await argand(args);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toContain('argand');
    },
  );

  it('prints the same overview by its short cut', async () => {
    expect(spawnArgand(['--help'])).toMatchObject(await argand(['--help']));
  });

  it('passes its status on to the shell', () => {
    expect(spawnArgand(['nonsense']).status).toBe(2);
  });
});

describe('argand info', () => {
  it('names the back end', async () => {
    expect(await argandJson(['info'])).toMatchObject({ version: manifest.version, ...backendInfo() });
    const name = { native: backendInfo().isa, wasm: 'WebAssembly', typescript: 'TypeScript' }[backendInfo().kind];
    expect((await argand(['info'])).stdout).toContain(name);
  });
});
