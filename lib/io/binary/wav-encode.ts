// Writes the header and the samples of a WAV file.
import { allocate } from '../../common/arrays.js';
import { requireInteger, requireWithinLimit } from '../../common/checks.js';
import { type Coding, scalingOf } from './coding.js';
import { bytesOf, word } from './encode.js';
import { viewOf } from './frames.js';
import { compressALaw, compressMuLaw } from './g711.js';
import { CODEC_NUMBERS, EXTENSIBLE } from './wav-format.js';

/** What the header of a WAV file says. */
export interface WavShape {
  coding: Coding;
  width: number;
  sampleRate?: number;
  channelMask?: number;
  /** Leaves room to become RF64 (EBU Tech 3306), which has sizes of 64 bits. */
  mayGrow?: boolean;
}

const UNKNOWN_SIZE = 0xffffffff;
const LONG_SIZES_BYTES = 28;
const GUID_ENDING = '\0\0\0\0\x10\0\x80\0\0\xaa\0\x38\x9b\x71';

/** All that comes before the samples. Its size does not depend on `frames`, which a stream does not know at first. */
export function wavHeader(shape: WavShape, frames: number | undefined): Uint8Array {
  const { coding, width, sampleRate, channelMask = 0, mayGrow } = shape;
  const frameBytes = requireWithinLimit('the bytes in a frame of a WAV file', width * coding.bytes, 0xffff);
  const rate = requireInteger('sampleRate', sampleRate, 1, Math.floor(0xffffffff / frameBytes));
  const [codec, bits] = [CODEC_NUMBERS[coding.kind], word(8 * coding.bytes, 2)];
  const isPcm = codec === CODEC_NUMBERS.signed;
  const common = word(width, 2) + word(rate, 4) + word(rate * frameBytes, 4) + word(frameBytes, 2) + bits;
  const format =
    width > 2
      ? [word(EXTENSIBLE, 2), common, word(22, 2), bits, word(channelMask, 4), word(codec, 2), GUID_ENDING].join('')
      : word(codec, 2) + common + (isPcm ? '' : word(0, 2));
  const count = isPcm ? '' : chunk('fact', word(Math.min(frames ?? Infinity, UNKNOWN_SIZE), 4));
  const described = chunk('fmt ', format) + count;

  const room = mayGrow ? chunk('JUNK', '\0'.repeat(LONG_SIZES_BYTES)) : '';
  const size = (frames ?? 0) * frameBytes;
  const total = 'WAVE'.length + room.length + described.length + 8 + size + (size % 2);
  const isLong = total >= UNKNOWN_SIZE;
  const sizes = isLong ? chunk('ds64', word(total, 8) + word(size, 8) + word(frames ?? 0, 8) + word(0, 4)) : room;
  const short = (value: number): string => word(isLong || frames === undefined ? UNKNOWN_SIZE : value, 4);
  return bytesOf(`${isLong ? 'RF64' : 'RIFF'}${short(total)}WAVE${sizes}${described}data${short(size)}`);
}

/** Finite values as little-endian samples. Integers are rounded to the nearest, with no dither, and clipped. */
export function encodeSamples(values: Float64Array, coding: Coding): Uint8Array {
  const { kind, bytes: size } = coding;
  const bytes = allocate(Uint8Array, size * values.length);
  const view = viewOf(bytes);
  const { zero, scale } = scalingOf(coding);
  const half = 1 / scale;
  for (let index = 0, at = 0; index < values.length; index++, at += size) {
    if (kind === 'float') {
      if (size === 4) view.setFloat32(at, values[index], true);
      else view.setFloat64(at, values[index], true);
      continue;
    }
    const level = Math.max(Math.min(Math.floor(values[index] * half + 0.5), half - 1), -half);
    if (size === 2) view.setInt16(at, level, true);
    else if (size === 1)
      bytes[at] = kind === 'mulaw' ? compressMuLaw(level) : kind === 'alaw' ? compressALaw(level) : level + zero;
    else if (size === 4) view.setInt32(at, level, true);
    else for (let byte = 0; byte < size; byte++) bytes[at + byte] = level >> (8 * byte);
  }
  return bytes;
}

function chunk(id: string, body: string): string {
  return id + word(body.length, 4) + body;
}
