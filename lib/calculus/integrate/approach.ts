// Adaptive bisection of the part of a range that lies next to one end.
//
// That part is cut into rings and a tip. Each ring is half as far from a finite end as the last, or twice as far toward an
// infinite one, and the tip reaches the end itself. However singular f is at the end, it is smooth on the scale of each
// ring. If the tip is still unresolved when it can shrink no further, the integrals over the rings form a series, whose
// sum is extrapolated, as in QUADPACK's QAGS (Piessens, de Doncker, Überhuber and Kahaner 1983).
import { rangeError } from '../../common/errors.js';
import { compensatedSum, exponentOf, timesPowerOfTwo } from '../../numbers/index.js';
import { type Approximation, isBreakingDown, sumOf, sumSeries } from './extrapolate.js';
import type { Integrand } from './integrand.js';
import { type Edge, type Estimate, estimate } from './panel.js';
import { Probes } from './probes.js';

/** A stretch between two edges, of which `outer` is the nearer to the end. */
export interface Panel extends Approximation {
  readonly rule: Estimate;
  readonly inner: Edge;
  readonly outer: Edge;
  /** The index of its ring; `undefined` for the tip. */
  readonly ring: number | undefined;
  /** The rule's errors on the panels from which it descends, its parent first. */
  readonly ancestors: readonly number[];
  /** In how many successive bisections both halves were about equally rough, as noise and oscillation make them. */
  readonly evenSplits: number;
  /** Whether splitting it cannot help. */
  readonly isFinal: boolean;
  /** A point in it where f is not finite. */
  readonly pole?: number;
}

// After this many rings, a power law is extrapolated.
const POWER_LAW_RINGS = 200;
// A narrower panel would have nodes that round onto its edges.
const LEAST_RELATIVE_WIDTH = 2048 * Number.EPSILON;
const LEAST_WIDTH = 1e-305;
// The distance of a ring from a finite end has this many bits after its first.
const DISTANCE_BITS = 8;
// Doubles crowd around 0, so bisection toward 0 inside a ring stops at this fraction of the distance from the end.
const LEAST_WIDTH_AT_ZERO = 2 ** -60;
// A singularity between the nodes can hold far more than the rule's error shows: |x|^−0.99 holds about 200 times as much.
const SINGULAR_SAFETY = 256;
// A smaller factor serves once the error has fallen by this ratio per bisection, over each of these spans of bisections.
const MILD_SAFETY = 4;
const MILD_RATIO = 2 ** -0.75;
const [SHORTEST_SPAN, LONGEST_SPAN] = [7, 10];
// Two halves are about equally rough if their errors are within this factor. So many such splits rule out a singularity.
const EVEN_RATIO = 8;
const EVEN_SPLITS = 2;
// At a power law the errors of successive tips keep one ratio, within this factor.
const STEADY = 1.5;
// A tip's error must be below this share of the last tip's, or else it may hold a faint pole.
const SHRINKS = 0.8;

/** The panels between a point and an end. */
export class Approach {
  /** The panels, with the tip last. */
  panels: Panel[];
  readonly probes: Probes;
  /** The point from which distances are measured: the end itself, unless that is infinite. */
  readonly origin: number;
  readonly end: number;
  readonly start: number;
  readonly #f: Integrand;
  #rings = 0;

