import { expect, test } from 'vitest';
import { nextDouble } from '../../lib/numbers/index.js';

const fromBits = (bits: bigint) => new Float64Array(BigUint64Array.of(bits).buffer)[0];

test('nextDouble gives the neighbour by bit pattern, in every binade', () => {
  const wrong = [];
  for (let exponent = 0n; exponent < 2047n; exponent++) {
    for (const fraction of [0n, 1n, 2n, 2n ** 51n, 2n ** 52n - 2n, 2n ** 52n - 1n]) {
      const bits = (exponent << 52n) + fraction;
      const [x, above] = [fromBits(bits), fromBits(bits + 1n)];
      const holdsUp = nextDouble(x, 1) === above && nextDouble(-x, -1) === -above;
      const holdsDown = above === Infinity || (nextDouble(above, -1) === x && nextDouble(-above, 1) === -x);
      if (!holdsUp || !holdsDown) wrong.push(x);
    }
  }
  expect(wrong).toEqual([]);
  expect(nextDouble(-Number.MIN_VALUE, 1)).toBe(0);
});
