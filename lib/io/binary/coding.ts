// The ways in which a recording stores one value, and their names.
import { type FrameLayout, READERS, type ReadValue } from './frames.js';
import { expandALaw, expandMuLaw } from './g711.js';

type Linear = 'u8' | 's8' | `${'u16' | 's16' | 'u24' | 's24' | 'u32' | 's32' | 'f32' | 'f64'}${'le' | 'be' | ''}`;

/** Unsigned, signed or float, the bits, and the byte order, as ffmpeg names them. A `c` in front means I/Q pairs. */
export type RawFormat = Linear | `c${Linear}` | 'mulaw' | 'alaw';

/** How one value is stored. */
export interface Coding {
  kind: 'unsigned' | 'signed' | 'float' | 'mulaw' | 'alaw';
  bytes: number;
  littleEndian: boolean;
}

const KINDS: Record<string, Coding['kind']> = { u: 'unsigned', s: 'signed', i: 'signed', f: 'float' };

/** What a {@link RawFormat} or a SigMF type such as `ci16_le` stands for. The default order is little-endian. */
export function parseCoding(name: string): { coding: Coding; isComplex: boolean } | undefined {
  if (name === 'mulaw' || name === 'alaw')
    return { coding: { kind: name, bytes: 1, littleEndian: true }, isComplex: false };
  const [, domain, type, order] = /^([cr]?)([usi](?:8|16|24|32)|f32|f64)(?:_?([lb]e))?$/.exec(name) ?? [];
  if (type === undefined) return undefined;
  const coding = { kind: KINDS[type[0]], bytes: Number(type.slice(1)) / 8, littleEndian: order !== 'be' };
  return { coding, isComplex: domain === 'c' };
}

/** The reader of a coding, if there is one for its size. */
export function readerOf({ kind, bytes }: Coding): ReadValue | undefined {
  if (kind === 'mulaw' || kind === 'alaw') return bytes !== 1 ? undefined : kind === 'mulaw' ? readMuLaw : readALaw;
  return READERS[`${kind === 'signed' ? 'i' : kind[0]}${bytes}`];
}

/** How to read values so that full scale is from −1 to 1. */
export function scalingOf(coding: Coding): Pick<FrameLayout, 'read' | 'littleEndian' | 'zero' | 'scale'> {
  const { kind, bytes, littleEndian } = coding;
  const half = kind === 'float' ? 1 : kind === 'mulaw' || kind === 'alaw' ? 2 ** 15 : 2 ** (8 * bytes - 1);
  return { read: readerOf(coding) as ReadValue, littleEndian, zero: kind === 'unsigned' ? half : 0, scale: 1 / half };
}

function readMuLaw(view: DataView, at: number): number {
  return expandMuLaw(view.getUint8(at));
}

function readALaw(view: DataView, at: number): number {
  return expandALaw(view.getUint8(at));
}
