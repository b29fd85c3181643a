// Detrends, windows and transforms each segment, and combines the results as in Welch's method (1967).

import { allocate } from '../../common/arrays.js';
import { inSteps, type Steps, stretch, VALUES_PER_STEP } from '../../common/jobs.js';
import type { FloatArray } from '../../fft/index.js';
import { Measure, Reduction, rowLength, type SegmentWork } from '../seam.js';
import { columnMedians } from './median.js';
import { Taper } from './taper.js';
import { Transform } from './transform.js';

// A longer transform, or its plan, may outlast a slice of time.
const LONGEST_UNPAUSED = 2 ** 11;

/** Does one {@link SegmentWork}, in steps. */
export class Analyzer {
  readonly #signals: FloatArray[];
  readonly #parts: 1 | 2;
  readonly #window: FloatArray;
  readonly #hop: number;
  readonly #lead: number;
  readonly #count: number;
  readonly #group: number;
  readonly #measure: Measure;
  readonly #reduction: Reduction;
  readonly #rowLength: number;
  readonly #transform: Transform;
  readonly #pausesInSegments: boolean;
  readonly #samples: Float64Array;
  /** One for each part of a sample. */
  readonly #tapers: Taper[];
  /** One for each signal. */
  readonly #spectra: Float64Array[];

  constructor(work: SegmentWork<FloatArray>, isInBackground: boolean) {
    const [x, y, parts, window, hop, fftLength, lead, count, group, detrend, measure, reduction] = work;
    this.#signals = y ? [x, y] : [x];
    this.#parts = parts;
    this.#window = window;
    this.#hop = hop;
    this.#lead = lead;
    this.#count = count;
    this.#group = group;
    this.#measure = measure;
    this.#reduction = reduction;
    this.#rowLength = rowLength(fftLength, parts, measure);
    this.#transform = new Transform(fftLength, parts);
    this.#pausesInSegments = isInBackground && fftLength > LONGEST_UNPAUSED;
    this.#samples = this.#transform.newSamples();
    this.#tapers = [0, 1]
      .slice(0, parts)
      .map((part: number): Taper => new Taper(this.#samples, part, parts, window, detrend));
    this.#spectra = this.#signals.map((): Float64Array => this.#transform.newSpectrum());
  }

  get outputLength(): number {
    return this.#rowLength * (this.#reduction === Reduction.each ? this.#count : 1);
  }

  run(out: FloatArray): Steps<void> {
    if (this.#reduction === Reduction.each) return this.#each(out);
    return this.#reduction === Reduction.sum ? this.#sum(out) : this.#median(out);
  }

  *#each(rows: FloatArray): Steps<void> {
    for (let segment = 0; segment < this.#count; segment++) {
      const offset = segment * this.#rowLength;
      if (this.#pausesInSegments) yield* this.#measureInSteps(segment, rows, offset, true);
      else this.#measureAtOnce(segment, rows, offset, true);
      yield (segment + 1) / this.#count;
    }
  }

  *#sum(total: FloatArray): Steps<void> {
    const sums = allocate(Float64Array, this.#rowLength);
    for (let first = 0; first < this.#count; first += this.#group) {
      const end = Math.min(first + this.#group, this.#count);
      for (let segment = first; segment < end; segment++) {
        if (this.#pausesInSegments) yield* this.#measureInSteps(segment, sums, 0, segment === first);
        else this.#measureAtOnce(segment, sums, 0, segment === first);
        yield (segment + 1) / this.#count;
      }
      yield* this.#sweep(end, sums.length, (from: number, to: number): void => {
        for (let column = from; column < to; column++) total[column] += sums[column];
      });
    }
  }

  *#median(medians: FloatArray): Steps<void> {
    const rows = allocate(Float64Array, this.#count * this.#rowLength);
    yield* stretch(this.#each(rows), 0, 0.5);
    yield* stretch(columnMedians(rows, medians), 0.5, 1);
  }

  /** Adds a segment's measure to the row of `sums` at `offset`, or replaces that row if `isFirst`. */
  #measureAtOnce(segment: number, sums: FloatArray, offset: number, isFirst: boolean): void {
    const { length } = this.#window;
    for (let signal = 0; signal < this.#signals.length; signal++) {
      this.#load(this.#signals[signal], segment, 0, length);
      this.#taper(0, length);
      this.#transform.forward(this.#samples, this.#spectra[signal]);
    }
    this.#record(sums, offset, isFirst, 0, this.#rowLength);
  }

  /** The same with pauses, which cost too much for a short segment. */
  *#measureInSteps(segment: number, sums: FloatArray, offset: number, isFirst: boolean): Steps<void> {
    const { length } = this.#window;
    for (const [index, signal] of this.#signals.entries()) {
      yield* this.#sweep(segment, length, (from: number, to: number): void => this.#load(signal, segment, from, to));
      yield* this.#sweep(segment, length, (from: number, to: number): void => this.#taper(from, to));
      const steps = this.#transform.forwardInSteps(this.#samples, this.#spectra[index]);
      yield* stretch(steps, segment / this.#count, (segment + 1) / this.#count);
    }
    yield* this.#sweep(segment + 1, this.#rowLength, (from: number, to: number): void =>
      this.#record(sums, offset, isFirst, from, to),
    );
  }

  /** A pass over `count` values, at the progress of `done` segments. */
  #sweep(done: number, count: number, work: (from: number, to: number) => void): Steps<void> {
    return stretch(inSteps(count, VALUES_PER_STEP, work), done / this.#count, done / this.#count);
  }

  /** Copies a range of a segment to `#samples`, and takes it into the trends. What lies past the segment stays zero. */
  #load(signal: FloatArray, segment: number, from: number, to: number): void {
    const start = segment * this.#hop - this.#lead;
    const parts = this.#parts;
    const begin = Math.max(0, (start + from) * parts);
    const inside = signal.subarray(begin, Math.max(0, (start + to) * parts));
    if (inside.length < (to - from) * parts) this.#samples.fill(0, from * parts, to * parts);
    if (inside.length > 0) this.#samples.set(inside, begin - start * parts);
    for (const taper of this.#tapers) taper.measure(from, to);
  }

  #taper(from: number, to: number): void {
    for (const taper of this.#tapers) taper.apply(from, to);
  }

  // `from` and `to` are columns of the row, and are even for cross power.
  #record(sums: FloatArray, offset: number, isFirst: boolean, from: number, to: number): void {
    const [x, y] = this.#spectra;
    if (this.#measure === Measure.transform) {
      sums.set(to - from === x.length ? x : x.subarray(from, to), offset + from);
      return;
    }
    if (isFirst) sums.fill(0, offset + from, offset + to);
    if (this.#measure === Measure.power) {
      for (let re = 2 * from, at = offset + from; re < 2 * to; re += 2)
        sums[at++] += x[re] * x[re] + x[re + 1] * x[re + 1];
      return;
    }
    for (let re = from, im = from + 1; re < to; re += 2, im += 2) {
      sums[offset + re] += x[re] * y[re] + x[im] * y[im];
      sums[offset + im] += x[re] * y[im] - x[im] * y[re];
    }
  }
}
