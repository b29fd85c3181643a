// Binary samples that lie frame after frame, with one value for each channel in a frame.
import { describe, rangeError } from '../../common/errors.js';
import { formatError } from '../errors.js';
import type { GrowingArray } from '../growing-array.js';

/** Reads one value. */
export type ReadValue = (view: DataView, offset: number, littleEndian: boolean) => number;

/** Where the wanted values lie. */
export interface FrameLayout {
  read: ReadValue;
  littleEndian: boolean;
  valueBytes: number;
  frameBytes: number;
  /** Of the first wanted value within its frame, in bytes. */
  offset: number;
  /** How many neighbouring values to take from each frame, such as 2 for a complex sample. */
  parts: number;
  /** Each value becomes (value − zero)·scale. */
  zero: number;
  scale: number;
}

/** Readers by NumPy's names: a kind, and a size in bytes. */
export const READERS: Readonly<Record<string, ReadValue | undefined>> = {
  u1: (view: DataView, at: number): number => view.getUint8(at),
  i1: (view: DataView, at: number): number => view.getInt8(at),
  u2: (view: DataView, at: number, little: boolean): number => view.getUint16(at, little),
  i2: (view: DataView, at: number, little: boolean): number => view.getInt16(at, little),
  i3: (view: DataView, at: number, little: boolean): number =>
    little
      ? (view.getInt8(at + 2) << 16) | view.getUint16(at, true)
      : (view.getInt8(at) << 16) | view.getUint16(at + 1),
  u3: (view: DataView, at: number, little: boolean): number =>
    (view.getUint8(little ? at + 2 : at) << 16) | view.getUint16(little ? at : at + 1, little),
  u4: (view: DataView, at: number, little: boolean): number => view.getUint32(at, little),
  i4: (view: DataView, at: number, little: boolean): number => view.getInt32(at, little),
  i5: wideInteger(5),
  i6: wideInteger(6),
  i7: wideInteger(7),
  u8: (view: DataView, at: number, little: boolean): number => Number(view.getBigUint64(at, little)),
  i8: (view: DataView, at: number, little: boolean): number => Number(view.getBigInt64(at, little)),
  f2: (view: DataView, at: number, little: boolean): number => fromHalf(view.getUint16(at, little)),
  f4: (view: DataView, at: number, little: boolean): number => view.getFloat32(at, little),
  f8: (view: DataView, at: number, little: boolean): number => view.getFloat64(at, little),
};

/** Decodes and removes the first `count` frames of `bytes`. `before` frames came earlier, which an error tells. */
export function takeFrames(
  bytes: GrowingArray<Uint8Array>,
  count: number,
  layout: FrameLayout,
  samples: GrowingArray<Float64Array>,
  before: number,
): void {
  const { read, littleEndian, valueBytes, frameBytes, offset, parts, zero, scale } = layout;
  const view = viewOf(bytes.view());
  const values = samples.extend(count * parts);
  for (let part = 0; part < parts; part++) {
    let at = offset + part * valueBytes;
    for (let index = part; index < values.length; index += parts, at += frameBytes) {
      const value = read(view, at, littleEndian);
      if (!Number.isFinite(value)) throw formatError(`sample ${before + Math.floor(index / parts) + 1} is ${value}`);
      values[index] = (value - zero) * scale;
    }
  }
  bytes.drop(count * frameBytes);
}

/** The index of the channel that is asked for, which with `parts` = 2 has another after it. */
export function chooseChannel(column: string | number, channels: number, parts: number, noun: string): number {
  if (typeof column === 'number' && column + parts - 1 <= channels) return column - 1;
  const wanted = typeof column === 'number' ? column + parts - 1 : `named ${describe(column)}`;
  throw rangeError('ERR_ARGAND_RANGE', `there is no ${noun} ${wanted}: the file has ${channels}, numbered from 1`);
}

/** The first channel of a recording that is asked for, from 0, and how many are. `pairs` takes two as I and Q. */
export function chooseChannels(
  request: { column?: string | number; row?: number; everyChannel?: boolean },
  channels: number,
  pairs: boolean,
): [first: number, count: number] {
  if (request.row !== undefined)
    throw rangeError('ERR_ARGAND_RANGE', 'a recording has no rows: choose a channel with the column option');
  const count = request.everyChannel ? channels : pairs ? 2 : 1;
  return [chooseChannel(request.column ?? 1, channels, count, 'channel'), count];
}

/** A `DataView` of the same bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Some of the bytes, one to a character. */
export function latin1(bytes: Uint8Array, start: number, length: number): string {
  return Array.from(bytes.subarray(start, start + length), (byte: number): string => String.fromCharCode(byte)).join(
    '',
  );
}

function wideInteger(size: number): ReadValue {
  return (view: DataView, at: number, little: boolean): number => {
    let value = view.getInt8(little ? at + size - 1 : at);
    for (let byte = 1; byte < size; byte++) value = 256 * value + view.getUint8(at + (little ? size - 1 - byte : byte));
    return value;
  };
}

function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (fraction + 0x400) * 2 ** (exponent - 25));
}
