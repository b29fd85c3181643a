import { requireChoice, requireInteger, requireOptions, requirePositive, requireString } from '../common/checks.js';
import { outOfRange, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { parseCoding, type RawFormat } from './binary/coding.js';
import { MAX_CHANNELS } from './limits.js';

/** What to read from a file. Columns and channels count from 1. */
export interface ReadOptions {
  /** The column, by name or number, or the channel. The default is the first that is no clock, counter or constant. */
  column?: string | number;
  /** The row to read in place of a column, from a `.npy` matrix or a table that has a signal in each row. */
  row?: number;
  /** Reads the whole samples of a file that is cut short, with a warning in place of the error. */
  allowTruncated?: boolean;
  /**
   * With `true`, `column` and the next are real and imaginary parts; in a file of one column the two alternate.
   * With `'auto'`, the samples are complex where the file says so: by its NumPy type, by numbers like 1+2j, or
   * by columns named re and im.
   */
  complex?: boolean | 'auto';
  /** In hertz. It overrides the file's rate, and makes uneven times a warning instead of an error. */
  sampleRate?: number;
  /** The type of the samples in a file with no header, such as `'s16le'`, or `'cu8'` for I/Q pairs. */
  raw?: RawFormat;
  /** How many channels a `raw` file interleaves. The default is 1. */
  channels?: number;
  /** With `'keep'`, uneven times are no error, and the info has the `times` of any file with a column of them. */
  uneven?: 'error' | 'keep';
  /** The column of times or dates, or `false` for none. By default it is found by its name or its contents. */
  timeColumn?: string | number | false;
  /** The character between fields, where `' '` means any run of blanks. By default it is detected. */
  delimiter?: string;
  /** The decimal mark. By default it is detected. */
  decimal?: '.' | ',';
  /** Whether 01/02/2024 starts with the day or the month. By default the spacing of the dates decides. */
  dateOrder?: 'dmy' | 'mdy';
  /** Any name that `TextDecoder` knows. By default UTF-8 and UTF-16 are detected, and the rest is Windows-1252. */
  encoding?: string;
  /** How many lines at the top to ignore. Titles and comments need no skipping. */
  skipLines?: number;
}

/** A checked copy of the options. */
export function checkReadOptions(given: ReadOptions): ReadOptions {
  checkOptionNames('The signal reader', given, [
    'column',
    'row',
    'allowTruncated',
    'complex',
    'sampleRate',
    'raw',
    'channels',
    'uneven',
    'timeColumn',
    'delimiter',
    'decimal',
    'dateOrder',
    'encoding',
    'skipLines',
  ]);
  const options = { ...requireOptions(given) };
  const { column, complex, sampleRate, timeColumn, delimiter, decimal, dateOrder, encoding, skipLines } = options;
  const { row, allowTruncated, uneven, raw, channels } = options;
  if (column !== undefined && typeof column !== 'string') requireInteger('column', column, 1);
  if (row !== undefined) requireInteger('row', row, 1);
  if (row !== undefined && column !== undefined) throw outOfRange('row', 'left out when a column is given', row);
  if (allowTruncated !== undefined && typeof allowTruncated !== 'boolean')
    throw wrongType('allowTruncated', 'a boolean', allowTruncated);
  if (complex !== undefined && typeof complex !== 'boolean') requireChoice('complex', complex, ['auto']);
  if (sampleRate !== undefined) requirePositive('sampleRate', sampleRate);
  if (raw !== undefined && parseCoding(requireString('raw', raw)) === undefined)
    throw outOfRange('raw', 'a type such as u8, s16le, s24be, f32le or mulaw, or cu8 or cf32le for I/Q', raw);
  if (raw !== undefined && channels !== undefined) requireInteger('channels', channels, 1, MAX_CHANNELS);
  if (uneven !== undefined) requireChoice('uneven', uneven, ['error', 'keep']);
  if (timeColumn !== undefined && timeColumn !== false && typeof timeColumn !== 'string') {
    requireInteger('timeColumn', timeColumn, 1);
  }
  if (delimiter !== undefined && !/^[^\d"\r\n.+-]$/.test(requireString('delimiter', delimiter))) {
    throw outOfRange('delimiter', 'one character that is no quote, line end or part of a number', delimiter);
  }
  if (decimal !== undefined) requireChoice('decimal', decimal, ['.', ',']);
  if (dateOrder !== undefined) requireChoice('dateOrder', dateOrder, ['dmy', 'mdy']);
  if (encoding !== undefined) requireEncoding(requireString('encoding', encoding));
  if (skipLines !== undefined) requireInteger('skipLines', skipLines, 0);
  const ofText = { timeColumn, uneven, delimiter, decimal, dateOrder, encoding, skipLines };
  const checked = { column, row, allowTruncated, complex, sampleRate, ...ofText, raw, channels };
  return Object.fromEntries(
    Object.entries(checked).filter(([, value]: [string, unknown]): boolean => value !== undefined),
  );
}

function requireEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw outOfRange('encoding', 'the name of an encoding, such as "windows-1251" or "shift_jis"', encoding);
  }
}
