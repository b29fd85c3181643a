import { bitLength, withOddMantissa } from '../../numbers/index.js';
import { jacobi, mod, powMod, powQuadratic } from './modular.js';

const TRIAL_DIVISORS_BELOW = 200n;

/**
 * The Baillie–PSW test (Baillie and Wagstaff 1980; Pomerance, Selfridge and Wagstaff 1980). It is exact below 2^64, and
 * no composite is known to pass it, whereas one can be constructed to pass Miller–Rabin for any fixed bases.
 */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (let divisor = 2n; divisor < TRIAL_DIVISORS_BELOW; divisor++) {
    if (n % divisor === 0n) return n === divisor;
  }
  return passesStrongFermat(n) && !isSquare(n) && passesStrongLucas(n);
}

/** The distinct prime factors of a positive safe integer, ascending. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  let rest = n;
  for (let divisor = 2; divisor * divisor <= rest; divisor += divisor === 2 ? 1 : 2) {
    if (rest % divisor !== 0) continue;
    factors.push(divisor);
    while (rest % divisor === 0) rest /= divisor;
  }
  return rest > 1 ? [...factors, rest] : factors;
}

function passesStrongFermat(n: bigint): boolean {
  const { mantissa: odd, exponent: twos } = withOddMantissa({ mantissa: n - 1n, exponent: 0 });
  let power = powMod(2n, odd, n);
  if (power === 1n) return true;
  for (let count = 0; count < twos; count++, power = (power * power) % n) if (power === n - 1n) return true;
  return false;
}

function isSquare(n: bigint): boolean {
  // Newton's iteration for the integer square root, which decreases to it from a starting value that is too large.
  let root = 1n << BigInt(Math.ceil(bitLength(n) / 2));
  while (root * root > n) root = (root + n / root) / 2n;
  return root * root === n;
}

// The strong Lucas test, with Selfridge's parameters. (1 + √d)^k is 2^(k−1)·(V_k + U_k·√d), so its two parts vanish
// just when the Lucas numbers V_k and U_k do.
function passesStrongLucas(n: bigint): boolean {
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : 2n - d;
  const { mantissa: odd, exponent: twos } = withOddMantissa({ mantissa: n + 1n, exponent: 0 });
  let [v, u] = powQuadratic(1n, 1n, d, odd, n);
  if (u === 0n) return true;
  for (let count = 0; count < twos; count++) {
    if (v === 0n) return true;
    [v, u] = [mod(v * v + u * u * d, n), (2n * v * u) % n];
  }
  return false;
}
