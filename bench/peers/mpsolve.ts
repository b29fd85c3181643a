// MPSolve, as Debian's command. Its time is that of the whole process.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireDebianPackages } from '../../scripts/setup/debian.js';
import { PeerTimeout, runPeer, workFolder } from '../harness/external.js';
import type { Timer } from '../harness/timers.js';

// A run this long is not repeated in later rounds.
const LONG_SECONDS = 0.5;

function fileOf(coefficients: readonly bigint[]): string {
  const path = join(workFolder, 'polynomial.pol');
  writeFileSync(path, `Degree=${coefficients.length - 1};\nMonomial;\nReal;\nInteger;\n${coefficients.join('\n')}\n`);
  return path;
}

function secondsOf(command: string[], limitSeconds: number): number {
  const start = performance.now();
  runPeer(command, limitSeconds);
  return (performance.now() - start) / 1000;
}

/**
 * Times `mpsolve -j1` with these flags. If its default algorithm passes the limit, `-au` is tried. If that does too,
 * the limit stands for its time, and a line says so.
 */
export function timedMpsolve(coefficients: readonly bigint[], flags: string[], limitSeconds: number): Timer {
  requireDebianPackages('mpsolve');
  const file = fileOf(coefficients);
  let best = Infinity;
  return (): number => {
    if (best > LONG_SECONDS && best < Infinity) return best;
    for (const algorithm of [[], ['-au']]) {
      try {
        best = Math.min(best, secondsOf(['mpsolve', ...algorithm, ...flags, '-j1', file], limitSeconds));
        return best;
      } catch (error) {
        if (!(error instanceof PeerTimeout)) throw error;
        console.log(`  ${['mpsolve', ...algorithm].join(' ')} was stopped after ${limitSeconds} s`);
      }
    }
    best = limitSeconds;
    return best;
  };
}
