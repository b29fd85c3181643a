// Recursive filters in direct form I.
import { allocate, copyOf } from '../../common/arrays.js';
import type { FloatArray } from '../../fft/index.js';
import { BLOCK } from '../filter-seam.js';

const LEAST_NORMAL = 2.2250738585072014e-308;

/** See `FilterKernels.allFinite`. */
export function allFinite(values: FloatArray): boolean {
  for (let index = 0; index < values.length; index++) if (!Number.isFinite(values[index])) return false;
  return true;
}

/** See `FilterKernels.runSections`. */
export function runSections(
  out: FloatArray,
  x: FloatArray,
  sections: Float64Array,
  state: Float64Array,
  backward: boolean,
): boolean {
  const scratch = allocate(Float64Array, Math.min(BLOCK, x.length));
  for (let done = 0; done < x.length; done += BLOCK) {
    const block = scratch.subarray(0, x.length - done);
    const start = backward ? x.length - done - block.length : done;
    block.set(x.subarray(start, start + block.length));
    if (backward) block.reverse();
    for (let section = 0; 5 * section < sections.length; section++) runSection(block, sections, state, section);
    out.set(backward ? block.reverse() : block, start);
    for (let pair = 0; pair < state.length; pair += 2) flushSubnormals(state, pair, pair + 2);
  }
  return allFinite(out);
}

function runSection(block: Float64Array, sections: Float64Array, state: Float64Array, section: number): void {
  const [at, memory] = [5 * section, 4 * section];
  const [b0, b1, b2, a1, a2] = [sections[at], sections[at + 1], sections[at + 2], sections[at + 3], sections[at + 4]];
  let [x1, x2, y1, y2] = [state[memory], state[memory + 1], state[memory + 2], state[memory + 3]];
  for (let index = 0; index < block.length; index++) {
    const x = block[index];
    const y = b2 * x2 + b1 * x1 + b0 * x - a2 * y2 - a1 * y1;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = block[index] = y;
  }
  state.set([x1, x2, y1, y2], memory);
}

/** See `FilterKernels.feedBack`. */
export function feedBack(values: Float64Array, denominator: Float64Array, outputs: Float64Array): void {
  const order = denominator.length;
  const line = copyOf(outputs, order + Math.min(BLOCK, values.length));
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    for (let index = 0; index < count; index++) {
      let value = values[start + index];
      for (let k = 0; k < order; k++) value -= denominator[k] * line[index + k];
      values[start + index] = line[index + order] = value;
    }
    line.copyWithin(0, count, count + order);
    flushSubnormals(line, 0, order);
  }
  outputs.set(line.subarray(0, order));
}

function flushSubnormals(memory: Float64Array, start: number, end: number): void {
  for (let index = start; index < end; index++) if (!(Math.abs(memory[index]) < LEAST_NORMAL)) return;
  memory.fill(0, start, end);
}
