// The rows of a table to samples.
import { formatError, truncatedError, unevenError } from '../errors.js';
import { type SignalInfo, timingOf } from '../format.js';
import type { GrowingArray } from '../growing-array.js';
import type { ReadOptions } from '../options.js';
import { isHashes, NumberReader } from './cells.js';
import { type Choice, chooseColumns, describeColumn } from './columns.js';
import { doubtsAbout } from './doubts.js';
import type { Column, Layout } from './layout.js';
import { notedRate } from './names.js';
import { isBlank, isCommentRow, type Row, widthOf } from './rows.js';
import { type TimeColumn, timeColumnFor } from './times.js';

const VOTING_ROWS = 2000;
const VOTING_COLUMNS = 8;
const RATE_AGREEMENT = 0.01;

/** Reads the chosen columns of each row, and checks the rest only for their number. */
export class TableReader {
  readonly #options: ReadOptions;
  readonly #choice: Choice;
  readonly #numbers: NumberReader;
  readonly #warnings: string[] = [];
  readonly #notedRate: number | undefined;
  readonly #firstLine: number;
  readonly #leastWidth: number;
  readonly #width: number;
  #time: TimeColumn | undefined;
  /** The first line that is blank or all hashes below the start of the data, and whether data came after it. */
  #skipped: Row | undefined;
  #hasHole = false;

  constructor(layout: Layout, delimiter: string, options: ReadOptions) {
    this.#options = options;
    this.#choice = chooseColumns(layout, options);
    this.#firstLine = layout.data[0].line;
    this.#leastWidth = layout.leastWidth;
    this.#width = layout.columns.length;

    const { samples, time } = this.#choice;
    const numeric = layout.columns.filter(({ kind }: Column): boolean => kind === 'number');
    const voters = [...new Set([...samples, ...numeric.slice(0, VOTING_COLUMNS)])];
    const cells = layout.data
      .slice(0, VOTING_ROWS)
      .flatMap(({ cells }: Row): string[] => voters.map(({ index }: Column): string => cells[index] ?? ''));
    this.#numbers = new NumberReader(cells, delimiter, options.decimal, this.#warnings);
    this.#notedRate = notedRate([...layout.headings, ...layout.data.slice(0, 3)], this.#numbers.mark);
    if (time.length > 0) this.#time = timeColumnFor(time, layout.data[0], this.#numbers, options.dateOrder);
    this.#warnings.push(...doubtsAbout(layout, this.#choice, options));
  }

  /** Reads one row. `isCut` says that the file ends within it, with no line end. */
  add(row: Row, samples: GrowingArray<Float64Array>, isCut: boolean): void {
    const { cells, line } = row;
    if (line < this.#firstLine) return;
    // Most rows start with a digit or a sign, and so are neither blank nor a comment.
    const start = cells[0].charCodeAt(0);
    if (!(start >= 48 && start <= 57) && start !== 45) {
      const isEmpty = isBlank(row);
      if (isEmpty || isCommentRow(row)) {
        if (isEmpty || (isHashes(cells[0]) && widthOf(row) === 1)) this.#skipped ??= row;
        return;
      }
    }
    this.#hasHole = this.#skipped !== undefined;
    if (isCut && cells.length < this.#leastWidth) throw truncatedError(this.#describeWidth(cells.length), line);

    for (const column of this.#choice.samples) {
      const cell = cells[column.index] ?? '';
      const value = this.#numbers.read(cell, line);
      if (Number.isFinite(value)) samples.push(value);
      else throw formatError(`the sample in ${describeColumn(column)} ${this.#numbers.explain(cell)}`, line);
    }
    if (cells.length < this.#leastWidth) throw formatError(this.#describeWidth(cells.length), line);
    if (cells.length > this.#width && widthOf(row) > this.#width)
      throw formatError(this.#describeWidth(widthOf(row)), line);
    try {
      this.#time?.add(row);
    } catch (error) {
      this.#giveUpOnTime(error as Error);
    }
  }

  /** Judges the spacing of the times. */
  finish(): void {
    if (this.#skipped && this.#hasHole && this.#time === undefined) {
      const fault = `line ${this.#skipped.line} is ${isBlank(this.#skipped) ? 'blank' : 'all hashes'}`;
      this.#warnings.push(`${fault}, and was skipped: check that no sample is missing there`);
    }
    try {
      const fault = this.#time?.fault();
      if (fault?.isGrave) throw unevenError(fault.detail, fault.line);
      if (fault) this.#warnings.push(unevenError(fault.detail, fault.line).message);
    } catch (error) {
      this.#giveUpOnTime(error as Error);
    }
    this.#compareRates();
  }

  info(): SignalInfo {
    const { complex, sampleRate } = this.#options;
    const [{ index, name, unit }, imaginary] = this.#choice.samples;
    return {
      format: 'text',
      complex: complex === true || imaginary !== undefined,
      ...(sampleRate === undefined && this.#time ? this.#time.timing() : timingOf(sampleRate ?? this.#notedRate)),
      column: index + 1,
      columns: this.#width,
      name: name || undefined,
      unit: unit?.replace(/^volts?$/i, 'V'),
      warnings: [...this.#warnings],
    };
  }

  #compareRates(): void {
    const { sampleRate, timeUnit } = this.#time?.timing() ?? {};
    const noted = this.#notedRate;
    if (!noted || !sampleRate || timeUnit !== 'second' || this.#options.sampleRate !== undefined) return;
    if (Math.abs(sampleRate / noted - 1) <= RATE_AGREEMENT) return;
    const conflict = `the times give ${Number(sampleRate.toPrecision(7))} Hz, but a note says ${noted} Hz`;
    this.#warnings.push(`${conflict}. The times are used; the sampleRate option overrides them`);
  }

  // With a rate from the caller, the times are only checked.
  #giveUpOnTime(error: Error): void {
    this.#time = undefined;
    if (this.#options.sampleRate !== undefined) {
      this.#warnings.push(error.message);
      return;
    }
    const [column] = this.#choice.time;
    error.message += this.#choice.isTimeGuessed
      ? `. If ${describeColumn(column)} is not the time, say so with the timeColumn option`
      : '. To take the rows as evenly spaced, give the sampleRate option';
    throw error;
  }

  #describeWidth(width: number): string {
    const expected = width > this.#width ? this.#width : this.#leastWidth;
    return `the row has ${width} field${width === 1 ? '' : 's'}, where the table has ${expected}`;
  }
}
