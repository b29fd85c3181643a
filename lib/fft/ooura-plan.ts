import { requireFloat64Array } from '../common/arrays.js';
import { requireChoice, requireSize } from '../common/checks.js';
import { outOfRange, wrongReceiver } from '../common/errors.js';
import { kernels } from './kernels.js';
import { isPowerOfTwo, MAX_LENGTH } from './lengths.js';
import { Kind, type OouraKind } from './seam.js';

/**
 * Ooura's split-radix transforms for powers of two, which work in place with no second buffer.
 *
 * | `kind` | `data` | `forward` gives |
 * | --- | --- | --- |
 * | `'complex'` | n points, interleaved | `fft` |
 * | `'real'` | n samples | `rfft`, packed: bin 0, bin n/2, then both parts of each bin between |
 * | `'cosine'` | n samples | `dct`, of type 2 |
 * | `'sine'` | n samples | `dst`, of type 2 |
 *
 * @example
 * new OouraPlan(4, 'real').forward(Float64Array.of(1, 2, 3, 4)); // Float64Array [10, -2, -2, 2]
 */
export class OouraPlan {
  /** The points or samples in one transform. */
  readonly n: number;
  /** Which transform this is. */
  readonly kind: 'complex' | 'real' | 'cosine' | 'sine';
  readonly #n: number;
  readonly #kind: OouraKind;
  readonly #held: object;

  constructor(n: number, kind: 'complex' | 'real' | 'cosine' | 'sine') {
    if (!isPowerOfTwo(requireSize('n', n, 1, MAX_LENGTH))) throw outOfRange('n', 'a power of two', n);
    const kinds = { complex: Kind.oouraComplex, real: Kind.oouraReal, cosine: Kind.oouraCosine, sine: Kind.oouraSine };
    this.n = this.#n = n;
    this.kind = requireChoice('kind', kind, ['complex', 'real', 'cosine', 'sine']);
    this.#kind = kinds[kind];
    this.#held = kernels().hold(this.#kind, n, 1);
  }

  /** Transforms `data` in place, and returns it. */
  forward(data: Float64Array): Float64Array {
    OouraPlan.#requireThis(this);
    return this.#run(false, 1, data);
  }

  /** Undoes {@link forward}, scaling included. */
  inverse(data: Float64Array): Float64Array {
    OouraPlan.#requireThis(this);
    return this.#run(true, (this.#kind > Kind.oouraReal ? 0.5 : 1) / this.#n, data);
  }

  #run(inverse: boolean, scale: number, data: Float64Array): Float64Array {
    requireFloat64Array('data', data, this.#kind === Kind.oouraComplex ? 2 * this.#n : this.#n);
    kernels().ooura(this.#kind, this.#n, inverse, scale, data, this.#held);
    return data;
  }

  static #requireThis(self: OouraPlan): unknown {
    try {
      return self.#held;
    } catch {
      throw wrongReceiver('OouraPlan', self);
    }
  }
}
