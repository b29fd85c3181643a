import { Cache } from '../../common/cache.js';
import { Discs } from '../discs/discs.js';
import { Table } from '../table.js';

/** All the memory that the first pass of a search works in. */
export class Workspace {
  readonly table: Table;
  readonly discs: Discs;
  readonly bytes: number;

  /** `degree` leaves out the roots at zero. */
  constructor(degree: number, zeros: number = 0) {
    this.table = new Table(degree);
    this.discs = new Discs(degree + zeros);
    // The views weigh as much as the numbers at a low degree.
    this.bytes = this.table.data.byteLength + this.discs.centres.buffer.byteLength + 4096;
  }
}

const workspaces = /* @__PURE__ */ new Cache<number, Workspace>(1_048_576);

/** A workspace for a search that ends before the next begins. Below degree 100, making one costs as much as the search. */
export function sharedWorkspace(degree: number): Workspace {
  return workspaces.get(degree, (): Workspace => new Workspace(degree));
}
