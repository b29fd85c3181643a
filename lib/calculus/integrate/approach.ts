// The part of a range that lies next to one end.
//
// It is cut into rings, each half as far from a finite end as the last or twice as far toward an infinite one, and a tip
// that reaches the end itself. However singular f is at the end, it is smooth on the scale of each ring. If the tip is
// still unresolved when the doubles run out, the integrals over the rings form a series, whose sum is extrapolated.
import { rangeError } from '../../common/errors.js';
import { compensatedSum, timesPowerOfTwo } from '../../numbers/index.js';
import { type Approximation, sumSeries } from './extrapolate.js';
import { type Edge, type Estimate, estimate, type Integrand } from './panel.js';

/** A stretch between two edges, of which `outer` is the nearer to the end. */
export interface Panel extends Estimate {
  readonly inner: Edge;
  readonly outer: Edge;
  /** The index of its ring; `undefined` for the tip. */
  readonly ring: number | undefined;
  /** Whether splitting it cannot help. */
  readonly isFinal: boolean;
}

const MAX_RINGS = 200;
// A narrower panel would have nodes that round onto its edges.
const LEAST_RELATIVE_WIDTH = 2048 * Number.EPSILON;
const LEAST_WIDTH = 1e-300;

/** The panels between a point and an end. */
export class Approach {
  /** The panels, with the tip last. */
  panels: Panel[];
  readonly #f: Integrand;
  readonly #origin: number;
  readonly #leastWidth: number;
  #rings = 0;

  /** Toward an infinite end, distances are measured from `origin`. */
  constructor(f: Integrand, start: Edge, end: number, origin: number) {
    this.#f = f;
    this.#origin = origin;
    const width = Math.abs(start.x / 2 - (Number.isFinite(end) ? end : origin) / 2);
    this.#leastWidth = Math.max(timesPowerOfTwo(width, -MAX_RINGS), LEAST_WIDTH);
    this.panels = [this.#panel(start, { x: end, value: Number.NaN }, undefined)];
  }

  /** Splits in two each panel that is wanted and can be split. */
  refine(isWanted: (panel: Panel) => boolean): void {
    this.panels = this.panels.flatMap((panel: Panel): Panel[] => (isWanted(panel) ? this.#split(panel) : [panel]));
  }

  /** The integral as it stands. A tip that can shrink no further is extrapolated, if that is more accurate. */
  total(): Approximation {
    const plain = sumOf(this.panels);
    const tip = this.panels[this.panels.length - 1];
    if (!tip.isFinal || tip.error <= Number.EPSILON * Math.abs(plain.value)) return plain;
    const rings: Panel[][] = Array.from({ length: this.#rings }, (): Panel[] => []);
    for (const panel of this.panels) if (panel.ring !== undefined) rings[panel.ring].push(panel);
    const extrapolated = sumSeries(rings.map(sumOf));
    const isResolved = tip.isAtNoise || tip.error < Math.abs(tip.value) / 1000;
    if (extrapolated === undefined) return isResolved ? plain : { value: plain.value, error: Infinity };
    // What the nodes saw of a resolved tip outweighs what the rings foretold of it.
    const isRefuted = isResolved && Math.abs(extrapolated.value - plain.value) > Math.abs(tip.value);
    return isRefuted || (tip.isAtNoise && plain.error < extrapolated.error) ? plain : extrapolated;
  }

  #split(panel: Panel): Panel[] {
    const { inner, outer, ring } = panel;
    const x = Number.isFinite(outer.x) ? inner.x / 2 + outer.x / 2 : inner.x + (inner.x - this.#origin);
    const isTooNarrow = Math.abs(x - inner.x) < Math.max(LEAST_RELATIVE_WIDTH * Math.abs(x), this.#leastWidth);
    if (isTooNarrow || !Number.isFinite(x) || (ring === undefined && this.#rings === MAX_RINGS))
      return [this.#close(panel)];

    const middle = { x, value: this.#f.at(x) };
    const halves = [this.#panel(inner, middle, ring ?? this.#rings), this.#panel(middle, outer, ring)];
    // A new tip may have a fault, since the rings will come to it in time.
    const fault = halves[0].fault ?? (ring === undefined ? undefined : halves[1].fault);
    if (fault !== undefined) return [this.#close(panel, fault)];
    if (ring === undefined) this.#rings++;
    return halves;
  }

  #close(panel: Panel, fault: Edge | undefined = panel.fault): Panel {
    if (fault !== undefined && panel.ring === undefined && this.#hasDiedAway()) {
      // Far out, a formula such as e^x/(1 + e^x)² overflows though it stands for nothing.
      return { ...panel, value: 0, magnitude: 0, error: 0, isAtNoise: true, isFinal: true };
    }
    if (fault !== undefined && Number.isNaN(fault.value)) {
      throw rangeError('ERR_ARGAND_RANGE', `f must be defined over the whole range, but f(${fault.x}) is NaN`);
    }
    return { ...panel, isFinal: true };
  }

  #hasDiedAway(): boolean {
    const magnitudeOf = (panels: Panel[]): number =>
      compensatedSum(panels.map(({ magnitude }: Panel): number => magnitude));
    const last = this.panels.filter(({ ring }: Panel): boolean => ring === this.#rings - 1);
    return magnitudeOf(last) < Number.EPSILON * magnitudeOf(this.panels);
  }

  #panel(inner: Edge, outer: Edge, ring: number | undefined): Panel {
    const found = estimate(this.#f, inner, outer, this.#origin);
    return { ...found, inner, outer, ring, isFinal: found.isAtNoise && ring !== undefined };
  }
}

/** The sum of some approximations. */
export function sumOf(parts: readonly Approximation[]): Approximation {
  return {
    value: compensatedSum(parts.map(({ value }: Approximation): number => value)),
    error: compensatedSum(parts.map(({ error }: Approximation): number => error)),
  };
}