  constructor(f: Integrand, start: Edge, end: number, origin: number) {
    this.#f = f;
    this.origin = origin;
    this.end = end;
    this.start = start.x;
    const outer = { x: end, value: Number.NaN };
    const rule = estimate(f, start, outer, origin);
    this.probes = new Probes(f, start.x, end, origin);
    this.panels = [this.#panel({ rule, inner: start, outer, ring: undefined, ancestors: [], evenSplits: 0 })];
  }

  /** Splits in two each panel that is wanted and can be split, while the budget lasts. */
  refine(isWanted: (panel: Panel) => boolean): void {
    if (!this.panels.some(isWanted)) return;
    const panels: Panel[] = [];
    for (const panel of this.panels) {
      if (!panel.isFinal && isWanted(panel) && this.#f.callsLeft() > 0) panels.push(...this.#split(panel));
      else panels.push(panel);
    }
    this.panels = panels;
  }

  /** The integral as it stands. A tip that can shrink no further is extrapolated, if that is more accurate. */
  total(): Approximation {
    const plain = sumOf(this.panels);
    const unknown = { value: plain.value, error: Infinity };
    if (!this.probes.isComplete) return unknown;
    const tip = this.panels[this.panels.length - 1];
    if (!tip.isFinal || tip.error <= Number.EPSILON * Math.abs(plain.value)) return plain;
    const { value, error, isAtNoise } = tip.rule;
    const isResolved = isAtNoise || (error < Math.abs(value) / 1000 && !(error > SHRINKS * tip.ancestors[0]));
    const extrapolated = isSteady(tip) ? this.#extrapolate() : undefined;
    if (extrapolated === undefined) return isResolved ? plain : unknown;
    // If the nodes resolved the tip, their value is trusted over an extrapolation that contradicts it.
    const isRefuted = isResolved && Math.abs(extrapolated.value - plain.value) > Math.abs(value);
    return isRefuted || (isResolved && plain.error < extrapolated.error) ? plain : extrapolated;
  }

  #extrapolate(): Approximation | undefined {
    const rings: Panel[][] = Array.from({ length: this.#rings }, (): Panel[] => []);
    for (const panel of this.panels) if (panel.ring !== undefined) rings[panel.ring].push(panel);
    // Rings over a growing oscillation may happen to cancel, so it is ∫|f| that must shrink.
    if (!(magnitudeOf(rings.at(-1) ?? []) < magnitudeOf(rings.at(-4) ?? []))) return undefined;
    const terms = rings.map(sumOf);
    const noise = compensatedSum((rings.at(-1) ?? []).map(({ rule, error }: Panel): number => rule.noise + error));
    return isBreakingDown(terms, noise) ? undefined : sumSeries(terms);
  }

  #split(panel: Panel): Panel[] {
    const { inner, outer, ring } = panel;
    const x = this.#middleOf(panel);
    const isAtZero = ring !== undefined && Math.sign(inner.x) !== Math.sign(outer.x);
    const leastWidth = isAtZero ? LEAST_WIDTH_AT_ZERO * Math.abs(this.origin) : LEAST_RELATIVE_WIDTH * Math.abs(x);
    if (Math.abs(x - inner.x) < Math.max(leastWidth, LEAST_WIDTH) || !Number.isFinite(x)) return [this.#close(panel)];
    const isDeepTip = ring === undefined && this.#rings >= POWER_LAW_RINGS;
    if (isDeepTip && !panel.rule.isAtNoise && isSteady(panel) && this.probes.followPowerLaw(this.#rings)) {
      return [this.#close(panel)];
    }

    const middle = { x, value: this.#f.at(x) };
    const first = estimate(this.#f, inner, middle, this.origin);
    const second = estimate(this.#f, middle, outer, this.origin);
    // A fault in a new tip is left for later, since the rings will come to it if it matters.
    const fault = first.fault ?? (ring === undefined ? undefined : second.fault);
    if (fault !== undefined) return [this.#close(panel, fault)];

    const ancestors = [panel.rule.error, ...panel.ancestors.slice(0, LONGEST_SPAN - 1)];
    const isEven = Math.max(first.error, second.error) < EVEN_RATIO * Math.min(first.error, second.error);
    const evenSplits = isEven ? panel.evenSplits + 1 : 0;
    return [
      this.#panel({ rule: first, inner, outer: middle, ring: ring ?? this.#rings++, ancestors, evenSplits }),
      this.#panel({ rule: second, inner: middle, outer, ring, ancestors, evenSplits }),
    ];
  }

  #middleOf({ inner, outer, ring }: Panel): number {
    if (!Number.isFinite(outer.x)) return inner.x + (inner.x - this.origin);
    if (ring !== undefined || outer.x === 0) return inner.x / 2 + outer.x / 2;
    // A distance with few bits halves exactly, ring after ring, which extrapolation depends on.
    const half = inner.x / 2 - outer.x / 2;
    const unit = timesPowerOfTwo(1, exponentOf(half || 1) - DISTANCE_BITS);
    return outer.x + (Math.round(half / unit) * unit || half);
  }

  #close(panel: Panel, fault: Edge | undefined = panel.rule.fault): Panel {
    if (fault === undefined) return { ...panel, isFinal: true };
    if (panel.ring === undefined && this.#hasDiedAway()) {
      // Far out, a formula such as e^x/(1 + e^x)² overflows though its true value is negligible.
      return { ...panel, rule: { ...panel.rule, magnitude: 0 }, value: 0, error: 0, isFinal: true };
    }
    if (Number.isNaN(fault.value) && Number.isNaN(this.#f.at(fault.x * (1 + 4 * Number.EPSILON)))) {
      throw rangeError('ERR_ARGAND_RANGE', `f must be defined over the whole range, but f(${fault.x}) is NaN`);
    }
    return { ...panel, isFinal: true, pole: panel.ring === undefined ? undefined : fault.x };
  }

  #hasDiedAway(): boolean {
    const last = this.panels.filter(({ ring }: Panel): boolean => ring === this.#rings - 1);
    return magnitudeOf(last) < Number.EPSILON * magnitudeOf(this.panels);
  }

  #panel(parts: Omit<Panel, 'value' | 'error' | 'isFinal'>): Panel {
    const { rule, inner, outer, ring, ancestors, evenSplits } = parts;
    const isTip = ring === undefined;
    const missed =
      isTip && rule.fault === undefined ? this.probes.missedBy(rule, Math.abs(inner.x - this.origin), this.#rings) : 0;
    const isNoisy = evenSplits >= EVEN_SPLITS || (isTip && this.probes.foundCancellation);
    const safety = !rule.isRough || isNoisy ? 1 : isMild(rule.error, ancestors) ? MILD_SAFETY : SINGULAR_SAFETY;
    const [value, error] = [rule.value, safety * rule.error + missed];
    return { rule, inner, outer, ring, ancestors, evenSplits, value, error, isFinal: rule.isAtNoise && !isTip };
  }
}

/** ∫|f| over some panels. */
export function magnitudeOf(panels: readonly Panel[]): number {
  return compensatedSum(panels.map(({ rule }: Panel): number => rule.magnitude));
}

// Whether bisection has reduced the error as fast as it does at a kink, a jump or a logarithm.
function isMild(error: number, ancestors: readonly number[]): boolean {
  const hasFallen = (older: number, index: number): boolean =>
    index + 1 < SHORTEST_SPAN || error < older * MILD_RATIO ** (index + 1);
  return ancestors.length >= SHORTEST_SPAN && ancestors.every(hasFallen);
}

// Whether the last tips look alike but for their scale. If not, the tip holds something that the rings do not foretell.
// Errors that swing, as those of cos(log x) do, pass if they were larger many bisections ago.
function isSteady({ rule, ancestors }: Panel): boolean {
  if (rule.fault !== undefined || rule.error < Math.max(...ancestors.slice(SHORTEST_SPAN))) return true;
  const [parent, grandparent, greatGrandparent] = ancestors;
  const ratios = [rule.error / parent, parent / grandparent, grandparent / greatGrandparent];
  return Math.max(...ratios) < STEADY * Math.min(...ratios);
}
