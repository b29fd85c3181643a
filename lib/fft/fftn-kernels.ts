import { kernelsOf } from '../backend/index.js';
import { columns, holdColumns } from './fallback/columns.js';
import { dct, holdDct } from './fallback/dct.js';
import type { ColumnKernels, DctKernels } from './seam.js';

const fallback: ColumnKernels & DctKernels = { columns, holdColumns, dct, holdDct };

/** The kernels in use for columns, cosines and sines. Those in TypeScript run on the best plain transforms at hand. */
export function fftnKernels(): ColumnKernels & DctKernels {
  return kernelsOf('fftn', fallback);
}
