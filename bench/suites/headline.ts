// One comparison for each of the three cores.
import { compareWithFftJs } from '../comparisons/fft.js';
import { compareBn254Ntt } from '../comparisons/field.js';
import { compareRootsWithNumpy } from '../comparisons/roots.js';

await compareWithFftJs(4096, 3);
await compareRootsWithNumpy();
await compareBn254Ntt(4);
