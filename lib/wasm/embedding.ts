// A module's bytes as printable ASCII. Base64 would spread each byte over two characters, which hides repeats from gzip
// and costs 45% after it. Here the 88 commonest bytes take one character each, and the rest take a prefix as well.

/** The bytes from the commonest down, and the text whose characters pick from them. */
export interface Encoded {
  byRank: number[];
  text: string;
  length: number;
}

/** What the build puts in the place of `#wasm/NAME`: the module, or why there is none. */
export type Embedded = Encoded | { reason: string };

const FIRST_CHARACTER = 35;
const PLAIN_RANKS = 88;

/** For the build. */
export function encode(bytes: Uint8Array): Encoded {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const byRank = [...counts.keys()].sort((a: number, b: number): number => counts[b] - counts[a]);
  const spellings: string[] = [];
  for (const [rank, byte] of byRank.entries()) {
    const page = Math.floor(rank / PLAIN_RANKS);
    const prefix = page === 0 ? '' : String.fromCharCode(FIRST_CHARACTER + PLAIN_RANKS + page);
    spellings[byte] = prefix + String.fromCharCode(FIRST_CHARACTER + (rank % PLAIN_RANKS));
  }
  return { byRank, text: Array.from(bytes, (byte: number): string => spellings[byte]).join(''), length: bytes.length };
}

/** Undoes {@link encode}. */
export function decode({ byRank, text, length }: Encoded): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let from = 0, to = 0; to < length; to++) {
    let rank = text.charCodeAt(from++) - FIRST_CHARACTER;
    if (rank > PLAIN_RANKS) rank = (rank - PLAIN_RANKS) * PLAIN_RANKS + text.charCodeAt(from++) - FIRST_CHARACTER;
    bytes[to] = byRank[rank];
  }
  return bytes;
}
