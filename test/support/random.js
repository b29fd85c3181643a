// Plain JavaScript, so that a child process can import it too.

/**
 * A seeded source of doubles in [0, 1), each with 53 random bits.
 * @param {number} seed
 */
export function seededRandom(seed) {
  let counter = Math.imul(seed, 0x632be5ab);
  // A Weyl sequence through an integer hash.
  const word = () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x7feb352d);
    bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
    return (bits ^ (bits >>> 16)) >>> 0;
  };
  return () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
}

/**
 * `length` seeded doubles, uniform in [−1, 1).
 * @param {number} length
 */
export function randomDoubles(length, seed = 1) {
  const random = seededRandom(seed);
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = 2 * random() - 1;
  return values;
}
