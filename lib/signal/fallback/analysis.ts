import { allocate } from '../../common/arrays.js';
import { type Steps, stretch } from '../../common/jobs.js';
import type { SegmentWork } from '../kernels.js';
import { Detrend, Measure, Reduction, rowLength } from '../kinds.js';
import { Transform } from './transform.js';

// Transforming or sorting this many values takes about a millisecond.
const POINTS_PER_STEP = 2 ** 14;

/** Does one {@link SegmentWork}, in steps. */
export class Analyzer {
  readonly #signals: Float64Array[];
  readonly #parts: 1 | 2;
  readonly #window: Float64Array;
  readonly #hop: number;
  readonly #lead: number;
  readonly #count: number;
  readonly #group: number;
  readonly #detrend: Detrend;
  readonly #measure: Measure;
  readonly #reduction: Reduction;
  readonly #rowLength: number;
  readonly #transform: Transform;
  readonly #pausesInTransforms: boolean;
  readonly #samples: Float64Array;
  /** One for each signal. */
  readonly #spectra: Float64Array[];

  constructor(work: SegmentWork, isInBackground: boolean) {
    const [x, y, parts, window, hop, fftLength, lead, count, group, detrend, measure, reduction] = work;
    this.#signals = y ? [x, y] : [x];
    this.#parts = parts;
    this.#window = window;
    this.#hop = hop;
    this.#lead = lead;
    this.#count = count;
    this.#group = group;
    this.#detrend = detrend;
    this.#measure = measure;
    this.#reduction = reduction;
    this.#rowLength = rowLength(fftLength, parts, measure);
    this.#transform = new Transform(fftLength, parts);
    this.#pausesInTransforms = isInBackground && fftLength > POINTS_PER_STEP;
    this.#samples = this.#transform.newSamples();
    this.#spectra = this.#signals.map((): Float64Array => this.#transform.newSpectrum());
  }

  get outputLength(): number {
    return this.#rowLength * (this.#reduction === Reduction.each ? this.#count : 1);
  }

  run(out: Float64Array): Steps<void> {
    if (this.#reduction === Reduction.each) return this.#each(out);
    return this.#reduction === Reduction.sum ? this.#sum(out) : this.#median(out);
  }

  *#each(rows: Float64Array): Steps<void> {
    for (let segment = 0; segment < this.#count; segment++) {
      yield* this.#transformSegment(segment);
      const offset = segment * this.#rowLength;
      if (this.#measure === Measure.transform) rows.set(this.#spectra[0], offset);
      else this.#addPower(rows.fill(0, offset, offset + this.#rowLength), offset);
    }
  }

  *#sum(total: Float64Array): Steps<void> {
    const sums = allocate(Float64Array, this.#rowLength);
    for (let first = 0; first < this.#count; first += this.#group) {
      for (let segment = first; segment < Math.min(first + this.#group, this.#count); segment++) {
        yield* this.#transformSegment(segment);
        this.#addPower(sums, 0);
      }
      for (let column = 0; column < sums.length; column++) total[column] += sums[column];
      sums.fill(0);
    }
  }

  *#median(medians: Float64Array): Steps<void> {
    const count = this.#count;
    const rows = allocate(Float64Array, count * this.#rowLength);
    yield* stretch(this.#each(rows), 0, 0.5);
    const values = allocate(Float64Array, count);
    const columnsPerStep = Math.ceil(POINTS_PER_STEP / count);
    for (let column = 0; column < medians.length; column++) {
      for (let row = 0; row < count; row++) values[row] = rows[row * this.#rowLength + column];
      medians[column] = medianOf(values);
      if (column % columnsPerStep === 0) yield 0.5 + (0.5 * column) / medians.length;
    }
  }

  *#transformSegment(segment: number): Steps<void> {
    for (let signal = 0; signal < this.#signals.length; signal++) {
      this.#load(this.#signals[signal], segment * this.#hop - this.#lead);
      if (this.#pausesInTransforms) {
        const steps = this.#transform.forwardInSteps(this.#samples, this.#spectra[signal]);
        yield* stretch(steps, segment / this.#count, (segment + 1) / this.#count);
      } else {
        this.#transform.forward(this.#samples, this.#spectra[signal]);
      }
    }
    yield (segment + 1) / this.#count;
  }

  /** Leaves a segment in `#samples`, detrended and weighted. What lies past it stays zero. */
  #load(signal: Float64Array, start: number): void {
    const parts = this.#parts;
    const size = this.#window.length * parts;
    const begin = Math.max(0, start * parts);
    const inside = signal.subarray(begin, Math.max(0, start * parts + size));
    if (inside.length < size) this.#samples.fill(0, 0, size);
    if (inside.length > 0) this.#samples.set(inside, begin - start * parts);
    for (let part = 0; part < parts; part++) taper(this.#samples, part, parts, this.#window, this.#detrend);
  }

  #addPower(sums: Float64Array, offset: number): void {
    const [x, y] = this.#spectra;
    if (this.#measure === Measure.power) {
      for (let re = 0, at = offset; re < x.length; re += 2) sums[at++] += x[re] * x[re] + x[re + 1] * x[re + 1];
      return;
    }
    for (let re = 0, im = 1; re < x.length; re += 2, im += 2) {
      sums[offset + re] += x[re] * y[re] + x[im] * y[im];
      sums[offset + im] += x[re] * y[im] - x[im] * y[re];
    }
  }
}

/**
 * Subtracts the trend of one part of a segment, and weights it. Measuring from the first sample keeps a large offset
 * out of the sums, and leaves a constant signal exactly zero.
 */
function taper(samples: Float64Array, part: number, parts: number, window: Float64Array, detrend: Detrend): void {
  const { length } = window;
  if (detrend === Detrend.none) {
    for (let index = 0; index < length; index++) samples[index * parts + part] *= window[index];
    return;
  }
  const first = samples[part];
  const centre = (length - 1) / 2;
  let sum = 0;
  let moment = 0;
  for (let index = 0; index < length; index++) {
    const rise = samples[index * parts + part] - first;
    sum += rise;
    moment += rise * (index - centre);
  }
  const offset = sum / length;
  const slope = detrend === Detrend.linear && length > 1 ? moment / ((length * (length * length - 1)) / 12) : 0;
  for (let index = 0; index < length; index++) {
    const at = index * parts + part;
    samples[at] = (samples[at] - first - offset - slope * (index - centre)) * window[index];
  }
}

function medianOf(values: Float64Array): number {
  const { length } = values.sort();
  // Sorting puts NaN last.
  if (Number.isNaN(values[length - 1])) return NaN;
  const middle = Math.floor(length / 2);
  return length % 2 ? values[middle] : values[middle - 1] / 2 + values[middle] / 2;
}
