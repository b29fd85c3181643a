// Seeded inputs, and exact values that share no code with the adapter.
import { seededRandom } from '../../support/random.js';

/** An expansion times 2^1200, as an integer. */
export function exactly(expansion: number[]): bigint {
  let sum = 0n;
  for (const part of expansion) {
    let [whole, shift] = [part, 1200n];
    for (; !Number.isInteger(whole); shift -= 32n) whole *= 2 ** 32;
    sum += BigInt(whole) << shift;
  }
  return sum;
}

/** A copy in which −0 is 0. */
export function unsigned(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unsigned);
  if (typeof value !== 'object' || value === null) return value === 0 ? 0 : value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unsigned(item)]));
}

export function inputs(seed: number) {
  const random = seededRandom(seed);
  const upTo = (most: number) => Math.floor(random() * (most + 1));
  const double = () => (2 * random() - 1) * 2 ** (upTo(6) - 3);
  const integer = () => (random() < 0.25 ? 0 : upTo(18) - 9);
  const pair = () => {
    const high = double();
    return [high * 2 ** -55 * random(), high];
  };
  const expansion = () => (random() < 0.3 ? [double()] : [double() * 2 ** -130, ...pair()]);
  const listOf =
    <T>(item: () => T, least = 1) =>
    () =>
      Array.from({ length: least + upTo(5) }, item);
  const integers = (least = 2) => [(1 + upTo(8)) * (upTo(1) ? 1 : -1), ...listOf(integer, least - 1)()];
  return {
    upTo,
    double,
    pair,
    expansion,
    bigint: () => BigInt(integer()),
    flag: () => random() < 0.5,
    doubles: listOf(double, 2),
    pairs: listOf(pair, 2),
    expansions: listOf(expansion),
    integers: () => integers(),
    sparse: listOf(integer, 0),
    sparseBigints: listOf(() => BigInt(integer()), 0),
    bigints: () => integers().map(BigInt),
    wholeExpansions: () => integers().map((term) => [term]),
  };
}
