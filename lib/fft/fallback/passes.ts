// The butterflies of Stockham's transform. Butterfly t = stride·group + q reads the points t + count·j, and writes its
// result j, times that group's twiddle j, to q + stride·(radix·group + j).
//
// Throughout, i, o and w are where a butterfly's inputs, outputs and twiddles start; its inputs are d doubles apart and
// its outputs s.
import { writeUnitRoot } from '../unit-roots.js';
import type { Stage } from './pipeline.js';

/** One pass. The last has a single group, and so can work in place. */
export abstract class Pass implements Stage {
  readonly count: number;
  readonly inPlace: boolean;
  readonly bytes: number;
  protected readonly radix: number;
  protected readonly stride: number;
  protected readonly twiddles: Float64Array;

  constructor(n: number, radix: number, stride: number, twiddles: Float64Array) {
    this.count = (n / radix) | 0;
    this.inPlace = stride === this.count;
    this.bytes = twiddles.byteLength;
    this.radix = radix;
    this.stride = stride;
    this.twiddles = twiddles;
  }

  abstract run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void;
}

// Stores the result of one leg. The first group's twiddles, at w = 0, are all 1.
function put(
  y: Float64Array,
  at: number,
  re: number,
  im: number,
  twiddles: Float64Array,
  w: number,
  leg: number,
): void {
  if (w === 0) {
    y[at] = re;
    y[at + 1] = im;
  } else {
    const cos = twiddles[w + 2 * leg - 2];
    const sin = twiddles[w + 2 * leg - 1];
    y[at] = re * cos - im * sin;
    y[at + 1] = re * sin + im * cos;
  }
}

/** Butterflies of two points. */
export class Radix2 extends Pass {
  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
    const { stride, twiddles } = this;
    const d = 2 * this.count,
      s = 2 * stride;
    for (let t = from, group = (from / stride) | 0; t < to; t++) {
      if (t === stride * (group + 1)) group++;
      const w = 2 * group,
        i = xAt + 2 * t,
        o = yAt + 2 * t + stride * w;
      const r0 = x[i],
        i0 = x[i + 1],
        r1 = x[i + d],
        i1 = x[i + d + 1];
      y[o] = r0 + r1;
      y[o + 1] = i0 + i1;
      put(y, o + s, r0 - r1, i0 - i1, twiddles, w, 1);
    }
  }
}

/** Butterflies of three points. */
export class Radix3 extends Pass {
  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
    // sin(π/3) = 1 − GAP. Rounding GAP instead of the sine leaves a smaller bias to add up over many passes.
    const GAP = 0.13397459621556135;
    const { stride, twiddles } = this;
    const d = 2 * this.count,
      s = 2 * stride;
    for (let t = from, group = (from / stride) | 0; t < to; t++) {
      if (t === stride * (group + 1)) group++;
      const w = 4 * group,
        i = xAt + 2 * t,
        o = yAt + 2 * t + stride * w;
      const r0 = x[i],
        i0 = x[i + 1],
        r1 = x[i + d],
        i1 = x[i + d + 1],
        r2 = x[i + 2 * d],
        i2 = x[i + 2 * d + 1];
      const sumRe = r1 + r2,
        sumIm = i1 + i2,
        diffRe = r1 - r2,
        diffIm = i1 - i2;
      const evenRe = r0 - 0.5 * sumRe,
        evenIm = i0 - 0.5 * sumIm;
      const oddRe = diffRe - GAP * diffRe,
        oddIm = diffIm - GAP * diffIm;
      y[o] = r0 + sumRe;
      y[o + 1] = i0 + sumIm;
      put(y, o + s, evenRe + oddIm, evenIm - oddRe, twiddles, w, 1);
      put(y, o + 2 * s, evenRe - oddIm, evenIm + oddRe, twiddles, w, 2);
    }
  }
}

