// Roots of unity, each within about an ulp. None comes from a running product.

const QUARTER_PI_TAIL = 3.061616997868383e-17;

/** Writes exp(−2πi·k/n) to `target[at]` and the place after, for n up to 2^29. It is exact on the axes. */
export function writeUnitRoot(k: number, n: number, target: Float64Array, at: number): void {
  // Fold the angle into the first octant, in integers. It is then (π/4)·units/n.
  const eighths = 8 * (k % n);
  const octant = Math.floor(eighths / n);
  const units = octant % 2 === 1 ? n - (eighths % n) : eighths % n;

  // The head of π/(4n) has 24 bits, so its products with n and with `units` are exact.
  const head = Math.fround(Math.PI / 4 / n);
  const tail = (Math.PI / 4 - head * n + QUARTER_PI_TAIL) / n;
  const angle = units * head + units * tail;
  const rest = units * head - angle + units * tail;

  const roughCos = Math.cos(angle);
  const roughSin = Math.sin(angle);
  const cos = units === n ? Math.SQRT1_2 : roughCos - rest * roughSin;
  const sin = units === n ? Math.SQRT1_2 : roughSin + rest * roughCos;
  const steep = (octant + 1) & 2;
  target[at] = ((octant + 2) & 4 ? -1 : 1) * (steep ? sin : cos);
  target[at + 1] = (octant & 4 ? 1 : -1) * (steep ? cos : sin);
}

/**
 * All n powers of w = exp(−2πi/n) from two tables of about √n entries: w^(K + k) = w^K + w^K·(w^k − 1).
 * The second term is small, so its rounding errors hardly count.
 */
export class RootTable {
  readonly bytes: number;
  readonly #shift: number;
  readonly #mask: number;
  readonly #coarse: Float64Array;
  readonly #fine: Float64Array;

  constructor(n: number) {
    // A fine table that spans at most 1/64 of the circle keeps w^k − 1 below 0.1.
    const bits = 31 - Math.clz32(n);
    this.#shift = Math.max(0, Math.min(bits >> 1, bits - 6));
    const step = 1 << this.#shift;
    this.#mask = step - 1;
    const coarse = new Float64Array(2 * Math.ceil(n / step));
    for (let k = 0; k < n; k += step) writeUnitRoot(k, n, coarse, (2 * k) / step);
    const fine = new Float64Array(2 * step);
    for (let k = 0; k < step; k++) {
      writeUnitRoot(k, n, fine, 2 * k);
      // cos − 1 = −sin²/(1 + cos), which does not cancel.
      fine[2 * k] = -(fine[2 * k + 1] * fine[2 * k + 1]) / (1 + fine[2 * k]);
    }
    this.#coarse = coarse;
    this.#fine = fine;
    this.bytes = coarse.byteLength + fine.byteLength;
  }

  /** The real part of w^k, for k < n. */
  re(k: number): number {
    const high = (k >> this.#shift) << 1;
    const low = (k & this.#mask) << 1;
    return this.#coarse[high] + (this.#coarse[high] * this.#fine[low] - this.#coarse[high + 1] * this.#fine[low + 1]);
  }

  /** Its imaginary part. */
  im(k: number): number {
    const high = (k >> this.#shift) << 1;
    const low = (k & this.#mask) << 1;
    return (
      this.#coarse[high + 1] + (this.#coarse[high] * this.#fine[low + 1] + this.#coarse[high + 1] * this.#fine[low])
    );
  }

  /** Writes w^k to `target[at]` and the place after. */
  write(k: number, target: Float64Array, at: number): void {
    const im = this.im(k);
    target[at] = this.re(k);
    target[at + 1] = im;
  }
}
