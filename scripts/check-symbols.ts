// Fails if code compiled for a wider instruction set is visible outside that set's namespace. The linker could pick
// such a copy of a shared inline function or template for every caller, and an older processor would then crash.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

for (const set of process.arch === 'x64' ? ['avx2', 'avx512', 'avx512ifma'] : []) {
  const library = `.build/cmake/lib${set}.a`;
  if (!existsSync(library)) throw new Error(`${library} is missing: npm run build`);
  const symbols = execFileSync('nm', ['--demangle', '--defined-only', '--extern-only', library], { encoding: 'utf8' });
  for (const [, name] of symbols.matchAll(/^\w+ [TW] (.*)$/gm)) {
    if (name.includes(`::${set}::`) || name === '__clang_call_terminate') continue;
    console.error(`${set} code escapes its namespace: ${name}`);
    process.exitCode = 1;
  }
}
