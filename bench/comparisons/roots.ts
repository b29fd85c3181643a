// The row for polynomial roots that the headline suite shares with the roots suite.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Coefficients, type RootsOptions, roots } from '../../dist/roots/index.js';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { pythonPeer, timedPeer, workFolder } from '../harness/external.js';
import { type Timer, timed } from '../harness/timers.js';

/** Times `roots`. A run that does not converge is an error. */
export function timedRoots(coefficients: Coefficients, options: RootsOptions): Timer {
  return timed((): void => {
    if (!roots(coefficients, options).converged) throw new Error('roots did not converge');
  });
}

/** Writes doubles as they are in memory, for a peer to read, and gives the file's path. */
export function fileOfDoubles(name: string, values: Float64Array): string {
  const path = join(workFolder, `${name}.f64`);
  writeFileSync(path, values);
  return path;
}

/** All roots of a random polynomial of degree 1000, in `'fast'`, against `numpy.roots`. */
export function compareRootsWithNumpy(): Promise<number | undefined> {
  return compare({
    work: "All roots, random, degree 1000, 'fast'",
    peer: 'numpy.roots',
    target: 20,
    rounds: 3,
    prepare(): Pair {
      requireDebianPackages('python3-numpy', 'libopenblas0-pthread');
      const coefficients = randomDoubles(1001);
      return {
        ours: timedRoots(coefficients, { accuracy: 'fast' }),
        theirs: timedPeer([...pythonPeer('numpy-roots.py'), fileOfDoubles('random-1000', coefficients)]),
      };
    },
  });
}
