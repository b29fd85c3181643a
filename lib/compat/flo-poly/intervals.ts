/** A closed interval that holds roots. */
export interface RootInterval {
  /** Its lower end. */
  tS: number;
  /** Its upper end. */
  tE: number;
  /** How many roots it holds, repeats included. */
  multiplicity: number;
}

/** The interval that `roots` gives, which also has a best guess. */
export interface RootIntervalWithGuess extends RootInterval {
  /** The root as a double. */
  t: number;
}

/** A {@link RootInterval} whose ends are double-doubles. */
export interface RootIntervalExp {
  /** Its lower end. */
  tS: number[];
  /** Its upper end. */
  tE: number[];
  /** How many roots it holds, repeats included. */
  multiplicity: number;
}

/** The interval of no width that holds the simple root t. */
export function createRootExact(t: number): RootInterval {
  // Callers of flo-poly 8 read `t`. It is hidden so that the interval still equals that of flo-poly 7.
  return Object.defineProperty({ tS: t, tE: t, multiplicity: 1 }, 't', { value: t, writable: true });
}

/** The middle of an interval. */
export function mid({ tS, tE }: RootInterval): number {
  return Number.isFinite(tS + tE) ? (tS + tE) / 2 : tS / 2 + tE / 2;
}

/** The same interval, with double-doubles for ends. */
export function rootIntervalToExp({ tS, tE, multiplicity }: RootInterval): RootIntervalExp {
  return { tS: [0, tS], tE: [0, tE], multiplicity };
}
