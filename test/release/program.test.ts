import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runProgram } from '../support/backend.js';

// The release had no ARGAND_BACKEND=wasm, and the program checks that it meets only the back ends of that time.
test.skipIf(process.env.ARGAND_BACKEND === 'wasm')(
  'a program written against the release works, with no warning',
  () => {
    const { stdout, stderr } = runProgram(readFileSync(new URL('program.js', import.meta.url), 'utf8'));
    expect([stderr, stdout]).toEqual(['', 'The program works.\n']);
  },
);
