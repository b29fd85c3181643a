// Tells a file's format from its first bytes. Its name plays no part.
import { latin1 } from './binary/frames.js';
import { NPY_MAGIC, NpyReader } from './binary/npy.js';
import { WavReader } from './binary/wav.js';
import { formatError } from './errors.js';
import type { FormatReader } from './format.js';
import type { ReadOptions } from './options.js';
import { TextReader } from './text/reader.js';

/** How many bytes {@link readerFor} wants, if the file has them. */
export const SIGNATURE_BYTES = 12;

const TO_WAV = 'convert it to WAV, as with ffmpeg -i FILE -f wav -';
const UNREADABLE: readonly (readonly [signature: string, kind: string, advice: string])[] = [
  ['\x1f\x8b', 'a gzip file', 'unpack it, as with gzip -dc FILE'],
  ['PK\x03\x04', 'a ZIP archive, such as .xlsx or .npz', 'save it as CSV or .npy'],
  ['\xd0\xcf\x11\xe0', 'an Office file, such as .xls', 'save it as CSV'],
  ['fLaC', 'a FLAC file', TO_WAV],
  ['OggS', 'an Ogg file', TO_WAV],
  ['ID3\x03', 'an MP3 file', TO_WAV],
  ['ID3\x04', 'an MP3 file', TO_WAV],
];

/** The reader for a file that starts with `head`. */
export function readerFor(head: Uint8Array, options: ReadOptions): FormatReader {
  const start = latin1(head, 0, SIGNATURE_BYTES);
  if (/^(?:RIFF|RIFX|RF64|BW64)/.test(start)) return new WavReader(options);
  if (start.startsWith(NPY_MAGIC)) return new NpyReader(options);
  for (const [signature, kind, advice] of UNREADABLE) {
    if (start.startsWith(signature)) throw formatError(`this is ${kind}: ${advice}`);
  }
  return new TextReader(options);
}