/** Butterflies of four points. */
export class Radix4 extends Pass {
  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
    const { stride, twiddles } = this;
    const d = 2 * this.count,
      s = 2 * stride;
    for (let t = from, group = (from / stride) | 0; t < to; t++) {
      if (t === stride * (group + 1)) group++;
      const w = 6 * group,
        i = xAt + 2 * t,
        o = yAt + 2 * t + stride * w;
      const r0 = x[i],
        i0 = x[i + 1],
        r2 = x[i + 2 * d],
        i2 = x[i + 2 * d + 1];
      const r1 = x[i + d],
        i1 = x[i + d + 1],
        r3 = x[i + 3 * d],
        i3 = x[i + 3 * d + 1];
      const ar = r0 + r2,
        ai = i0 + i2,
        br = r0 - r2,
        bi = i0 - i2;
      const cr = r1 + r3,
        ci = i1 + i3,
        dr = r1 - r3,
        di = i1 - i3;
      y[o] = ar + cr;
      y[o + 1] = ai + ci;
      put(y, o + s, br + di, bi - dr, twiddles, w, 1);
      put(y, o + 2 * s, ar - cr, ai - ci, twiddles, w, 2);
      put(y, o + 3 * s, br - di, bi + dr, twiddles, w, 3);
    }
  }
}

/** Butterflies of five points. */
export class Radix5 extends Pass {
  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
    const COS1 = 0.30901699437494745,
      SIN1 = 0.9510565162951535,
      COS2 = -0.8090169943749475,
      SIN2 = 0.5877852522924731;
    const { stride, twiddles } = this;
    const d = 2 * this.count,
      s = 2 * stride;
    for (let t = from, group = (from / stride) | 0; t < to; t++) {
      if (t === stride * (group + 1)) group++;
      const w = 8 * group,
        i = xAt + 2 * t,
        o = yAt + 2 * t + stride * w;
      const r0 = x[i],
        i0 = x[i + 1];
      const r1 = x[i + d],
        i1 = x[i + d + 1],
        r4 = x[i + 4 * d],
        i4 = x[i + 4 * d + 1];
      const r2 = x[i + 2 * d],
        i2 = x[i + 2 * d + 1],
        r3 = x[i + 3 * d],
        i3 = x[i + 3 * d + 1];
      const ar = r1 + r4,
        ai = i1 + i4,
        br = r1 - r4,
        bi = i1 - i4;
      const cr = r2 + r3,
        ci = i2 + i3,
        dr = r2 - r3,
        di = i2 - i3;
      y[o] = r0 + (ar + cr);
      y[o + 1] = i0 + (ai + ci);
      const er = r0 + (COS1 * ar + COS2 * cr),
        ei = i0 + (COS1 * ai + COS2 * ci);
      const fr = SIN1 * br + SIN2 * dr,
        fi = SIN1 * bi + SIN2 * di;
      put(y, o + s, er + fi, ei - fr, twiddles, w, 1);
      put(y, o + 4 * s, er - fi, ei + fr, twiddles, w, 4);
      const gr = r0 + (COS2 * ar + COS1 * cr),
        gi = i0 + (COS2 * ai + COS1 * ci);
      const hr = SIN2 * br - SIN1 * dr,
        hi = SIN2 * bi - SIN1 * di;
      put(y, o + 2 * s, gr + hi, gi - hr, twiddles, w, 2);
      put(y, o + 3 * s, gr - hi, gi + hr, twiddles, w, 3);
    }
  }
}

