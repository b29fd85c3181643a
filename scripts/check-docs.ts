// Runs the examples of the README and docs/, or of the pages given as arguments, in a copy of examples/data/.
//   ```js       is a whole module. A comment at the end of a console.log line is what that line must print.
//   ```console  holds "$ argand …" lines, each followed by what it must print. A line of "…" stands for any lines.
// It also fails on a link to a file that does not exist.
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './setup/shell.js';

// Inside the package, so that 'argand' resolves to it.
const folder = join(root, '.build/docs');
const spawnOptions = { cwd: folder, encoding: 'utf8', timeout: 60_000 } as const;

const ASSERT_PRINTS = `
import { equal as assertEqual } from 'node:assert/strict';
import { format as formatLogged } from 'node:util';
const prints = (text) => (...values) => assertEqual(formatLogged(...values).replace(/\\s+/g, ' '), text);
`;

function checkModule(source: string): string | undefined {
  const asserting = source.replace(
    /console\.log(\(.*\);) \/\/ (.*)$/gm,
    (_: string, call: string, text: string): string => `prints(${JSON.stringify(text.replace(/\s+/g, ' '))})${call}`,
  );
  return failureOf(spawnSync(process.execPath, ['--input-type=module', '-e', ASSERT_PRINTS + asserting], spawnOptions));
}

function checkTranscript(transcript: string): string | undefined {
  const prelude = `argand() { "${process.execPath}" "${join(root, 'dist/cli/main.js')}" "$@"; }; set -o pipefail;`;
  for (const exchange of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = exchange.trimEnd().split('\n');
    const result = spawnSync('bash', ['-c', prelude + command], spawnOptions);
    if (result.status !== 0) return failureOf(result);
    const pattern = lines.map((line: string): string => (line.trim() === '…' ? '(.*\n)*' : `${literal(line)} *\n`));
    if (lines.length > 0 && !new RegExp(`^${pattern.join('')}$`).test(result.stdout)) {
      return `${command} printed:\n${result.stdout}`;
    }
  }
  return undefined;
}

function failureOf({ status, error, stderr }: SpawnSyncReturns<string>): string | undefined {
  return status === 0 ? undefined : (error?.message ?? stderr);
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

const docs = readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((file: string): string => `docs/${file}`);
const pages = process.argv.length > 2 ? process.argv.slice(2) : ['README.md', 'CONTRIBUTING.md', ...docs];
const failures: string[] = [];
let passed = 0;
for (const page of pages.filter((file: string): boolean => file.endsWith('.md'))) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  cpSync('examples/data', folder, { recursive: true });
  const text = readFileSync(page, 'utf8');
  for (const { 1: language, 2: body, index } of text.matchAll(/^```(js|console)\n(.*?)^```$/gms)) {
    const failure = language === 'js' ? checkModule(body) : checkTranscript(body);
    if (failure === undefined) passed++;
    else failures.push(`${page}:${text.slice(0, index).split('\n').length}: ${failure}`);
  }
  for (const [, target] of text.replace(/```.*?```|`.*?`/gs, '').matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)) {
    if (!existsSync(join(dirname(page), target))) failures.push(`${page}: there is no ${target}`);
  }
}

for (const failure of failures) console.error(failure);
console.log(`examples: ${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
