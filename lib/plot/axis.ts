// An axis: its range, its ticks and their labels.

import { ticks as roundValues, tickStep } from 'd3-array';
import { clamp } from '../common/arithmetic.js';
import { requireChoice, requireFinite, requireOptions, requirePositive, requireString } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { superscript } from './svg.js';
import { engineeringExponent, prefixFor, shiftDecimal, typeset } from './units.js';

/** How to draw one axis. */
export interface AxisOptions {
  /** What the axis measures. */
  label?: string;
  /** An SI unit, such as `'Hz'` or `'Ω'`, gets the prefix that suits the range. */
  unit?: string;
  /** The default is `'linear'`. A `'log'` axis leaves out values that are not positive. */
  scale?: 'linear' | 'log';
  /** The lower end. By default it fits the data. */
  min?: number;
  /** The upper end. By default it fits the data. */
  max?: number;
}

/** A closed range. One that holds nothing has `min > max`. */
export interface Extent {
  min: number;
  max: number;
}

/** A mark on an axis. A minor one has an empty label. */
export interface Tick {
  value: number;
  label: string;
}

/** An axis that is ready to draw. */
export interface Axis extends Extent {
  title: string;
  ticks: Tick[];
  /** How far along the axis `value` lies, from 0 to 1. */
  fraction(value: number): number;
}

/** How an axis fits its data. */
export interface Fit {
  /** About how many labels there is room for. */
  labels: number;
  /** Room to leave below and above the data, as fractions of its range. */
  margins?: readonly [number, number];
}

/** The extent of no values. */
export const NO_EXTENT: Extent = { min: Infinity, max: -Infinity };

// Ends that are closer than this, relatively, would need labels with more digits than a double has.
const LEAST_SPAN = 1e-13;
const TINY = 1e-300;

/** The options of an axis, checked. */
export function checkAxis(name: string, options: AxisOptions = {}): AxisOptions {
  checkOptionNames(`The axis ${name}`, options, ['label', 'unit', 'scale', 'min', 'max']);
  const { label = '', unit = '', scale = 'linear', min, max } = requireOptions(options, name);
  requireString(`${name}.label`, label);
  requireString(`${name}.unit`, unit);
  const requireEnd =
    requireChoice(`${name}.scale`, scale, ['linear', 'log']) === 'log' ? requirePositive : requireFinite;
  if (min !== undefined) requireEnd(`${name}.min`, min);
  if (max !== undefined) requireEnd(`${name}.max`, max);
  if (min !== undefined && max !== undefined && max <= min) throw outOfRange(`${name}.max`, `above ${min}`, max);
  return { label, unit, scale, min, max };
}

/** The extent of the values that an axis can show, among those whose index `keep` accepts, joined with `start`. */
export function extentOf(
  values: Float64Array,
  scale: AxisOptions['scale'],
  keep?: (index: number) => boolean,
  start: Extent = NO_EXTENT,
): Extent {
  const floor = scale === 'log' ? 0 : -Infinity;
  let { min, max } = start;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(value > floor && value < Infinity) || keep?.(index) === false) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

/** The axis that shows `data`. */
export function makeAxis(options: AxisOptions, data: Extent, fit: Fit): Axis {
  const isLog = options.scale === 'log';
  // Halving keeps the difference of any two doubles finite.
  const warp = isLog ? Math.log10 : (value: number): number => value / 2;
  const unwarp = (place: number): number =>
    isLog
      ? clamp(10 ** place, Number.MIN_VALUE, Number.MAX_VALUE)
      : clamp(2 * place, -Number.MAX_VALUE, Number.MAX_VALUE);

  const fallback = isLog ? 1 : 0;
  let low = warp(options.min ?? Math.min(data.min <= data.max ? data.min : fallback, options.max ?? Infinity));
  let high = Math.max(low, warp(options.max ?? (data.min <= data.max ? data.max : fallback)));
  const size = Math.max(Math.abs(low), Math.abs(high), isLog ? 1 : 0);
  if (high - low <= Math.max(size * LEAST_SPAN, TINY)) {
    const room = isLog || size < TINY ? 0.5 : size / 10;
    if (options.min === undefined) low -= room;
    if (options.max === undefined || options.min !== undefined) high += room;
  }
  const [below, above] = fit.margins ?? [0, 0];
  const span = high - low;
  const min = options.min ?? unwarp(low - below * span);
  const max = options.max !== undefined && warp(options.max) === high ? options.max : unwarp(high + above * span);

  const origin = warp(min);
  const length = warp(max) - origin;
  const label = isLog && max / min >= 8 ? labelDecades : labelEvenly;
  return {
    min,
    max,
    ...label(options, { min, max }, Math.max(2, fit.labels)),
    fraction: (value: number): number => (warp(value) - origin) / length,
  };
}

type Labels = Pick<Axis, 'title' | 'ticks'>;

function labelEvenly({ label, unit }: AxisOptions, { min, max }: Extent, count: number): Labels {
  let exponent = engineeringExponent(Math.max(-min, max));
  const prefix = prefixFor(exponent, unit);
  if (prefix === undefined && Math.max(-min, max) >= 0.01 && exponent <= 3) exponent = 0;
  const [low, high] = [shiftDecimal(min, -exponent), shiftDecimal(max, -exponent)];
  const decimalsFor = (labels: number): number =>
    clamp(-Math.floor(Math.log10(tickStep(low, high, labels)) + 1e-9), 0, 20);
  // Long labels need more room.
  const wanted = decimalsFor(count) > 5 ? Math.max(count / 2, 2) : count;
  const values = roundValues(low, high, wanted);
  const decimals = decimalsFor(wanted);
  const factor = exponent === 0 ? '' : `×10${superscript(exponent)}`;
  return {
    title: titleOf(label, prefix === undefined ? `${factor} ${unit ?? ''}`.trim() : prefix + unit),
    ticks: values.map(
      (value: number): Tick => ({ value: shiftDecimal(value, exponent), label: typeset(value.toFixed(decimals)) }),
    ),
  };
}

function labelDecades({ label, unit }: AxisOptions, { min, max }: Extent, count: number): Labels {
  const decades = Math.log10(max) - Math.log10(min);
  const stride = Math.ceil(decades / (count + 2));
  const labelled = 3 * decades <= count + 2 ? [1, 2, 5] : [1];
  const hasPrefixes = [min, max].every(
    (end: number): boolean => prefixFor(engineeringExponent(end), unit) !== undefined,
  );
  const write = (value: number): string => {
    if (min >= 1e-3 && max < (hasPrefixes ? 1e3 : 1e5)) return String(value);
    const exponent = engineeringExponent(value);
    return hasPrefixes
      ? `${shiftDecimal(value, -exponent)}${prefixFor(exponent, unit)}`
      : typeset(value.toExponential());
  };

  const ticks: Tick[] = [];
  for (let decade = Math.floor(Math.log10(min)); decade <= Math.log10(max) + 1e-9; decade++) {
    if (decade % stride !== 0) continue;
    for (let digit = 1; digit < (decades <= count ? 10 : 2); digit++) {
      const value = Number(`${digit}e${decade}`);
      const isInside = value >= min * (1 - 1e-9) && value / (1 + 1e-9) <= max;
      if (isInside) ticks.push({ value, label: labelled.includes(digit) ? write(value) : '' });
    }
  }
  return { title: titleOf(label, unit), ticks };
}

function titleOf(label: string | undefined, unit: string | undefined): string {
  return label && unit ? `${label} (${unit})` : label || unit || '';
}
