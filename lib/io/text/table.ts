// The rows of a table to samples.
import { formatError, truncatedError, unevenError } from '../errors.js';
import { describeColumn, describePassing, type Frame, type Request, type SignalInfo, timingOf } from '../format.js';
import type { GrowingArray } from '../growing-array.js';
import { isHashes, NumberReader, parseComplex } from './cells.js';
import { type Choice, chooseColumns } from './columns.js';
import { doubtsAbout } from './doubts.js';
import type { Column, Layout } from './layout.js';
import { notedRate, statedScale } from './names.js';
import { isBlank, isCommentRow, type Row, widthOf } from './rows.js';
import type { Fault } from './spacing.js';
import { type KeptTimes, type TimeColumn, timeColumnFor } from './times.js';

const VOTING_ROWS = 2000;
const VOTING_COLUMNS = 8;
const RATE_AGREEMENT = 0.01;
const BURST_AGREEMENT = 0.05;
const WATCHED_CONSTANTS = 8;
const EVEN_ROWS = 'To take the rows as evenly spaced, give the sampleRate option';

/** Reads the chosen columns of each row, and checks the rest only for their number. */
export class TableReader {
  readonly #options: Request;
  readonly #choice: Choice;
  readonly #numbers: NumberReader;
  readonly #warnings: string[] = [];
  readonly #notedRate: number | undefined;
  readonly #firstLine: number;
  readonly #leastWidth: number;
  readonly #width: number;
  readonly #keepsTimes: boolean;
  #time: TimeColumn | undefined;
  #kept: KeptTimes | undefined;
  #isUneven = false;
  /** The first line that is blank or all hashes below the start of the data, and whether data came after it. */
  #skipped: Row | undefined;
  #hasHole = false;
  /** Columns that were passed over as constant, each with its value, until one of them changes. */
  #constants: { column: Column; cell: string }[];

