// Medians, by sorting a short column and by quickselect (Hoare, 1961) for a long one.

import { allocate } from '../../common/arrays.js';
import { inSteps, type Steps, stretch, VALUES_PER_STEP } from '../../common/jobs.js';
import type { FloatArray } from '../../fft/index.js';

const PIVOT_SAMPLES = 101;

/** Sets each of `medians` to the median of its column of `rows`. A column with a NaN gives NaN. */
export function* columnMedians(rows: Float64Array, medians: FloatArray): Steps<void> {
  const width = medians.length;
  const count = rows.length / width;
  const values = allocate(Float64Array, count);
  const gather = (column: number, from: number, to: number): void => {
    for (let row = from; row < to; row++) values[row] = rows[row * width + column];
  };
  if (count <= VALUES_PER_STEP) {
    return yield* inSteps(width, Math.floor(VALUES_PER_STEP / count), (from: number, to: number): void => {
      for (let column = from; column < to; column++) {
        gather(column, 0, count);
        medians[column] = medianOfFew(values);
      }
    });
  }
  for (let column = 0; column < width; column++) {
    const gathering = inSteps(count, VALUES_PER_STEP, (from: number, to: number): void => gather(column, from, to));
    yield* stretch(gathering, column / width, column / width);
    medians[column] = yield* stretch(medianOfMany(values), column / width, column / width);
  }
}

function medianOfFew(values: Float64Array): number {
  const { length } = values.sort();
  // Sorting puts NaN last.
  return Number.isNaN(values[length - 1]) ? NaN : middleOf(length, values[(length - 1) >> 1], values[length >> 1]);
}

function* medianOfMany(values: Float64Array): Steps<number> {
  let hasNaN = false;
  yield* inSteps(values.length, VALUES_PER_STEP, (from: number, to: number): void => {
    hasNaN ||= values.subarray(from, to).includes(NaN);
  });
  return hasNaN ? NaN : middleOf(values.length, ...(yield* neighbours(values, values.length >> 1)));
}

function middleOf(count: number, lower: number, upper: number): number {
  return count % 2 === 1 ? upper : lower / 2 + upper / 2;
}

// The values that sorting would put at rank − 1 and at `rank`. It uses `values` up. Until few are left, it keeps only
// those on the wanted side of a pivot.
function* neighbours(values: Float64Array, rank: number): Steps<[number, number]> {
  let [kept, place, below] = [values, rank, Number.NaN];
  while (kept.length > VALUES_PER_STEP) {
    const all = kept;
    const sampleAt = (_: unknown, index: number): number => all[Math.floor((index * all.length) / PIVOT_SAMPLES)];
    const pivot = Float64Array.from({ length: PIVOT_SAMPLES }, sampleAt).sort()[PIVOT_SAMPLES >> 1];
    let [less, equal, greatestLess] = [0, 0, below];
    yield* inSteps(all.length, VALUES_PER_STEP, (from: number, to: number): void => {
      for (let index = from; index < to; index++) {
        if (all[index] === pivot) equal++;
        else if (all[index] < pivot) greatestLess = less++ === 0 ? all[index] : Math.max(greatestLess, all[index]);
      }
    });
    if (place >= less && place < less + equal) return [place === less ? greatestLess : pivot, pivot];

    const keepsLess = place < less;
    let count = 0;
    yield* inSteps(all.length, VALUES_PER_STEP, (from: number, to: number): void => {
      for (let index = from; index < to; index++) {
        if (keepsLess ? all[index] < pivot : all[index] > pivot) all[count++] = all[index];
      }
    });
    kept = all.subarray(0, count);
    if (!keepsLess) [place, below] = [place - less - equal, pivot];
  }
  kept.sort();
  return [place === 0 ? below : kept[place - 1], kept[place]];
}
