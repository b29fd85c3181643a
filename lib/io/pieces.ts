// Files as sequences of pieces.
import { allocate } from '../common/arrays.js';

const BATCH_LENGTH = 2 ** 16;

/** The bytes of `pieces`, with runs of short strings joined and encoded as UTF-8. */
export function* inBytes(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    if (typeof piece === 'string' && text.length < BATCH_LENGTH) continue;
    if (text !== '') yield encoder.encode(text);
    text = '';
    if (typeof piece !== 'string') yield piece;
  }
  if (text !== '') yield encoder.encode(text);
}

/** `pieces`, end to end. */
export function concatenate<Items extends Uint8Array | Float64Array>(
  Type: new (length: number) => Items,
  pieces: readonly Items[],
): Items {
  const length = pieces.reduce((sum: number, piece: Items): number => sum + piece.length, 0);
  const joined = allocate(Type, length);
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}
