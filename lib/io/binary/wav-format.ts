// The "fmt " chunk of a WAV file, which says how the samples are stored.
import { foreignError, formatError } from '../errors.js';
import { type Coding, readerOf, scalingOf } from './coding.js';
import type { FrameLayout } from './frames.js';

/** How the samples of a WAV file are stored. */
export interface WavFormat {
  /** Its size is what `bits` need. */
  coding: Coding;
  channels: number;
  channelMask: number;
  rate: number;
  bits: number;
  /** The bytes that each sample takes up, which may be more than it needs. */
  containerBytes: number;
  warnings: string[];
}

/** The number of each codec. WAV's integers are unsigned in one byte, and signed in more. */
export const CODEC_NUMBERS = { signed: 1, unsigned: 1, float: 3, alaw: 6, mulaw: 7 } as const;
/** Stands for the codec in a header that names it by a GUID. */
export const EXTENSIBLE = 0xfffe;

const CODECS: Record<number, string> = { 2: 'ADPCM', 17: 'ADPCM', 49: 'GSM', 85: 'MP3' };
const MASK_START = 20;
const GUID_START = 24;
// What follows the codec's number in a subformat's GUID: the standard ending in both byte orders, that of Ambisonic
// B-format, and the zeros of a writer that leaves it out.
const GUID_ENDINGS = /^(?:0000(?:1000|0010)800000aa00389b71|(?:2107d311|072111d3)8644c8c1ca000000|0*)$/;

/** The format in the body of a "fmt " chunk. */
export function parseFormat(body: DataView, littleEndian: boolean): WavFormat {
  const word = (offset: number): number => body.getUint16(offset, littleEndian);
  const isExtensible = word(0) === EXTENSIBLE && body.byteLength >= GUID_START + 2;
  const codec = isExtensible ? subformatOf(body) : word(0);
  const kind = (['signed', 'float', 'alaw', 'mulaw'] as const).find(
    (name: Coding['kind']): boolean => CODEC_NUMBERS[name] === codec,
  );
  if (kind === undefined) throw foreignError(`a WAV file of ${CODECS[codec] ?? `format ${codec}`} data`);
  const channelMask = isExtensible ? body.getUint32(MASK_START, littleEndian) : 0;
  const [channels, blockAlign, bits] = [word(2), word(12), word(14)];
  const [rate, byteRate] = [body.getUint32(4, littleEndian), body.getUint32(8, littleEndian)];
  const sampleBytes = Math.ceil(bits / 8);
  const coding = resized({ kind, bytes: sampleBytes, littleEndian }, sampleBytes);
  if (readerOf(coding) === undefined || channels === 0 || rate === 0)
    throw formatError(`the WAV file's header is damaged: it claims ${channels} channels of ${bits} bits at ${rate} Hz`);

  // Larger frames than the bits need are padded, if the bytes per second agree. Otherwise the bits decide, as in sox.
  const stated = blockAlign / channels;
  const isPadded =
    kind === 'signed' && stated > sampleBytes && byteRate === rate * blockAlign && readerOf(resized(coding, stated));
  const containerBytes = isPadded ? stated : sampleBytes;
  const warnings =
    stated === containerBytes
      ? []
      : [
          `the header's block size of ${blockAlign} does not fit its channels and bits, and is taken to be ${channels * sampleBytes}`,
        ];
  return { coding, channels, channelMask, rate, bits, containerBytes, warnings };
}

/** Where `parts` channels from `channel` on lie. A padded sample fills the high bytes of its container, unless `isLow`. */
export function layoutOf(format: WavFormat, channel: number, parts: number, isLow: boolean): FrameLayout {
  const { coding, channels, containerBytes } = format;
  const size = isLow ? coding.bytes : containerBytes;
  return {
    ...scalingOf(resized(coding, size)),
    valueBytes: containerBytes,
    frameBytes: channels * containerBytes,
    offset: channel * containerBytes + (coding.littleEndian ? 0 : containerBytes - size),
    parts,
  };
}

/** Whether padded samples fill the low bytes, as ALSA writes them: the highest byte is then 0, or repeats the sign. */
export function usesLowBytes({ coding, containerBytes }: WavFormat, bytes: Uint8Array): boolean {
  const [lowest, highest] = coding.littleEndian ? [0, containerBytes - 1] : [containerBytes - 1, 0];
  const bytesAt = (place: number): Uint8Array =>
    bytes.filter((_: number, at: number): boolean => at % containerBytes === place);
  const isPadding = (byte: number): boolean => byte === 0 || byte === 0xff;
  return bytesAt(highest).every(isPadding) && bytesAt(lowest).some((byte: number): boolean => byte !== 0);
}

/** The coding that a WAV file has for such samples in so many `bytes`. */
export function resized({ kind, littleEndian }: Coding, bytes: number): Coding {
  const isInteger = kind === 'signed' || kind === 'unsigned';
  return { kind: !isInteger ? kind : bytes === 1 ? 'unsigned' : 'signed', bytes, littleEndian };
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
