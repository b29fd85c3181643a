// The kernels in TypeScript. Each works on one row at a time, so a task can pause between any two.
import { copyOf } from '../../common/arrays.js';
import { inSlices, type Job, type Steps } from '../../common/jobs.js';
import { type RootKernels, Task } from '../kernels.js';
import { Table } from '../table.js';
import { evaluateDigits, unpack } from './digits.js';
import { encloseReal } from './enclose.js';
import { evaluate, evaluateCompensated } from './horner.js';
import { multiplyDifferences, sumCrowding } from './pairs.js';
import { sweepMonomial, sweepSecular } from './sweep.js';

const tables = /* @__PURE__ */ new WeakMap<Float64Array, Table>();

function runRow(task: Task, table: Table, row: number, digits?: Uint8Array): void {
  if (task === Task.multiply) multiplyDifferences(table, row);
  else if (task === Task.crowd) sumCrowding(table, row);
  else if (table.pending[row] === 0) return;
  else if (task === Task.sweep) sweepMonomial(table, row);
  else if (task === Task.sweepSecular) sweepSecular(table, row);
  else if (task === Task.evaluate) evaluate(table, row);
  else if (task === Task.evaluateCompensated) evaluateCompensated(table, row);
  else if (digits) evaluateDigits(table, row, digits);
}

function* runRows(task: Task, table: Table, digits?: Uint8Array): Steps<[Float64Array]> {
  if (digits) yield* unpack(digits, table.degree);
  for (let row = 0; row < table.degree; row++) {
    runRow(task, table, row, digits);
    yield row / table.degree;
  }
  return [table.data];
}

/** The fallback's kernels. */
export const fallback: RootKernels = {
  run(task: Task, data: Float64Array, digits?: Uint8Array): void {
    if (!tables.has(data)) tables.set(data, new Table(data));
    const table = tables.get(data) as Table;
    for (let row = 0; row < table.degree; row++) runRow(task, table, row, digits);
  },

  start(task: Task, data: Float64Array, digits?: Uint8Array): Job<[Float64Array]> {
    return inSlices(runRows(task, new Table(copyOf(data)), digits));
  },

  encloseReal,
};
