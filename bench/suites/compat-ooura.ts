// argand/compat/ooura beside ooura, which gives NaN above size 32768.
import { createRequire } from 'node:module';
import Ooura from '../../dist/compat/ooura/index.js';
import { randomDoubles } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { type Timer, timed } from '../harness/timers.js';

const Original: typeof Ooura = createRequire(import.meta.url)('ooura');

function timer(Class: typeof Ooura, size: number, type: 'real' | 'complex', call: string): Timer {
  const transform = new Class(size, { type });
  const lengths = type === 'real' ? [size, size / 2 + 1, size / 2 + 1] : new Array<number>(4).fill(size / 2);
  const [a, b, c, d] = lengths.map((length: number): ArrayBufferLike => randomDoubles(length).buffer);
  if (call === 'fft') return timed((): void => transform.fft(a, b, c, d));
  if (call === 'ifft') return timed((): void => transform.ifft(a, b, c, d));
  // Each round trip multiplies the data, so it starts afresh.
  const [start, data] = [randomDoubles(size), new Float64Array(size)];
  return timed((): void => {
    data.set(start);
    transform.fftInPlace(data.buffer);
    transform.ifftInPlace(data.buffer);
  });
}

for (const type of ['real', 'complex'] as const) {
  for (const call of ['fft', 'ifft', 'in place and back']) {
    for (const size of [64, 256, 2048, 8192, 32768]) {
      const prepare = (): Pair => ({
        ours: timer(Ooura, size, type, call),
        theirs: timer(Original, size, type, call),
      });
      await compare({ work: `${type} ${call}, ${size}`, peer: 'ooura', target: size >= 2048 ? 3 : undefined, prepare });
    }
  }
}
