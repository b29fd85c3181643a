// A transform as a list of sweeps over the data, which can run at once or in slices.
import { allocate } from '../../common/arrays.js';
import { inSteps, type Steps } from '../../common/jobs.js';

/** One sweep: `count` independent items that read x from `xAt` on and write y from `yAt` on. */
export interface Stage {
  readonly count: number;
  /** Whether it is given the same buffer for x and y, where that does not overwrite the input. */
  readonly inPlace: boolean;
  /** The size of its own tables. */
  readonly bytes: number;
  /** Does the items from `from` up to `to`. One stage of a pipeline applies the scale, and the rest ignore it. */
  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, scale: number): void;
}

/** How many items of a sweep, or entries of a table, take well under a slice of time. */
export const ITEMS_PER_STEP = 512;

/** The stage that copies `count` points. */
export function copy(count: number): Stage {
  return {
    count,
    inPlace: false,
    bytes: 0,
    run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
      if (to - from === count && x.length === 2 * count) y.set(x, yAt);
      else for (let at = 2 * from; at < 2 * to; at++) y[yAt + at] = x[xAt + at];
    },
  };
}

/** Passes data through stages, back and forth between two buffers. */
export class Buffers {
  readonly bytes: number;
  readonly #first: Float64Array;
  readonly #second: Float64Array | undefined;

  /** If the output has room for every stage's `size` doubles, it serves as the second buffer. */
  constructor(size: number, outputHasRoom: boolean) {
    this.#first = allocate(Float64Array, size);
    this.#second = outputHasRoom ? undefined : allocate(Float64Array, size);
    this.bytes = (outputHasRoom ? 8 : 16) * size;
  }

  run(
    stages: Stage[],
    input: Float64Array,
    inputAt: number,
    output: Float64Array,
    outputAt: number,
    scale: number,
  ): void {
    let x = input;
    let xAt = inputAt;
    for (let index = 0; index < stages.length; index++) {
      const y = this.#target(stages, index, x, output);
      const yAt = y === output ? outputAt : 0;
      stages[index].run(x, xAt, y, yAt, 0, stages[index].count, scale);
      x = y;
      xAt = yAt;
    }
  }

  /** The same, in place and in slices. */
  *steps(stages: Stage[], data: Float64Array, scale: number): Steps<void> {
    let x = data;
    for (const [index, stage] of stages.entries()) {
      const y = this.#target(stages, index, x, data);
      const sweep = inSteps(stage.count, ITEMS_PER_STEP, (from: number, to: number): void =>
        stage.run(x, 0, y, 0, from, to, scale),
      );
      for (const fraction of sweep) yield (index + fraction) / stages.length;
      x = y;
    }
  }

  #target(stages: Stage[], index: number, source: Float64Array, output: Float64Array): Float64Array {
    if (index === stages.length - 1) return output;
    if (index > 0 && stages[index].inPlace) return source;
    return source === this.#first ? (this.#second ?? output) : this.#first;
  }
}
