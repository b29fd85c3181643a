// The "fmt " chunk of a WAV file, which says how the samples are stored.
import { formatError } from '../errors.js';
import { type FrameLayout, READERS, type ReadValue } from './frames.js';

/** How the samples of a WAV file are stored. */
export interface WavFormat {
  isFloat: boolean;
  littleEndian: boolean;
  channels: number;
  rate: number;
  bits: number;
  /** The bytes that `bits` need, and those that each sample takes up, which may be more. */
  sampleBytes: number;
  containerBytes: number;
  warnings: string[];
}

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const CODECS: Record<number, string> = { 2: 'ADPCM', 6: 'A-law', 7: 'µ-law', 17: 'ADPCM', 49: 'GSM', 85: 'MP3' };
const GUID_START = 24;
// What follows the codec's number in a subformat's GUID: the standard ending in both byte orders, that of Ambisonic
// B-format, and the zeros of a writer that leaves it out.
const GUID_ENDINGS = /^(?:0000(?:1000|0010)800000aa00389b71|(?:2107d311|072111d3)8644c8c1ca000000|0*)$/;

/** The format in the body of a "fmt " chunk. */
export function parseFormat(body: DataView, littleEndian: boolean): WavFormat {
  const word = (offset: number): number => body.getUint16(offset, littleEndian);
  const codec = word(0) === EXTENSIBLE && body.byteLength >= GUID_START + 2 ? subformatOf(body) : word(0);
  if (codec !== PCM && codec !== FLOAT) {
    throw formatError(`the WAV file holds ${CODECS[codec] ?? `format ${codec}`} data: convert it to PCM or float`);
  }
  const [channels, blockAlign, bits] = [word(2), word(12), word(14)];
  const [rate, byteRate] = [body.getUint32(4, littleEndian), body.getUint32(8, littleEndian)];
  const sampleBytes = Math.ceil(bits / 8);
  const isFloat = codec === FLOAT;
  if (readerOf(isFloat, sampleBytes) === undefined || channels === 0 || rate === 0)
    throw formatError(`the WAV file's header is damaged: it claims ${channels} channels of ${bits} bits at ${rate} Hz`);

  // Larger frames than the bits need are padded, if the bytes per second agree. Otherwise the bits decide, as in sox.
  const stated = blockAlign / channels;
  const isPadded = !isFloat && stated > sampleBytes && byteRate === rate * blockAlign && readerOf(false, stated);
  const containerBytes = isPadded ? stated : sampleBytes;
  const warnings =
    stated === containerBytes
      ? []
      : [
          `the header's block size of ${blockAlign} does not fit its channels and bits, and is taken to be ${channels * sampleBytes}`,
        ];
  return { isFloat, littleEndian, channels, rate, bits, sampleBytes, containerBytes, warnings };
}

/** Where `parts` channels from `channel` on lie. A padded sample fills the high bytes of its container, unless `isLow`. */
export function layoutOf(format: WavFormat, channel: number, parts: number, isLow: boolean): FrameLayout {
  const { isFloat, littleEndian, channels, sampleBytes, containerBytes } = format;
  const size = isLow ? sampleBytes : containerBytes;
  return {
    read: readerOf(isFloat, size) as ReadValue,
    littleEndian,
    valueBytes: containerBytes,
    frameBytes: channels * containerBytes,
    offset: channel * containerBytes + (littleEndian ? 0 : containerBytes - size),
    parts,
    zero: size === 1 ? 128 : 0,
    scale: isFloat ? 1 : 2 ** (1 - 8 * size),
  };
}

/** Whether padded samples fill the low bytes, as ALSA writes them: the highest byte is then 0, or repeats the sign. */
export function usesLowBytes({ littleEndian, containerBytes }: WavFormat, bytes: Uint8Array): boolean {
  const [lowest, highest] = littleEndian ? [0, containerBytes - 1] : [containerBytes - 1, 0];
  const bytesAt = (place: number): Uint8Array =>
    bytes.filter((_: number, at: number): boolean => at % containerBytes === place);
  const isPadding = (byte: number): boolean => byte === 0 || byte === 0xff;
  return bytesAt(highest).every(isPadding) && bytesAt(lowest).some((byte: number): boolean => byte !== 0);
}

function readerOf(isFloat: boolean, size: number): ReadValue | undefined {
  return READERS[`${isFloat ? 'f' : size === 1 ? 'u' : 'i'}${size}`];
}

// In a RIFX file the codec's number has 32 bits, big-endian. sox writes 16 of them, and leaves the rest little-endian.
function subformatOf(body: DataView): number {
  const guid = Array.from({ length: Math.min(body.byteLength - GUID_START, 16) }, (_: unknown, at: number): string =>
    body
      .getUint8(GUID_START + at)
      .toString(16)
      .padStart(2, '0'),
  ).join('');
  const [, little, big, bySox] = /^(?:(..)000000|000000(..)|00(..)0000)/.exec(guid.padEnd(8, '0')) ?? [];
  const codec = little ?? big ?? bySox;
  if (codec !== undefined && GUID_ENDINGS.test(guid.slice(8))) return Number.parseInt(codec, 16);
  throw formatError(`the WAV file's subformat, ${guid}, is not PCM or float: convert it to one of them`);
}
