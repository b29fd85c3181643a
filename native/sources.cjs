// The one list of sources and flags, which CMakeLists.txt and binding.gyp both read, one item a line:
//   node sources.cjs files portable | binding | SET
//   node sources.cjs flags [SET]
// A file whose name ends in kernels.cpp is compiled once for each instruction set, and any other file once.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');

const MODULES = ['runtime', 'fft', 'roots', 'field', 'signal'];
// The rest run their avx512 kernels on a processor with IFMA.
const IFMA_MODULES = ['field'];

// Error-free transformations need every product and sum rounded exactly where it is written.
const FLAGS = ['-O3', '-ffp-contract=off', '-fno-math-errno', '-fvisibility=hidden'];
const AVX2 = ['-mavx2', '-mfma', '-mbmi2', '-madx'];
const AVX512 = [...AVX2, '-mavx512f', '-mavx512dq', '-mavx512vl'];
const SET_FLAGS = { baseline: [], avx2: AVX2, avx512: AVX512, avx512ifma: [...AVX512, '-mavx512ifma'] };

/**
 * @param {string} target
 * @returns {string[]} paths from the package root
 */
function files(target) {
  const folders = { binding: ['binding'], avx512ifma: IFMA_MODULES }[target] ?? MODULES;
  return folders
    .flatMap((folder) => readdirSync(join(__dirname, folder)).map((name) => `native/${folder}/${name}`))
    .filter((file) => file.endsWith('.cpp') && file.endsWith('kernels.cpp') === target in SET_FLAGS)
    .sort();
}

/**
 * @param {string} [set]
 * @returns {string[]} the flags that a set adds, or those that every file takes
 */
function flags(set) {
  return set ? [...SET_FLAGS[set], `-DARGAND_ISA_${set.toUpperCase()}`] : FLAGS;
}

console.log({ files, flags }[process.argv[2]](process.argv[3]).join('\n'));