  constructor(layout: Layout, delimiter: string, options: Request) {
    this.#options = options;
    this.#keepsTimes = options.uneven === 'keep' && options.sampleRate === undefined;
    this.#choice = chooseColumns(layout, options);
    this.#firstLine = layout.data[0].line;
    this.#leastWidth = layout.leastWidth;
    this.#width = layout.columns.length;

    const { samples, time, passedOver } = this.#choice;
    if (samples[0].isComplex && !options.complex)
      throw formatError(`${describeColumn(samples[0])} is complex: read it with the complex option`);
    this.#constants = passedOver
      .flatMap(({ column, pattern }: Choice['passedOver'][number]): { column: Column; cell: string }[] =>
        pattern === 'constant' ? [{ column, cell: layout.data[0].cells[column.index] }] : [],
      )
      .slice(0, WATCHED_CONSTANTS);
    const numeric = layout.columns.filter(({ kind }: Column): boolean => kind === 'number');
    const voters = [...new Set([...samples.slice(0, VOTING_COLUMNS), ...numeric.slice(0, VOTING_COLUMNS)])];
    const cells = layout.data
      .slice(0, VOTING_ROWS)
      .flatMap(({ cells }: Row): string[] => voters.map(({ index }: Column): string => cells[index] ?? ''));
    this.#numbers = new NumberReader(cells, delimiter, options.decimal, this.#warnings);
    this.#notedRate = notedRate([...layout.headings, ...layout.data.slice(0, 3)], this.#numbers.mark);
    if (time) this.#time = timeColumnFor(time, layout.data[0], this.#numbers, options.dateOrder, this.#keepsTimes);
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
    if (isCut && this.#options.allowTruncated && line > this.#firstLine)
      throw truncatedError('its last row has no line end', line);

    for (const column of this.#choice.samples) {
      const cell = cells[column.index] ?? '';
      const value = this.#numbers.read(cell, line);
      const parts = column.isComplex ? (parseComplex(cell) ?? [value, 0]) : undefined;
      if (parts?.every(Number.isFinite)) samples.extend(2).set(parts);
      else if (Number.isFinite(value)) samples.push(value);
      else throw formatError(`the sample in ${describeColumn(column)} ${this.#numbers.explain(cell)}`, line);
    }
    if (cells.length < this.#leastWidth) throw formatError(this.#describeWidth(cells.length), line);
    if (cells.length > this.#width && widthOf(row) > this.#width)
      throw formatError(this.#describeWidth(widthOf(row)), line);
    if (this.#constants.length > 0) this.#watchConstants(row);
    try {
      this.#time?.add(row);
    } catch (error) {
      this.#giveUpOnTime(error as Error, EVEN_ROWS);
    }
  }

  /** Judges the spacing of the times. */
  finish(): void {
    if (this.#skipped && this.#hasHole && this.#time === undefined) {
      const fault = `line ${this.#skipped.line} is ${isBlank(this.#skipped) ? 'blank' : 'all hashes'}`;
      this.#warnings.push(`${fault}, and was skipped: check that no sample is missing there`);
    }
    let fault: Fault | undefined;
    try {
      fault = this.#time?.fault();
    } catch (error) {
      this.#giveUpOnTime(error as Error, EVEN_ROWS);
    }
    if (fault) this.#reportUneven(fault);
    if (this.#keepsTimes) this.#kept = this.#time?.kept();
    if (!this.#isUneven) this.#compareRates();
  }

  info(): SignalInfo {
    const { complex, sampleRate } = this.#options;
    const [{ index, name, unit }] = this.#choice.samples;
    return {
      format: 'text',
      complex: complex === true || this.#choice.isComplex,
      ...(sampleRate === undefined && this.#time ? this.#time.timing() : timingOf(sampleRate ?? this.#notedRate)),
      ...this.#kept,
      ...(this.#isUneven && { sampleRate: undefined }),
      column: index + 1,
      columns: this.#width,
      name: name || undefined,
      unit: unit?.replace(/^volts?$/i, 'V'),
      warnings: [...this.#warnings],
    };
  }

  frame(): Frame {
    const names = this.#choice.samples.flatMap(({ name, isComplex }: Column): string[] =>
      isComplex ? [`${name} re`.trim(), `${name} im`.trim()] : [name],
    );
    return { width: this.#options.complex === true ? 2 : names.length, names };
  }

  #watchConstants({ cells, line }: Row): void {
    for (const { column, cell } of this.#constants) {
      const now = cells[column.index] ?? '';
      if (now === cell || !(Math.abs(this.#numbers.read(now, line) - this.#numbers.read(cell, line)) > 0)) continue;
      this.#warnings.push(describePassing(column, `is constant until line ${line}`));
      this.#constants = [];
      return;
    }
  }

  #reportUneven({ isGrave, isIsolated, detail, line }: Fault): void {
    const error = unevenError(detail, line);
    if (!isGrave) {
      this.#warnings.push(error.message);
    } else if (!isIsolated && (this.#misfitOfNote() ?? Infinity) <= BURST_AGREEMENT) {
      // A device that samples evenly may send its samples in bursts, which are stamped as they arrive.
      this.#time = undefined;
      this.#warnings.push(`${error.message}. On average the times agree with the noted rate, which is used`);
    } else if (this.#keepsTimes) {
      this.#isUneven = true;
      const doubt = this.#doubtAboutTime();
      if (doubt) this.#warnings.push(`${error.message}. ${doubt}`);
    } else {
      // Where the step really varies, any one rate would put the peaks at wrong frequencies.
      this.#giveUpOnTime(error, isIsolated ? EVEN_ROWS : 'Resample the signal at even times first');
    }
  }

  /** The relative difference between the rate of the times and the one that is noted, if both count. */
  #misfitOfNote(): number | undefined {
    const { sampleRate, timeUnit } = this.#time?.timing() ?? {};
    const noted = this.#notedRate;
    if (!noted || !sampleRate || timeUnit !== 'second' || this.#options.sampleRate !== undefined) return undefined;
    return Math.abs(sampleRate / noted - 1);
  }

  #compareRates(): void {
    if ((this.#misfitOfNote() ?? 0) <= RATE_AGREEMENT) return;
    const [sampleRate = 0, noted] = [this.#time?.timing().sampleRate, this.#notedRate];
    const conflict = `the times give ${Number(sampleRate.toPrecision(7))} Hz, but a note says ${noted} Hz`;
    this.#warnings.push(`${conflict}. The times are used; the sampleRate option overrides them`);
  }

  // With a rate from the caller, the times are only checked.
  #giveUpOnTime(error: Error, advice: string): void {
    this.#time = undefined;
    if (this.#options.sampleRate !== undefined) {
      this.#warnings.push(error.message);
      return;
    }
    const doubt = this.#doubtAboutTime();
    if (!doubt || advice !== EVEN_ROWS) error.message += `. ${advice}`;
    if (doubt) error.message += `. ${doubt}`;
    throw error;
  }

  #doubtAboutTime(): string | undefined {
    const { time } = this.#choice;
    if (!time?.isGuessed || statedScale(time.columns[0])) return undefined;
    return `If ${describeColumn(time.columns[0])} is not the time, say so with the timeColumn option`;
  }

  #describeWidth(width: number): string {
    const expected = width > this.#width ? this.#width : this.#leastWidth;
    return `the row has ${width} field${width === 1 ? '' : 's'}, where the table has ${expected}`;
  }
}
