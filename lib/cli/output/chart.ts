// A small chart in characters.
import { clamp } from '../../common/arithmetic.js';
import { quantity } from '../../plot/internal.js';

/** How to draw a chart of levels. */
export interface BarOptions {
  /** Of the frequencies. */
  unit: string;
  isLogarithmic: boolean;
  /** Of the terminal, in characters. */
  width: number | undefined;
}

const BLOCKS = ' ▁▂▃▄▅▆▇█';
const EIGHTHS = BLOCKS.length - 1;
const ROWS = 8;
const GUTTER = 9;
const WIDEST = 80;
const NARROWEST = 40;
const DECIBELS_PER_ROW = [1, 2, 5, 10, 15];

/** Levels in decibels against ascending frequencies. Each column shows the highest level that it covers. */
export function drawBars(frequencies: Float64Array, levels: Float64Array, options: BarOptions): string[] {
  const { unit, isLogarithmic, width } = options;
  const first = isLogarithmic ? frequencies.findIndex((frequency: number): boolean => frequency > 0) : 0;
  if (first < 0 || frequencies.length - first < 2) return [];
  const columns = clamp(width || WIDEST, NARROWEST, WIDEST) - GUTTER - 2;
  const [low, high] = [frequencies[first], frequencies[frequencies.length - 1]];
  const frequencyAt = (share: number): number =>
    isLogarithmic ? low * (high / low) ** share : low + (high - low) * share;

  const nearestBin = (share: number): number =>
    first + Math.round(((frequencyAt(share) - low) / (high - low)) * (frequencies.length - 1 - first));
  const heights = Array.from({ length: columns }, (_: unknown, column: number): number => {
    const start = nearestBin(column / columns);
    const end = column === columns - 1 ? levels.length : Math.max(nearestBin((column + 1) / columns), start + 1);
    return levels.subarray(start, end).reduce((a: number, b: number): number => Math.max(a, b));
  });
  const highest = Math.max(...heights);
  if (highest === -Infinity) return ['There is no power at these frequencies.'];

  const span = highest - Math.min(...heights);
  const step = DECIBELS_PER_ROW.find((decibels: number): boolean => decibels * (ROWS - 1) >= span) ?? 20;
  const top = Math.ceil(highest / step) * step;
  const rows = Array.from({ length: ROWS }, (_: unknown, row: number): string => {
    const ceiling = top - row * step;
    const blockFor = (height: number): string =>
      BLOCKS[clamp(Math.ceil(EIGHTHS * (1 + (height - ceiling) / step)), 0, EIGHTHS)];
    const label = row % 2 === 0 ? `${ceiling} dB ┐` : '│';
    return `${label.padStart(GUTTER + 1)}${heights.map(blockFor).join('')}`.trimEnd();
  });
  const write = (share: number): string =>
    quantity(frequencyAt(share), unit === 'Hz' || share === 1 ? unit : undefined, 3);
  return [...rows, ...drawAxis(columns, write(0), write(0.5), write(1))];
}

function drawAxis(columns: number, left: string, middle: string, right: string): string[] {
  const half = Math.floor(columns / 2);
  const hasRoom = middle.length + 2 * right.length + 2 < columns;
  const start = hasRoom ? left.padEnd(half - Math.floor(middle.length / 2)) + middle : left;
  return [
    `${' '.repeat(GUTTER)}└${'┬'.padEnd(half, '─')}${'┬'.padEnd(columns - half - 1, '─')}┬`,
    `${' '.repeat(GUTTER + 1)}${start} ${right.padStart(columns - start.length - 1)}`,
  ];
}
