// WAV: a RIFF container, its big-endian twin RIFX, or RF64 for more than 4 GB.
import { describe } from '../../common/errors.js';
import { formatError, truncatedError } from '../errors.js';
import { type FormatReader, type SignalInfo, timingOf } from '../format.js';
import { GrowingArray } from '../growing-array.js';
import { MAX_HEADER_BYTES } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { chooseChannel, type FrameLayout, latin1, READERS, takeFrames, viewOf } from './frames.js';

const FILE_HEADER = 12;
const CHUNK_HEADER = 8;
const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const CODECS: Record<number, string> = { 2: 'ADPCM', 6: 'A-law', 7: 'µ-law', 17: 'ADPCM', 49: 'GSM', 85: 'MP3' };
// What writers put for a length that they cannot go back to fill in. Some round it down to whole frames.
const UNKNOWN_SIZES = [0, 0x7ffff000, 0x7fffffff, 0x80000000, 0xffffffff];

/** Reads one channel, or a pair. Integer samples are scaled to lie from −1 to 1. */
export class WavReader implements FormatReader {
  readonly #options: ReadOptions;
  readonly #bytes = new GrowingArray<Uint8Array>(Uint8Array);
  #littleEndian = true;
  #received = 0;
  /** The file's size, as its header states it. */
  #statedSize: number | undefined;
  #toSkip = 0;
  #longDataSize: number | undefined;
  #layout: FrameLayout | undefined;
  #info: SignalInfo | undefined;
  /** Set where the samples start. It is infinite if they run to the end of the file. */
  #expectedFrames: number | undefined;
  #frames = 0;
  /** Where the file should end. */
  #end = Infinity;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    this.#received += bytes.length;
    if (this.#frames === this.#expectedFrames) return;
    this.#bytes.append(bytes);
    while (this.#expectedFrames === undefined) {
      if (!this.#readHeader()) return;
    }
    const layout = this.#layout as FrameLayout;
    // With no length to go by, the last byte may prove to be padding.
    const available = this.#bytes.length - (this.#expectedFrames === Infinity && layout.frameBytes === 1 ? 1 : 0);
    const count = Math.min(Math.max(Math.floor(available / layout.frameBytes), 0), this.#expectedFrames - this.#frames);
    takeFrames(this.#bytes, count, layout, samples, this.#frames);
    this.#frames += count;
  }

  finish(samples: GrowingArray<Float64Array>): void {
    const expected = this.#expectedFrames;
    if (expected === undefined) throw truncatedError('it ends before its samples start');
    if (expected === Infinity) {
      const layout = this.#layout as FrameLayout;
      const rest = this.#bytes.view();
      const isPadding = rest.length === 1 && rest[0] === 0 && (this.#frames * layout.frameBytes) % 2 === 1;
      if (rest.length === 0 || isPadding) return;
      if (rest.length < layout.frameBytes) throw truncatedError(`it ends inside sample ${this.#frames + 1}`);
      takeFrames(this.#bytes, 1, layout, samples, this.#frames);
    } else if (this.#frames < expected) {
      throw truncatedError(`its header promises ${expected} samples, but it holds ${this.#frames}`);
    } else if (this.#received > this.#end + 1) {
      this.#info?.warnings.push(`${this.#received - this.#end} bytes beyond the length in the header were ignored`);
    }
  }

  info(): SignalInfo | undefined {
    return this.#info;
  }

  /** Reads the file's header or one chunk's, and tells whether there were bytes enough. */
  #readHeader(): boolean {
    this.#toSkip -= this.#bytes.drop(this.#toSkip);
    const bytes = this.#bytes.view();
    if (bytes.length < (this.#statedSize === undefined ? FILE_HEADER : CHUNK_HEADER)) return false;
    const id = latin1(bytes, 0, 4);
    if (id === 'RIFX' && this.#statedSize === undefined) this.#littleEndian = false;
    const size = viewOf(bytes).getUint32(4, this.#littleEndian);

    if (this.#statedSize === undefined) {
      const form = latin1(bytes, 8, 4);
      if (form !== 'WAVE') throw formatError(`this is a RIFF file of type ${describe(form)}, not a WAV file`);
      this.#statedSize = size + CHUNK_HEADER;
      this.#bytes.drop(FILE_HEADER);
    } else if (id === 'data') {
      this.#bytes.drop(CHUNK_HEADER);
      this.#startSamples(size, this.#statedSize - (this.#received - this.#bytes.length));
    } else {
      if (id === 'fmt ' || id === 'ds64') {
        if (size < 16 || size > MAX_HEADER_BYTES) throw formatError(`the WAV file's "${id}" chunk has ${size} bytes`);
        if (bytes.length < CHUNK_HEADER + size) return false;
        const body = viewOf(bytes.subarray(CHUNK_HEADER, CHUNK_HEADER + size));
        if (id === 'fmt ') this.#readFormat(body);
        else this.#longDataSize = Number(body.getBigUint64(8, true));
      } else if (!/^[ -~]{4}$/.test(id)) {
        throw formatError(`the WAV file is damaged: ${describe(id)} stands where a chunk should start`);
      }
      this.#toSkip = CHUNK_HEADER + size + (size % 2);
    }
    return true;
  }

  #readFormat(body: DataView): void {
    const littleEndian = this.#littleEndian;
    const word = (offset: number): number => body.getUint16(offset, littleEndian);
    const codec = word(0) === EXTENSIBLE && body.byteLength >= 26 ? word(24) : word(0);
    if (codec !== PCM && codec !== FLOAT) {
      throw formatError(`the WAV file holds ${CODECS[codec] ?? `format ${codec}`} data: convert it to PCM or float`);
    }
    const [channels, frameBytes, bits] = [word(2), word(12), word(14)];
    const rate = body.getUint32(4, littleEndian);
    // Samples with fewer bits than their container lie in its high bits, so only the container matters.
    const valueBytes = frameBytes / channels;
    const read = READERS[`${codec === FLOAT ? 'f' : valueBytes === 1 ? 'u' : 'i'}${valueBytes}`];
    if (read === undefined || Math.ceil(bits / 8) !== valueBytes || rate === 0) {
      const claim = `${channels} channels of ${bits} bits in ${frameBytes} bytes, at ${rate} Hz`;
      throw formatError(`the WAV file's header is damaged: it claims ${claim}`);
    }

    const { complex, sampleRate = rate } = this.#options;
    const parts = complex === true ? 2 : 1;
    const channel = chooseChannel(this.#options, channels, parts, 'channel');
    const zero = valueBytes === 1 ? 128 : 0;
    const scale = codec === FLOAT ? 1 : 2 ** (1 - 8 * valueBytes);
    this.#layout = { read, littleEndian, valueBytes, frameBytes, offset: channel * valueBytes, parts, zero, scale };
    const place = { column: channel + 1, columns: channels };
    this.#info = { format: 'wav', complex: parts === 2, ...timingOf(sampleRate), ...place, warnings: [] };
  }

  #startSamples(chunkSize: number, restOfFile: number): void {
    if (this.#layout === undefined) throw formatError('the WAV file has no "fmt " chunk before its samples');
    const { frameBytes } = this.#layout;
    const longSize = chunkSize === 0xffffffff ? this.#longDataSize : undefined;
    const size = longSize || chunkSize;
    // A writer that counts chunks after the samples knew where the samples end.
    const hasTrailer = restOfFile > size + 1 && restOfFile < 0xffffff00;
    const isPlaceholder = UNKNOWN_SIZES.some((mark: number): boolean => size <= mark && size > mark - frameBytes);
    const isUnknown = isPlaceholder && !longSize && !hasTrailer;
    if (!isUnknown && size % frameBytes !== 0) throw truncatedError('its samples end inside a frame');
    this.#end = longSize ? Infinity : this.#received - this.#bytes.length + Math.max(size, restOfFile);
    this.#expectedFrames = isUnknown ? Infinity : size / frameBytes;
  }
}
