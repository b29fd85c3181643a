// Apple's AIFF (1989) and AIFF-C (1991): big-endian chunks, of which COMM describes the samples in SSND.
import { describe } from '../../common/errors.js';
import { foreignError, formatError, truncatedError } from '../errors.js';
import type { FormatReader, Frame, Recording, Request, SignalInfo } from '../format.js';
import { GrowingArray } from '../growing-array.js';
import { MAX_HEADER_BYTES } from '../limits.js';
import { type Coding, parseCoding, readerOf } from './coding.js';
import { latin1, viewOf } from './frames.js';
import { PcmReader } from './pcm.js';

const FILE_HEADER = 12;
const CHUNK_HEADER = 8;
const SOUND_HEADER = 8;
const COMMON_BYTES = 18;
// sox writes this many bytes, rounded down to whole frames, for a length that it cannot go back to fill in.
const UNKNOWN_SIZE = 0x7f000000;
// The types of AIFF-C that fix the size of a sample, in lower case.
const CODINGS = new Map([
  ['raw ', 'u8'],
  ['in24', 's24be'],
  ['42ni', 's24le'],
  ['in32', 's32be'],
  ['23ni', 's32le'],
  ['fl32', 'f32be'],
  ['fl64', 'f64be'],
  ['ulaw', 'mulaw'],
  ['alaw', 'alaw'],
]);

/** Reads the chunks before the samples, and leaves those to a {@link PcmReader}. */
export class AiffReader implements FormatReader {
  readonly #request: Request;
  readonly #bytes = new GrowingArray<Uint8Array>(Uint8Array);
  #toSkip = FILE_HEADER;
  #recording: Recording | undefined;
  #body: PcmReader | undefined;

  constructor(request: Request) {
    this.#request = request;
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    this.#bytes.append(bytes);
    do this.#toSkip -= this.#bytes.drop(this.#toSkip);
    while (!this.#body && this.#readChunk());
    this.#body?.push(this.#bytes.take(), samples);
  }

  finish(): void {
    if (this.#body === undefined) throw truncatedError('it ends before its samples start');
    this.#body.finish();
  }

  info(): SignalInfo | undefined {
    return this.#body?.info();
  }

  frame(): Frame | undefined {
    return this.#body?.frame();
  }

  /** Reads the start of one chunk, and tells whether there were bytes enough. */
  #readChunk(): boolean {
    const bytes = this.#bytes.view();
    if (bytes.length < CHUNK_HEADER) return false;
    const [id, size] = [latin1(bytes, 0, 4), viewOf(bytes).getUint32(4)];
    if (id === 'SSND') {
      if (bytes.length < CHUNK_HEADER + SOUND_HEADER) return false;
      const offset = viewOf(bytes).getUint32(CHUNK_HEADER);
      this.#startSamples(size === 0 ? undefined : size - SOUND_HEADER - offset);
      this.#toSkip = CHUNK_HEADER + SOUND_HEADER + offset;
      return true;
    }
    if (id === 'COMM') {
      if (size < COMMON_BYTES || size > MAX_HEADER_BYTES)
        throw formatError(`the AIFF file's "COMM" chunk has ${size} bytes`);
      if (bytes.length < CHUNK_HEADER + size) return false;
      this.#recording = parseCommon(bytes.subarray(CHUNK_HEADER, CHUNK_HEADER + size));
    } else if (!/^[ -~]{4}$/.test(id)) {
      throw formatError(`the AIFF file is damaged: ${describe(id)} stands where a chunk should start`);
    }
    this.#toSkip = CHUNK_HEADER + size + (size % 2);
    return true;
  }

  #startSamples(size: number | undefined): void {
    if (this.#recording === undefined) throw foreignError('an AIFF file with no "COMM" chunk before its samples');
    const { frames = 0, channels, coding } = this.#recording;
    const frameBytes = channels * coding.bytes;
    const isUnknown = size === undefined ? frames === 0 : frames === Math.floor(UNKNOWN_SIZE / frameBytes);
    if (!isUnknown && frames * frameBytes > (size ?? Infinity))
      throw formatError(`the AIFF file is damaged: its "SSND" chunk is too small for ${frames} samples`);
    this.#body = new PcmReader({ ...this.#recording, frames: isUnknown ? undefined : frames }, this.#request);
  }
}

function parseCommon(body: Uint8Array): Recording {
  const view = viewOf(body);
  const [channels, frames, bits] = [view.getUint16(0), view.getUint32(2), view.getUint16(6)];
  // The rate is an 80-bit float: a sign, 15 bits of exponent, and 64 of significand with its leading one.
  const sampleRate = Number(view.getBigUint64(10)) * 2 ** (view.getUint16(8) - 16_383 - 63);
  const coding = codingOf(body.length < COMMON_BYTES + 4 ? 'NONE' : latin1(body, COMMON_BYTES, 4), bits);
  if (readerOf(coding) === undefined || channels === 0 || !(sampleRate > 0 && sampleRate < Infinity)) {
    const claim = `${channels} channels of ${bits} bits at ${sampleRate} Hz`;
    throw formatError(`the AIFF file's header is damaged: it claims ${claim}`);
  }
  return { format: 'aiff', coding, isComplex: false, channels, sampleRate, frames };
}

function codingOf(compression: string, bits: number): Coding {
  const type = compression.toLowerCase();
  if (['none', 'twos', 'sowt'].includes(type))
    return { kind: 'signed', bytes: Math.ceil(bits / 8), littleEndian: type === 'sowt' };
  const coding = parseCoding(CODINGS.get(type) ?? '')?.coding;
  if (coding === undefined) throw foreignError(`an AIFF file that is compressed as ${describe(compression)}`);
  return coding;
}
