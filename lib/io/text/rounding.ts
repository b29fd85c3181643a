// Whether rounded times can have come from evenly spaced ones.
import { parseExponent } from './cells.js';

// A time that lies just between two printed values may be rounded either way.
const HALF_WIDTH = 0.501;
// A corner this near to an edge, as a share of the half width, counts as lying on it, and so is not split in two.
const ON_EDGE = 1e-3;
const MOST_CORNERS = 32;
// While the step is steady and this many times the resolution, fitting only one time in every few says as much.
const FINE = 50;
const THINNING = 16;

/** Works out from a column's cells, in turn, the unit of the last digit that its format prints. */
export class Resolution {
  #finestPlace = Infinity;
  #mostDigits = 0;
  #place = 0;
  #unit = 1;

  /** A format may drop zeros at the end, so 0.5 after 0.499 is taken to have three decimals as well. */
  of(cell: string, mark: string): number {
    const markCode = mark.charCodeAt(0);
    let digits = 0;
    let place = 0;
    let isFraction = false;
    for (let at = 0; at < cell.length; at++) {
      const code = cell.charCodeAt(at);
      if (code >= 48 && code <= 57) {
        if (digits > 0 || code > 48) digits++;
        if (isFraction) place--;
      } else if (code === markCode) {
        isFraction = true;
      } else if ((code | 33) === 101) {
        // One of e, E, d and D.
        const exponent = parseExponent(cell, at);
        place += Number.isNaN(exponent) ? Number(cell.slice(at + 1).replace('−', '-')) || 0 : exponent;
        break;
      }
    }
    if (digits > this.#mostDigits) this.#mostDigits = digits;
    if (place < this.#finestPlace) this.#finestPlace = place;
    place = digits === 0 ? this.#finestPlace : Math.max(this.#finestPlace, place + digits - this.#mostDigits);
    if (place !== this.#place) [this.#place, this.#unit] = [place, 10 ** place];
    return this.#unit;
  }
}

/**
 * The lines start + k·step that pass within rounding of the k-th time, for every k so far. They form a convex polygon
 * in the plane of (start, step), which each time clips (O'Rourke, "An on-line algorithm for fitting straight lines
 * between data ranges", 1981).
 */
export class FittingLines {
  /** The start and the step of each corner. */
  #corners = new Float64Array(2 * MOST_CORNERS + 4);
  #spare = new Float64Array(2 * MOST_CORNERS + 4);
  #length = 0;
  #count = 0;
  #origin = 0;
  #firstReach = 0;
  #last = 0;
  #lastStep = 0;

  /** Whether every line has been ruled out, so that more times can change nothing. */
  get isEmpty(): boolean {
    return this.#count > 1 && this.#length === 0;
  }

  /** The least and the greatest step of a line that fits, if any does. */
  get steps(): [number, number] | undefined {
    const steps = this.#corners.subarray(0, this.#length).filter((_: number, at: number): boolean => at % 2 === 1);
    return steps.length > 0 ? [Math.min(...steps), Math.max(...steps)] : undefined;
  }

  add(time: number, resolution: number): void {
    if (this.isEmpty) return;
    const row = this.#count++;
    const step = time - this.#last;
    const isSteady = FINE * resolution < step && Math.abs(step - this.#lastStep) <= 2.5 * resolution;
    this.#last = time;
    this.#lastStep = step;
    if (isSteady && row > THINNING && row % THINNING !== 0) return;
    if (row === 0) this.#origin = time;
    const reach = HALF_WIDTH * resolution + 4 * Number.EPSILON * (Math.abs(time) + Math.abs(this.#origin));
    const low = time - this.#origin - reach;
    const high = time - this.#origin + reach;
    if (row === 0) {
      this.#firstReach = reach;
    } else if (row === 1) {
      const start = this.#firstReach;
      this.#corners.set([-start, low + start, start, low - start, start, high - start, -start, high + start]);
      this.#length = 8;
    } else {
      this.#clip(row, high, 1, ON_EDGE * reach);
      this.#clip(row, low, -1, ON_EDGE * reach);
      // Rounding leaves only a few corners. Many come from times that follow a curve.
      if (this.#length > 2 * MOST_CORNERS) this.#length = 0;
    }
  }

  // Keeps the part where side·(start + row·step − bound) ≤ 0, by Sutherland and Hodgman's method (1974).
  #clip(row: number, bound: number, side: number, slack: number): void {
    const corners = this.#corners;
    const kept = this.#spare;
    const length = this.#length;
    if (length === 0) return;
    let count = 0;
    let from = length - 2;
    let before = side * (corners[from] + row * corners[from + 1] - bound);
    for (let to = 0; to < length; to += 2) {
      const excess = side * (corners[to] + row * corners[to + 1] - bound);
      if ((before > slack && excess < -slack) || (before < -slack && excess > slack)) {
        const share = before / (before - excess);
        kept[count++] = corners[from] + share * (corners[to] - corners[from]);
        kept[count++] = corners[from + 1] + share * (corners[to + 1] - corners[from + 1]);
      }
      if (excess <= slack) {
        kept[count++] = corners[to];
        kept[count++] = corners[to + 1];
      }
      from = to;
      before = excess;
    }
    this.#corners = kept;
    this.#spare = corners;
    this.#length = count;
  }
}
