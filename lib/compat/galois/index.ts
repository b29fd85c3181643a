// The npm package @guildofweavers/galois 0.4.22. docs/migration/galois.md lists the differences.
import { FiniteField } from './finite-field.js';
import { residuesOf } from './residues.js';

export type { FiniteField, Polynom } from './finite-field.js';
export type { Matrix } from './matrix.js';
export type { Vector } from './vector.js';

/** What galois gives to its WebAssembly module. */
export interface WasmOptions {
  /** A `WebAssembly.Memory`. It is left untouched. */
  readonly memory: object;
}

/**
 * The field modulo a prime. With a composite modulus, only the methods for single elements work.
 *
 * `useWasm` only sets `isOptimized` as galois does: every field runs on argand's kernels.
 */
export function createPrimeField(modulus: bigint, useWasm: boolean | Partial<WasmOptions> = false): FiniteField {
  const residues = residuesOf(modulus);
  const hasWasmModule = residues.modulus > 2n ** 128n - 2n ** 64n && residues.modulus < 2n ** 128n;
  return new FiniteField(residues, Boolean(useWasm) && hasWasmModule);
}

/** What a default import of the CommonJS original gives. */
const galois = { createPrimeField };
export default galois;
