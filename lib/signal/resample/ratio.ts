// Ratios of sample rates, and exact arithmetic on positions in a signal.
import { greatestCommonDivisor } from '../../numbers/index.js';

/** `up` samples come out for every `down` that go in. */
export interface Ratio {
  readonly up: number;
  readonly down: number;
}

/** up/down in lowest terms. */
export function ratioOf(up: number, down: number): Ratio {
  const divisor = Number(greatestCommonDivisor(BigInt(up), BigInt(down)));
  return { up: up / divisor, down: down / divisor };
}

/** The floor of count·times/divisor, and the remainder. The product may pass 2^53, as it does in a long stream. */
export function scaleExactly(count: number, times: number, divisor: number): [floor: number, remainder: number] {
  const product = BigInt(count) * BigInt(times);
  const modulus = BigInt(divisor);
  const remainder = ((product % modulus) + modulus) % modulus;
  return [Number((product - remainder) / modulus), Number(remainder)];
}

/** ⌈length·up/down⌉: how many samples at the new rate lie before sample `length` at the old one. */
export function resampledLength(length: number, { up, down }: Ratio): number {
  const [floor, remainder] = scaleExactly(length, up, down);
  return remainder === 0 ? floor : floor + 1;
}
