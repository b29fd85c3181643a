// Sums of products, which are the entries of a matrix product.
import { halvesOf, type Packed, readElement, writeElement } from '../words.js';
import { arithmeticFor, viewOf } from './arithmetic.js';

/** Sets out[entry] to Σ a[i + k]·b[j + k·stride], over `count` values of k. */
export type SumOfProducts = (entry: number, i: number, j: number, stride: number, count: number) => void;

// A product of a 32-bit and a 16-bit integer is below 2^48, so a double holds the exact sum of this many and a residue.
const TERMS_PER_REDUCTION = 16;
// For elements of at least this many words, converting both factors to bigints is faster than multiplying in limbs.
const WORDS_FOR_BIGINTS = 7;

/** The fastest {@link SumOfProducts} for this modulus. `out` must not be `a` or `b`. */
export function sumOfProductsFor(modulus: Packed, out: Packed, a: Packed, b: Packed): SumOfProducts {
  if (modulus.length >= WORDS_FOR_BIGINTS) return sumOfBigInts(modulus, out, a, b);
  if (modulus.length > 1) return sumOfElements(modulus, out, a, b);
  return modulus[0] >> 32n === 0n ? sumOfHalves(Number(modulus[0]), out, a, b) : sumOfWords(modulus[0], out, a, b);
}

// For p below 2^32. Each element of b is split into 16-bit halves, whose products have separate sums.
function sumOfHalves(p: number, out: Packed, a: Packed, b: Packed): SumOfProducts {
  const [left, right] = [halvesOf(a), halvesOf(b)];
  // This remainder is exact for sums below 2^53: no quotient is near enough to the next integer to round up to it.
  const reduce = (value: number): number => value - Math.floor(value / p) * p;
  return (entry: number, i: number, j: number, stride: number, count: number): void => {
    let low = 0;
    let high = 0;
    for (let start = 0; start < count; start += TERMS_PER_REDUCTION) {
      for (let k = start, end = Math.min(start + TERMS_PER_REDUCTION, count); k < end; k++) {
        const x = left[2 * (i + k)] >>> 0;
        const y = right[2 * (j + k * stride)];
        low += x * (y & 0xffff);
        high += x * (y >>> 16);
      }
      low = reduce(low);
      high = reduce(high);
    }
    out[entry] = BigInt(reduce(high * 0x10000 + low));
  };
}

// For one-word elements, which a BigUint64Array already gives as bigints. The sum is reduced once, at the end.
function sumOfWords(p: bigint, out: Packed, a: Packed, b: Packed): SumOfProducts {
  return (entry: number, i: number, j: number, stride: number, count: number): void => {
    let sum = 0n;
    for (let k = 0; k < count; k++) sum += a[i + k] * b[j + k * stride];
    out[entry] = sum % p;
  };
}

function sumOfElements(modulus: Packed, out: Packed, a: Packed, b: Packed): SumOfProducts {
  const { size, add, mul } = arithmeticFor(modulus);
  const [to, left, right, product] = [viewOf(out.fill(0n)), viewOf(a), viewOf(b), new DataView(new ArrayBuffer(size))];
  return (entry: number, i: number, j: number, stride: number, count: number): void => {
    for (let k = 0; k < count; k++) {
      mul(product, 0, left, (i + k) * size, right, (j + k * stride) * size);
      add(to, entry * size, to, entry * size, product, 0);
    }
  };
}

function sumOfBigInts(modulus: Packed, out: Packed, a: Packed, b: Packed): SumOfProducts {
  const words = modulus.length;
  const p = readElement(modulus, 0, words);
  return (entry: number, i: number, j: number, stride: number, count: number): void => {
    let sum = 0n;
    for (let k = 0; k < count; k++) sum += readElement(a, i + k, words) * readElement(b, j + k * stride, words);
    writeElement(out, entry, words, sum % p);
  };
}
