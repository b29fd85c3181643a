// Stockham's self-sorting transform: passes of decimation in frequency that each read one buffer and write another.
import { allocate } from '../../common/arrays.js';
import type { Steps } from '../../common/jobs.js';
import { RootTable } from '../unit-roots.js';
import { OddPass, type Pass, Radix2, Radix3, Radix4, Radix5, Radix8 } from './passes.js';
import { inSteps } from './pipeline.js';

// Beyond this prime, a butterfly's quadratic cost exceeds that of a convolution.
const MAX_PRIME_RADIX = 61;

/** The radices of the passes for n points, or `undefined` if a prime factor is too large for a butterfly. */
export function radicesFor(n: number): number[] | undefined {
  const radices: number[] = [];
  let rest = n;
  const take = (radix: number): void => {
    for (; rest % radix === 0; rest /= radix) radices.push(radix);
  };
  // 4·4 is quicker than 8·2.
  for (; rest % 8 === 0 && rest % 32 !== 16; rest /= 8) radices.push(8);
  take(4);
  for (let radix = 2; radix <= MAX_PRIME_RADIX; radix++) take(radix);
  return rest === 1 ? radices : undefined;
}

/** The passes of the forward transform whose length is the product of `radices`. */
export function* stockhamPasses(n: number, radices: number[]): Steps<Pass[]> {
  const roots = new RootTable(n);
  const passes: Pass[] = [];
  let stride = 1;
  for (const radix of radices) {
    const groups = n / (stride * radix);
    const twiddles = allocate(Float64Array, 2 * groups * (radix - 1));
    yield* inSteps(groups, (from: number, to: number): void => {
      for (let group = from; group < to; group++) {
        for (let leg = 1; leg < radix; leg++)
          roots.write(group * leg * stride, twiddles, 2 * (group * (radix - 1) + leg - 1));
      }
    });
    const Butterflies = { 2: Radix2, 3: Radix3, 4: Radix4, 5: Radix5, 8: Radix8 }[radix] ?? OddPass;
    passes.push(new Butterflies(n, radix, stride, twiddles));
    stride *= radix;
  }
  return passes;
}
