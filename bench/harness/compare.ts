// Measures argand and a peer in alternating rounds, and prints a row for the pair.
import type { Timer } from './timers.js';

/** The timers of one row. */
export interface Pair {
  ours: Timer;
  theirs: Timer;
}

/** One row of a suite. */
export interface Comparison {
  work: string;
  peer: string;
  /** The least speed-up that is wanted. */
  target?: number;
  rounds?: number;
  /** Builds the inputs. It is not called for a row that the filter leaves out. */
  prepare(): Pair | Promise<Pair>;
}

const filter = new RegExp(process.argv[2] ?? '', 'i');

/** Whether the command line asks for the row with this text. */
export function isWanted(text: string): boolean {
  return filter.test(text);
}

/** Gives the speed-up, their best round's time over ours; `undefined` if the filter leaves the row out. */
export async function compare({ work, peer, target, rounds = 7, prepare }: Comparison): Promise<number | undefined> {
  if (!isWanted(`${work} ${peer}`)) return undefined;
  const { ours, theirs } = await prepare();
  let ourBest = Infinity;
  let theirBest = Infinity;
  for (let round = 0; round < rounds; round++) {
    ourBest = Math.min(ourBest, await ours());
    theirBest = Math.min(theirBest, await theirs());
  }
  const times = `argand ${formatSeconds(ourBest)}   ${peer.padEnd(14)} ${formatSeconds(theirBest)}`;
  printSpeedUp(`${work.padEnd(44)} ${times}`, theirBest / ourBest, target);
  return theirBest / ourBest;
}

/** Prints the geometric mean of the rows that ran. */
export function summarize(label: string, speedUps: (number | undefined)[], target?: number): void {
  const measured = speedUps.filter((speedUp: number | undefined): speedUp is number => speedUp !== undefined);
  if (measured.length < 2) return;
  const logSum = measured.reduce((sum: number, speedUp: number): number => sum + Math.log(speedUp), 0);
  printSpeedUp(`${label}: geometric mean of ${measured.length}`.padEnd(88), Math.exp(logSum / measured.length), target);
}

/** Prints a figure that is not a time, such as memory, beside the most that it may be. */
export function printFigure(label: string, value: number, unit: string, most: number): void {
  const verdict = `at most ${most}${value > most ? '  MISSED' : ''}`;
  console.log(`${label.padEnd(88)} ${value.toPrecision(3).padStart(7)} ${unit}  ${verdict}`);
}

function printSpeedUp(label: string, speedUp: number, target?: number): void {
  const verdict =
    target === undefined ? '' : `  target ${Number(target.toPrecision(3))}×${speedUp < target ? '  MISSED' : ''}`;
  console.log(`${label} ${speedUp.toFixed(2).padStart(7)}×${verdict}`);
}

function formatSeconds(seconds: number): string {
  const thousands = Math.min(3, Math.max(0, -Math.floor(Math.log10(seconds) / 3)));
  const figure = Number((seconds * 1000 ** thousands).toPrecision(3));
  return `${String(figure).padStart(6)} ${['s ', 'ms', 'µs', 'ns'][thousands]}`;
}
