// Convolution of a stream with no added delay, by partitions of growing size (Gardner, 1995).
//
// The taps from index d on meet only samples that are at least d old, so their share of the next d outputs is already
// known. It is computed in one go, by transforms, and handed out as the chunks come.
import type { FloatArray } from '../fft/index.js';
import { allocateLike, holdsFloats } from '../fft/internal.js';
import { convolution, samplesOf, singleConvolution } from '../signal/internal.js';

/** The taps from `delay` up to `end`. */
interface Partition {
  readonly delay: number;
  readonly end: number;
  /** Their share of the outputs to come, as far as it has been computed. */
  ahead: FloatArray;
}

const FIRST_PARTITION = 256;
// Each partition ends at this multiple of its delay. A chunk of at least this fraction of the taps needs no partitions.
const GROWTH = 8;
// Copying a shorter chunk costs less than a second convolution does.
const LONG_CHUNK = 4096;

/** An FIR filter and the last samples that it has seen. It computes in the precision of its taps. */
export class Convolver {
  readonly #taps: FloatArray;
  readonly #partitions: Partition[] = [];
  // The samples up to #end, of which there are always at least as many as taps.
  #samples: FloatArray;
  #end: number;

  constructor(taps: FloatArray) {
    this.#taps = taps;
    this.#samples = allocateLike(taps, taps.length);
    this.#end = taps.length;
    for (let delay = FIRST_PARTITION; delay < taps.length; delay *= GROWTH) {
      this.#partitions.push({ delay, end: Math.min(GROWTH * delay, taps.length), ahead: taps.subarray(0, 0) });
    }
  }

  /** Makes every past sample `level`. */
  settle(level: number): void {
    this.history().fill(level);
    this.#forgetAhead();
  }

  /** The past samples that the next output depends on, oldest first. */
  history(): FloatArray {
    return this.#samples.subarray(this.#end - this.#taps.length + 1, this.#end);
  }

  /** The next outputs, one for each sample of `chunk`, which is not empty and has the type of the taps. */
  push(chunk: FloatArray): FloatArray {
    const { length } = chunk;
    if (length >= Math.max(LONG_CHUNK, GROWTH * this.#taps.length)) return this.#pushLong(chunk);
    this.#append(chunk);
    if (GROWTH * length >= this.#taps.length) {
      this.#forgetAhead();
      return this.#share(0, this.#taps.length, length);
    }

    const values = this.#share(0, Math.min(FIRST_PARTITION, this.#taps.length), length);
    for (const partition of this.#partitions) {
      const { delay, end } = partition;
      if (partition.ahead.length < length) partition.ahead = this.#share(delay, end, length + delay);
      const { ahead } = partition;
      for (let index = 0; index < length; index++) values[index] += ahead[index];
      partition.ahead = ahead.subarray(length);
    }
    return values;
  }

  // The share of the taps from `delay` to `end` in the last `count` outputs that the samples so far determine.
  #share(delay: number, end: number, count: number): FloatArray {
    const taps = this.#taps.subarray(delay, end);
    const start = taps.length - 1;
    return convolveReal(this.#samples.subarray(this.#end - count - start, this.#end), taps, start, count);
  }

  // A long chunk is convolved where it lies. Only its first outputs depend on the history.
  #pushLong(chunk: FloatArray): FloatArray {
    const { length } = this.#taps;
    const values = convolveReal(chunk, this.#taps, 0, chunk.length);
    values.set(this.push(chunk.subarray(0, length)));
    this.#append(chunk.subarray(-length));
    return values;
  }

  #append(chunk: FloatArray): void {
    if (this.#end + chunk.length > this.#samples.length) {
      const history = this.history();
      const room = history.length + Math.max(chunk.length, history.length);
      if (room > this.#samples.length) this.#samples = allocateLike(this.#taps, room);
      this.#samples.set(history);
      this.#end = history.length;
    }
    this.#samples.set(chunk, this.#end);
    this.#end += chunk.length;
  }

  #forgetAhead(): void {
    for (const partition of this.#partitions) partition.ahead = this.#taps.subarray(0, 0);
  }
}

function convolveReal(samples: FloatArray, taps: FloatArray, start: number, count: number): FloatArray {
  return holdsFloats(taps)
    ? singleConvolution(samplesOf(samples as Float32Array, 1), samplesOf(taps, 1), { start, count })
    : convolution(samplesOf(samples as Float64Array, 1), samplesOf(taps, 1), { start, count }).data;
}
