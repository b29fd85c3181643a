// The API reports of the release. test/release/api/ holds a copy, because a shallow clone cannot read them from git.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RELEASE } from '../setup/release.js';
import { root } from '../setup/shell.js';

/** Reports by name, such as "fft". */
export type Reports = Map<string, string>;

// The released reports name these constants without showing them. These are their members in the release.
const UNLISTED: Record<string, string> = {
  WINDOW_NAMES: 'rectangular boxcar bartlett welch hann hamming blackman blackmanharris flattop tukey kaiser gaussian',
  REAL_FIGURES:
    'resistance inductance conductance capacitance attenuationConstant phaseConstant wavelength phaseVelocity groupVelocity',
  COMPLEX_FIGURES: 'seriesImpedance shuntAdmittance characteristicImpedance propagationConstant',
};

/** Throws unless the copy in `folder` is what the release holds, byte for byte. */
export function releasedReports(folder: string = join(root, 'test/release/api')): Reports {
  const files = readdirSync(folder).sort();
  const contents = files.map((file: string): Buffer => readFileSync(join(folder, file)));
  const entries = files.flatMap((file: string, k: number): Buffer[] => [
    Buffer.from(`100644 ${file}\0`),
    gitHash('blob', contents[k]),
  ]);
  const history = spawnSync('git', ['rev-parse', '--verify', '--quiet', `${RELEASE.commit}:api`], { cwd: root });
  const expected = history.status === 0 ? String(history.stdout).trim() : RELEASE.apiTree;
  if (gitHash('tree', Buffer.concat(entries)).toString('hex') !== expected) {
    throw new Error(`${folder} differs from api/ in the release ${RELEASE.commit}. It must never be edited.`);
  }
  return new Map(
    files.map((file: string, k: number): [string, string] => [file.replace('.txt', ''), spelledOut(`${contents[k]}`)]),
  );
}

function spelledOut(report: string): string {
  return report.replace(
    /\(typeof (\w+)\)\[number\]/g,
    (_: string, name: string): string => `'${UNLISTED[name].replaceAll(' ', "' | '")}'`,
  );
}

function gitHash(kind: 'blob' | 'tree', bytes: Buffer): Buffer {
  return createHash('sha1').update(`${kind} ${bytes.length}\0`).update(bytes).digest();
}
