// Ooura's method for powers of two, in place: split-radix decimation in frequency (Duhamel and Hollmann 1984), walked
// depth first, and then a bit reversal.
import { RootTable } from '../unit-roots.js';

// Blocks up to this size read their twiddles from a table. Larger ones compute theirs, a table's worth at a time.
const TABULATED_POINTS = 4096;

/** The forward transform of n complex points. */
export class SplitRadix {
  readonly bytes: number;
  readonly #n: number;
  readonly #roots: RootTable;
  readonly #table: Float64Array;
  readonly #computed: Float64Array;

  constructor(n: number) {
    const order = Math.max(4, Math.min(n, TABULATED_POINTS));
    this.#n = n;
    this.#roots = new RootTable(n);
    this.#table = new Float64Array(order);
    this.#computed = new Float64Array(order);
    if (n >= 4) this.#fill(this.#table, order, 0);
    this.bytes = this.#roots.bytes + 16 * order;
  }

  run(data: Float64Array): void {
    this.#block(data, 0, this.#n);
    reverseBits(data, this.#n);
  }

  #block(data: Float64Array, at: number, points: number): void {
    const quarter = points >> 2;
    const order = this.#table.length;
    if (points === 2) pair(data, at);
    if (points < 4) return;
    if (points <= order) butterflies(data, at, quarter, quarter, this.#table, ((4 * order) / points) | 0);
    for (let first = 0; points > order && first < quarter; first += order >> 2) {
      this.#fill(this.#computed, points, first);
      butterflies(data, at + 2 * first, quarter, order >> 2, this.#computed, 4);
    }
    this.#block(data, at, 2 * quarter);
    if (quarter === 1) return;
    this.#block(data, at + 4 * quarter, quarter);
    this.#block(data, at + 6 * quarter, quarter);
  }

  // Writes w^k and w^3k for a block of this size, from k = first on.
  #fill(twiddles: Float64Array, points: number, first: number): void {
    const step = this.#n / points;
    for (let w = 0, k = first; w < twiddles.length; w += 4, k++) {
      this.#roots.write(k * step, twiddles, w);
      this.#roots.write(3 * k * step, twiddles, w + 2);
    }
  }
}

function pair(data: Float64Array, at: number): void {
  const re = data[at + 2];
  const im = data[at + 3];
  data[at + 2] = data[at] - re;
  data[at + 3] = data[at + 1] - im;
  data[at] += re;
  data[at + 1] += im;
}

// Leaves a block as three independent ones: its first half and its last two quarters.
function butterflies(
  data: Float64Array,
  at: number,
  quarter: number,
  count: number,
  twiddles: Float64Array,
  step: number,
): void {
  for (let a = at, w = 0; a < at + 2 * count; a += 2, w += step) {
    const b = a + 2 * quarter;
    const c = b + 2 * quarter;
    const d = c + 2 * quarter;
    const ur = data[a] - data[c];
    const ui = data[a + 1] - data[c + 1];
    const vr = data[b] - data[d];
    const vi = data[b + 1] - data[d + 1];
    data[a] += data[c];
    data[a + 1] += data[c + 1];
    data[b] += data[d];
    data[b + 1] += data[d + 1];
    data[c] = (ur + vi) * twiddles[w] - (ui - vr) * twiddles[w + 1];
    data[c + 1] = (ur + vi) * twiddles[w + 1] + (ui - vr) * twiddles[w];
    data[d] = (ur - vi) * twiddles[w + 2] - (ui + vr) * twiddles[w + 3];
    data[d + 1] = (ur - vi) * twiddles[w + 3] + (ui + vr) * twiddles[w + 2];
  }
}

function reverseBits(data: Float64Array, n: number): void {
  for (let j = 1, reversed = 0; j < n; j++) {
    // Counting up flips the lowest bits of j, and so as many of the highest bits of its reversal.
    reversed ^= n - (n >> (32 - Math.clz32(j & -j)));
    if (j >= reversed) continue;
    const re = data[2 * j];
    const im = data[2 * j + 1];
    data[2 * j] = data[2 * reversed];
    data[2 * j + 1] = data[2 * reversed + 1];
    data[2 * reversed] = re;
    data[2 * reversed + 1] = im;
  }
}
