import { expect, test } from 'vitest';
import { Cache } from '../../lib/common/cache.js';

test('the cache drops what was used longest ago, and never keeps what cannot fit', () => {
  const cache = new Cache(100);
  const made = [];
  const make = (key) => {
    made.push(key);
    return { bytes: key === 'huge' ? 101 : 40 };
  };
  for (const key of ['a', 'b', 'a', 'c', 'huge', 'huge', 'a', 'c', 'b']) cache.get(key, make);
  expect(made).toEqual(['a', 'b', 'c', 'huge', 'huge', 'b']);
  expect(cache.bytes).toBe(80);
});