/** Butterflies of eight points: the sums of opposite points give the even results, and their differences the odd. */
export class Radix8 extends Pass {
  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
    const { stride, twiddles } = this;
    const d = 2 * this.count,
      s = 2 * stride;
    for (let t = from, group = (from / stride) | 0; t < to; t++) {
      if (t === stride * (group + 1)) group++;
      const w = 14 * group,
        i = xAt + 2 * t,
        o = yAt + 2 * t + stride * w;
      const r0 = x[i],
        i0 = x[i + 1],
        r4 = x[i + 4 * d],
        i4 = x[i + 4 * d + 1];
      const r2 = x[i + 2 * d],
        i2 = x[i + 2 * d + 1],
        r6 = x[i + 6 * d],
        i6 = x[i + 6 * d + 1];
      const r1 = x[i + d],
        i1 = x[i + d + 1],
        r5 = x[i + 5 * d],
        i5 = x[i + 5 * d + 1];
      const r3 = x[i + 3 * d],
        i3 = x[i + 3 * d + 1],
        r7 = x[i + 7 * d],
        i7 = x[i + 7 * d + 1];

      const ar = r0 + r4 + (r2 + r6),
        ai = i0 + i4 + (i2 + i6),
        br = r0 + r4 - (r2 + r6),
        bi = i0 + i4 - (i2 + i6);
      const cr = r1 + r5 + (r3 + r7),
        ci = i1 + i5 + (i3 + i7),
        dr = r1 + r5 - (r3 + r7),
        di = i1 + i5 - (i3 + i7);
      y[o] = ar + cr;
      y[o + 1] = ai + ci;
      put(y, o + 2 * s, br + di, bi - dr, twiddles, w, 2);
      put(y, o + 4 * s, ar - cr, ai - ci, twiddles, w, 4);
      put(y, o + 6 * s, br - di, bi + dr, twiddles, w, 6);

      const er = r0 - r4 + (i2 - i6),
        ei = i0 - i4 - (r2 - r6),
        fr = r0 - r4 - (i2 - i6),
        fi = i0 - i4 + (r2 - r6);
      const gr = r1 - r5 + (i3 - i7),
        gi = i1 - i5 - (r3 - r7),
        hr = r1 - r5 - (i3 - i7),
        hi = i1 - i5 + (r3 - r7);
      const pr = Math.SQRT1_2 * (gr + gi),
        pi = Math.SQRT1_2 * (gi - gr);
      const qr = Math.SQRT1_2 * (hi - hr),
        qi = Math.SQRT1_2 * (hr + hi);
      put(y, o + s, er + pr, ei + pi, twiddles, w, 1);
      put(y, o + 5 * s, er - pr, ei - pi, twiddles, w, 5);
      put(y, o + 3 * s, fr + qr, fi - qi, twiddles, w, 3);
      put(y, o + 7 * s, fr - qr, fi + qi, twiddles, w, 7);
    }
  }
}

/** Butterflies of any odd size, from the sums and differences of x[j] and x[radix − j], which meet only real factors. */
export class OddPass extends Pass {
  readonly #roots = new Float64Array(2 * this.radix);
  readonly #pairs = new Float64Array(2 * this.radix);

  constructor(n: number, radix: number, stride: number, twiddles: Float64Array) {
    super(n, radix, stride, twiddles);
    for (let k = 0; k < radix; k++) writeUnitRoot(k, radix, this.#roots, 2 * k);
  }

  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
    const { radix, stride, twiddles } = this;
    const d = 2 * this.count,
      s = 2 * stride,
      half = radix >> 1,
      roots = this.#roots,
      pairs = this.#pairs;
    for (let t = from, group = (from / stride) | 0; t < to; t++) {
      if (t === stride * (group + 1)) group++;
      const w = 4 * half * group,
        i = xAt + 2 * t,
        o = yAt + 2 * t + stride * w;
      const r0 = x[i],
        i0 = x[i + 1];
      let totalRe = 0,
        totalIm = 0;
      for (let j = 1, p = 0; j <= half; j++, p += 4) {
        const a = i + j * d,
          b = i + (radix - j) * d;
        pairs[p] = x[a] + x[b];
        pairs[p + 1] = x[a + 1] + x[b + 1];
        pairs[p + 2] = x[a] - x[b];
        pairs[p + 3] = x[a + 1] - x[b + 1];
        totalRe += pairs[p];
        totalIm += pairs[p + 1];
      }
      y[o] = r0 + totalRe;
      y[o + 1] = i0 + totalIm;
      for (let k = 1; k <= half; k++) {
        let evenRe = r0,
          evenIm = i0,
          oddRe = 0,
          oddIm = 0;
        for (let p = 0, power = k; p < 4 * half; p += 4, power += k) {
          if (power >= radix) power -= radix;
          evenRe += roots[2 * power] * pairs[p];
          evenIm += roots[2 * power] * pairs[p + 1];
          oddRe += roots[2 * power + 1] * pairs[p + 2];
          oddIm += roots[2 * power + 1] * pairs[p + 3];
        }
        put(y, o + k * s, evenRe - oddIm, evenIm + oddRe, twiddles, w, k);
        put(y, o + (radix - k) * s, evenRe + oddIm, evenIm - oddRe, twiddles, w, radix - k);
      }
    }
  }
}
