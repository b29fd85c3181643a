// A zero between two points at which a function has opposite signs, by the Illinois method (Dowell and Jarratt 1971).

/** A point, and the function's value there. */
export interface Sample {
  readonly x: number;
  readonly value: number;
}

// Every third step bisects, unless the last three have halved the bracket.
const STEPS_PER_HALVING = 3;

/** The point of least |f| once the bracket has shrunk to neighbouring doubles, or to `width`. */
export function solveBracket(f: (x: number) => number, lower: Sample, upper: Sample, width: number = 0): number {
  let [low, high] = [lower, upper];
  let [lowWeight, highWeight] = [Math.abs(low.value), Math.abs(high.value)];
  let [lastSide, lastWidth] = [0, high.x - low.x];
  for (let step = 1; high.x - low.x > width; step++) {
    const middle = low.x / 2 + high.x / 2;
    if (middle <= low.x || middle >= high.x) break;
    // The secant point keeps an ulp from each end, so that the bracket closes once one end has reached the zero.
    const margin = Math.max(width / 2, Number.EPSILON * Math.abs(middle));
    const secant = low.x + (high.x - low.x) / (1 + highWeight / lowWeight);
    let x = Math.min(Math.max(secant, low.x + margin), high.x - margin);
    if (step % STEPS_PER_HALVING === 0) {
      // Doubles crowd around 0, where halving would take a thousand steps to close on a zero.
      if (high.x - low.x > lastWidth / 2) x = low.x < 0 && high.x > 0 ? 0 : middle;
      lastWidth = high.x - low.x;
    }
    if (!(x > low.x && x < high.x)) x = middle;
    const value = f(x);
    if (value === 0) return x;
    if (value < 0 === low.value < 0) {
      low = { x, value };
      lowWeight = Math.abs(value);
      if (lastSide < 0) highWeight /= 2;
      lastSide = -1;
    } else {
      high = { x, value };
      highWeight = Math.abs(value);
      if (lastSide > 0) lowWeight /= 2;
      lastSide = 1;
    }
  }
  return Math.abs(low.value) <= Math.abs(high.value) ? low.x : high.x;
}
