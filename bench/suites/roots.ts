import { compareRootsWithNumpy } from '../comparisons/roots.js';

await compareRootsWithNumpy();
