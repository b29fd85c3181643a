// The coefficients' mantissas to many bits, as bytes that either back end can read. Each coefficient has a record for
// its real part, then one for its imaginary part. A record is a sign byte, then a little-endian magnitude whose last
// byte is the integer part. Zeros pad the magnitude on both sides, so that a word can be read across either end.
import { allocate } from '../../common/arrays.js';
import type { Work } from '../../common/jobs.js';
import { type ExactPolynomial, truncated } from '../coefficients.js';
import type { Table } from '../table.js';

const PADDING = 8;
const OVERHEAD = 1 + 2 * PADDING;
// Packing pauses after every record of more bits than this, and otherwise after every 64.
const QUICK_BITS = 2048;
const [POSITIVE, NEGATIVE] = [1, 2];

/** How many bits the mantissas have after the point. */
export function fractionBits(mantissas: Uint8Array, degree: number): number {
  return 8 * (mantissas.length / (2 * (degree + 1)) - OVERHEAD - 1);
}

/** The mantissas of a polynomial that was loaded into `table` with `shift`, cut off after at least `bits` bits. */
export function* packMantissas(
  polynomial: ExactPolynomial,
  table: Table,
  shift: number,
  bits: number,
): Work<Uint8Array> {
  const recordBytes = OVERHEAD + 1 + Math.ceil(bits / 8);
  const mantissas = allocate(Uint8Array, 2 * (table.degree + 1) * recordBytes);
  const fraction = fractionBits(mantissas, table.degree);
  for (let record = 0; record < 2 * (table.degree + 1); record++) {
    const k = record >> 1;
    const part = (record % 2 === 0 ? polynomial.re : polynomial.im)[k];
    if (part === 0) continue;
    if (bits > QUICK_BITS || record % 64 === 63) yield;
    const mantissa = truncated(part, fraction - table.coefficients.exponent[k] + k * shift);
    mantissas[record * recordBytes] = mantissa < 0n ? NEGATIVE : POSITIVE;
    writeMagnitude(mantissas, record * recordBytes + 1 + PADDING, mantissa < 0n ? -mantissa : mantissa);
  }
  return mantissas;
}

function writeMagnitude(mantissas: Uint8Array, first: number, magnitude: bigint): void {
  const text = magnitude.toString(16);
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(text.length - 1 - place);
    mantissas[first + (place >> 1)] |= ((code & 15) + 9 * (code >> 6)) << (4 * (place & 1));
  }
}

/** One of the records, as an integer. */
export function unpackRecord(mantissas: Uint8Array, degree: number, record: number): bigint {
  const recordBytes = mantissas.length / (2 * (degree + 1));
  const first = record * recordBytes;
  if (mantissas[first] === 0) return 0n;
  let text = '0x';
  for (let index = first + recordBytes - PADDING - 1; index > first + PADDING; index--) {
    text += (256 + mantissas[index]).toString(16).slice(1);
  }
  return mantissas[first] === NEGATIVE ? -BigInt(text) : BigInt(text);
}
