// What the fallback's ways of doing arithmetic share.

/** Sets the element at byte `to` of `out` from those at byte `i` of `a` and byte `j` of `b`. Any may be the same. */
export type Operation = (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number) => void;

/** More than the error in estimating a quotient, so that none is ever too small. */
export const QUOTIENT_BIAS = 1 / 65536;
