// A module's bytes as printable ASCII. Base64 would spread each byte over two characters, which hides repeats from gzip
// and costs 45% after it. Here the 88 commonest bytes take one character each, and the rest take a prefix as well.
import { webAssembly } from './web-assembly.js';

/** The bytes from the commonest down, and the text whose characters pick from them. */
export interface Encoded {
  byRank: number[];
  text: string;
  length: number;
  /** The bytes of native/wasm/decoder/. */
  decoder: number[];
}

/** What the build puts in the place of `#wasm/NAME`: the module, or why there is none. */
export type Embedded = Encoded | { reason: string };

const FIRST_CHARACTER = 35;
const PLAIN_RANKS = 88;
const PAGE_BYTES = 65536;

/** For the build. */
export function encode(bytes: Uint8Array, decoder: Uint8Array): Encoded {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const byRank = [...counts.keys()].sort((a: number, b: number): number => counts[b] - counts[a]);
  const spellings: string[] = [];
  for (const [rank, byte] of byRank.entries()) {
    const page = Math.floor(rank / PLAIN_RANKS);
    const prefix = page === 0 ? '' : String.fromCharCode(FIRST_CHARACTER + PLAIN_RANKS + page);
    spellings[byte] = prefix + String.fromCharCode(FIRST_CHARACTER + (rank % PLAIN_RANKS));
  }
  return {
    byRank,
    text: Array.from(bytes, (byte: number): string => spellings[byte]).join(''),
    length: bytes.length,
    decoder: [...decoder],
  };
}

/** Undoes {@link encode}. */
export function decode({ byRank, text, length, decoder }: Encoded): Uint8Array {
  const { Instance, Memory, Module } = webAssembly();
  // The first page is the decoder's own.
  const [tableAt, textAt] = [PAGE_BYTES, PAGE_BYTES + byRank.length];
  const memory = new Memory({ initial: Math.ceil((textAt + text.length) / PAGE_BYTES) });
  new Uint8Array(memory.buffer).set(byRank, tableAt);
  const characters = new Uint8Array(memory.buffer, textAt, text.length);
  // An AudioWorklet has no TextEncoder.
  if (typeof TextEncoder === 'function') new TextEncoder().encodeInto(text, characters);
  else for (let k = 0; k < text.length; k++) characters[k] = text.charCodeAt(k);
  const { exports } = new Instance(new Module(Uint8Array.from(decoder)), { env: { memory } });
  (exports as { decode(text: number, length: number, byRank: number): void }).decode(textAt, length, tableAt);
  return characters.subarray(0, length);
}
