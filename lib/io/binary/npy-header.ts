// The header of a .npy file: a Python dictionary that gives the array's type and shape.
import { describe } from '../../common/errors.js';
import { formatError } from '../errors.js';
import { READERS, type ReadValue } from './frames.js';

/** A vector or a matrix, as it lies in memory. */
export interface NpyHeader {
  read: ReadValue;
  littleEndian: boolean;
  isComplex: boolean;
  itemBytes: number;
  rows: number;
  columns: number;
  isColumnMajor: boolean;
}

// The other names that numpy.dtype takes for each kind and size. C's long has 64 bits, as it does off Windows.
const ALIASES: Record<string, string> = {
  u1: '? b1 bool bool_ B ubyte',
  i1: 'b byte',
  u2: 'H ushort',
  i2: 'h short',
  u4: 'I uintc',
  i4: 'i intc',
  u8: 'L Q N P uint ulong ulonglong uintp',
  i8: 'l q n p int int_ long longlong intp',
  f2: 'e half',
  f4: 'f single',
  f8: 'd float float_ double',
  c8: 'F csingle',
  c16: 'D complex complex_ cdouble',
};

/** What the text of a header says. */
export function parseHeader(text: string): NpyHeader {
  const entry = (key: string, value: string): string | undefined =>
    new RegExp(`['"]${key}['"]\\s*:\\s*${value}`).exec(text)?.[1];
  const type = entry('descr', `['"]?([^'"]*)`);
  const order = entry('fortran_order', '(True|False)');
  const shape = entry('shape', '\\(([\\d\\s,L]*)\\)')?.replace(/[\sL]/g, '');
  if (type === undefined || order === undefined || shape === undefined) throw formatError('the .npy header is damaged');

  const [, kind, size] = /^([iufc])(1|2|4|8|16)$/.exec(codeOf(type.replace(/^[<>|=]/, ''))) ?? [];
  const itemBytes = Number(size);
  const read = READERS[kind === 'c' ? `f${itemBytes / 2}` : `${kind}${itemBytes}`];
  if (read === undefined) {
    const name = type.startsWith('[') ? 'records' : `items of type ${describe(type)}`;
    throw formatError(
      `the array holds ${name}: save it as integers, floats or complex numbers of up to 64 bits a part`,
    );
  }

  const sides = (shape.match(/\d+/g) ?? []).map(Number).filter((side: number): boolean => side !== 1);
  if (sides.length > 2) throw formatError(`the array has shape (${shape}), but must be a vector or a matrix`);
  const [rows = 1, columns = 1] = sides;
  const layout = { rows, columns, isColumnMajor: order === 'True' };
  return { read, littleEndian: !type.startsWith('>'), isComplex: kind === 'c', itemBytes, ...layout };
}

/** A type's kind and size in bytes, such as `f8` for `float64`, `double` or `d`. */
function codeOf(name: string): string {
  const [, kind, bits] = /^(?=(.))(?:u?int|float|complex)(\d+)$/.exec(name) ?? [];
  if (kind !== undefined) return `${kind}${Number(bits) / 8}`;
  return Object.keys(ALIASES).find((code: string): boolean => ALIASES[code].split(' ').includes(name)) ?? name;
}
