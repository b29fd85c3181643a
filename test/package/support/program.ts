import { entryPoints } from './project.js';

/**
 * A module that imports every entry point, uses the three cores and each dependency that they bring, and logs one line
 * of JSON: `backend`, `answers`, and the `entryPoints` that export something.
 */
export function program() {
  const names = entryPoints();
  return `${names.map((name, index) => `import * as entry${index} from '${name}';`).join('\n')}
import { backendInfo, fft, ntt, Polynomial, PrimeField, Rationals, roots } from 'argand';
import { decodeSignal } from 'argand/io';
import { plotLines } from 'argand/plot';

const modules = [${names.map((_, index) => `entry${index}`)}];
console.log(JSON.stringify({
  backend: backendInfo(),
  entryPoints: ${JSON.stringify(names)}.filter((_, index) => Object.keys(modules[index]).length > 0),
  answers: {
    fft: [...fft([1, 2, 3, 4]).real()],
    roots: [...roots([-6, 11, -6, 1]).roots.real()].map((root) => Number(root.toFixed(12))),
    ntt: ntt(new PrimeField(17n).vector([1, 2, 3, 4]), { root: 4n }).toBigInts().map(Number),
    third: Polynomial.parse('x/3', Rationals).coefficients[1].toFraction(),
    table: [...decodeSignal(new TextEncoder().encode('"level"\\n"1.5"\\n"-2"\\n')).samples],
    picture: plotLines([{ x: [0, 1], y: [0, 1] }]).includes('<svg'),
  },
}));`;
}

/** What {@link program} must log on this kind of back end. */
export function reportOn(kind: 'native' | 'typescript') {
  const cores = { fft: [10, -2, -2, -2], roots: [1, 2, 3], ntt: [10, 7, 15, 6] };
  const answers = { ...cores, third: '1/3', table: [1.5, -2], picture: true };
  return { backend: { kind }, entryPoints: entryPoints(), answers };
}
