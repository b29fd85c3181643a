// Writes the public API to api/, a file for each entry point and one for the command, and the reference to
// docs/reference/. With --check it writes nothing, and fails if a file is out of date. Either way it fails on an export
// or a public member with no doc comment.
// It also fails if a line of the release's reports no longer holds, which rewriting api/ cannot hide.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { commandBreaks } from './api/command-compatibility.js';
import { commandReport } from './api/commands.js';
import { declarationBreaks } from './api/compatibility.js';
import { describeExports } from './api/declarations.js';
import { referencePages } from './api/reference.js';
import { releasedReports } from './api/released.js';
import { buildTypedLibrary } from './setup/targets.js';

buildTypedLibrary();

const manifest: { exports: Record<string, string> } = JSON.parse(readFileSync('package.json', 'utf8'));
const entryPoints = Object.entries(manifest.exports)
  // The entry points of argand/wasm export nothing.
  .filter(([path, file]: [string, string]): boolean => file.endsWith('.js') && !path.startsWith('./wasm'))
  .map(([path, file]: [string, string]): [string, string] => [path.slice(2), file.replace(/\.js$/, '.d.ts')]);
const program = ts.createProgram(
  entryPoints.map(([, file]: [string, string]): string => file),
  { module: ts.ModuleKind.Node20, types: [] },
);

const problems: string[] = [];
const declared = new Map<string, string>();
for (const [name, file] of entryPoints) {
  const { text, undocumented } = describeExports(program, file);
  declared.set(name.replaceAll('/', '-') || 'argand', text);
  for (const item of undocumented) problems.push(`${item} has no doc comment.`);
}

const command = commandReport();
const released = releasedReports();
problems.push(...commandBreaks(released.get('command') ?? '', command));
released.delete('command');
problems.push(...declarationBreaks(released, declared));

const reports = new Map([['api/command.txt', command]]);
for (const [name, text] of declared) reports.set(`api/${name}.txt`, text);

const ownModules = entryPoints
  .map(([name]: [string, string]): string => name)
  .filter((name: string): boolean => name !== '' && !name.startsWith('compat/'));
for (const [page, text] of await referencePages(ownModules)) reports.set(`docs/reference/${page}`, text);

for (const [file, text] of reports) {
  mkdirSync(dirname(file), { recursive: true });
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) problems.push(`${file} is stale: npm run api`);
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
