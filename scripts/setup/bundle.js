// Compiles lib/ twice, with Rolldown. It checks no types.
//   dist/        what ships: the files that package.json names, over one shared chunk for each module
//   .build/lib/  one file for each source file, for the tests and scripts that run private code on plain Node
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { transformSync } from 'rolldown/utils';
import { LIBRARY } from './layers.js';
import { root } from './shell.js';

/** @type {Record<'exports' | 'imports' | 'bin' | 'sideEffects', unknown>} */
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const lib = join(root, 'lib').replaceAll('\\', '/');

/**
 * The built files that a part of package.json names, such as "fft/index".
 * @param {unknown} part
 * @returns {string[]}
 */
function builtFilesIn(part) {
  return JSON.stringify(part).match(/(?<=dist\/)[^"]+(?=\.js")/g) ?? [];
}

/**
 * The path of a source file from lib/, with no extension.
 * @param {string} id
 * @returns {string}
 */
function nameOf(id) {
  return id.replaceAll('\\', '/').replace(`${lib}/`, '').replace(/\.ts$/, '');
}

// Each file costs an import about a millisecond, so a small module goes in with a neighbour.
/** @type {Record<string, string>} */
const GUESTS = { signal: 'filter', quaternion: 'transmission-line' };

// The seeded elements of a field need SHAKE256, whose four files would take a tenth of the import of argand.
const INLINED = '@noble/hashes/sha3.js';
const INLINED_LICENCE = readFileSync(join(root, 'node_modules/@noble/hashes/LICENSE'), 'utf8').replace(/[“”]/g, '"');
const INLINED_NOTICE = `/*! Includes part of @noble/hashes.\n${INLINED_LICENCE}*/`;

// A chunk takes the files that match, and all that they import which no earlier chunk took. The edge is left for
// Rolldown to split, so that a command which reads no CSV and draws nothing loads neither a parser nor the plots.
const CHUNKS = [
  // What nearly every entry point needs, and the limits of a line, which every start of the command reads for its help.
  { name: 'base', files: /^(common|numbers|complex)\/|^backend\/(index|version)$|^transmission-line\/limits$/ },
  ...LIBRARY.filter((name) => !Object.values(GUESTS).includes(name)).map((name) => ({
    name,
    files: new RegExp(`^(${name}|${GUESTS[name] ?? name})/`),
  })),
  { name: 'wasm', files: /^wasm\/(offer|kernels)$/ },
];

const entries = builtFilesIn([manifest.exports, manifest.imports, manifest.bin]);
const withSideEffects = builtFilesIn(manifest.sideEffects);

await build({
  input: Object.fromEntries(entries.map((name) => [name, `${lib}/${name}.ts`])),
  platform: 'neutral',
  external: (id) => /^[#@a-z]/.test(id) && !id.startsWith(lib) && id !== INLINED,
  preserveEntrySignatures: 'strict',
  treeshake: { moduleSideEffects: (id) => withSideEffects.includes(nameOf(id)) },
  optimization: { inlineConst: false },
  onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
  checks: { pluginTimings: false },
  output: {
    dir: join(root, 'dist'),
    cleanDir: true,
    sourcemap: true,
    banner: ({ moduleIds }) => (moduleIds.some((id) => id.includes('@noble')) ? INLINED_NOTICE : ''),
    // V8 compiles short, ASCII text fastest. Lines stay, since Node prints the line that throws an uncaught error, and so
    // do the names of functions and classes, which appear in stacks and messages.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: false, asciiOnly: true } },
    comments: { jsdoc: false },
    // The loader of the addon looks for package.json two folders above itself.
    chunkFileNames: 'chunks/[name].js',
    codeSplitting: { groups: CHUNKS.map(({ name, files }) => ({ name, test: (id) => files.test(nameOf(id)) })) },
  },
});

const unbundled = join(root, '.build/lib');
rmSync(unbundled, { recursive: true, force: true });
for (const file of readdirSync(lib, { recursive: true, encoding: 'utf8' })) {
  if (!/(?<!\.d)\.ts$/.test(file)) continue;
  const output = join(unbundled, file.replace(/ts$/, 'js'));
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, transformSync(file, readFileSync(join(lib, file), 'utf8')).code);
}
