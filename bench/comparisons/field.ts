// The BN254 transform, against ffjavascript's WebAssembly on one thread.
import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { ntt, PrimeField } from '../../dist/field/index.js';
import { compare, type Pair } from '../harness/compare.js';
import { timed, timedAsync } from '../harness/timers.js';

/** ffjavascript's scalar field. Its elements are little-endian bytes, in Montgomery form. */
interface FfjavascriptField {
  e(value: bigint): Uint8Array;
  toObject(element: Uint8Array): bigint;
  fft<Elements extends Uint8Array | Uint8Array[]>(elements: Elements): Promise<Elements>;
}

/** ffjavascript's BN254 scalar field, with no workers. */
export async function loadFfjavascript(): Promise<FfjavascriptField> {
  const singleThread = true;
  return (await createRequire(import.meta.url)('ffjavascript').buildBn128(singleThread)).Fr;
}

/** Runs the row for 2^`logLength` elements. Each side returns a new array, in natural order. */
export function compareBn254Ntt(target: number | undefined, logLength: number = 16): Promise<number | undefined> {
  return compare({
    work: `BN254 NTT, n = 2^${logLength}`,
    peer: 'ffjavascript',
    target,
    rounds: logLength > 16 ? 3 : 7,
    async prepare(): Promise<Pair> {
      const peer = await loadFfjavascript();
      const v = PrimeField.named('bn254').randomVector(2 ** logLength);
      // The transform is linear, so the same bytes give the same bytes, whichever form they are taken to be in.
      const bytes = v.toBytes();
      deepStrictEqual(ntt(v).toBytes(), await peer.fft(bytes));
      return { ours: timed((): unknown => ntt(v)), theirs: timedAsync((): Promise<unknown> => peer.fft(bytes)) };
    },
  });
}
