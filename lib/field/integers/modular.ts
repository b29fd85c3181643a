// Modular arithmetic on bigints.

/** The least non-negative residue of `value`. */
export function mod(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** base^exponent, for a reduced base and a non-negative exponent. 0^0 is 1. */
export function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  // Fixed 4-bit windows (Brauer, 1939). Their table of 16 powers pays off from exponents of about 32 bits.
  const window = exponent >> 32n > 0n ? 4 : 1;
  const powers = [1n, base];
  while (powers.length < 2 ** window) powers.push((powers[powers.length - 1] * base) % modulus);

  const digits = exponent.toString(2 ** window);
  let result = powers[Number.parseInt(digits[0], 16)];
  for (let index = 1; index < digits.length; index++) {
    for (let bit = 0; bit < window; bit++) result = (result * result) % modulus;
    if (digits[index] !== '0') result = (result * powers[Number.parseInt(digits[index], 16)]) % modulus;
  }
  return result;
}

/** |exponent| reduced by Fermat's little theorem. A positive one stays so, which keeps powers of zero at zero. */
export function shortenExponent(exponent: bigint, p: bigint): bigint {
  if (exponent === 0n) return 0n;
  return (((exponent < 0n ? -exponent : exponent) - 1n) % (p - 1n)) + 1n;
}

/** 1/value, for a positive value that is coprime to the modulus. */
export function invertMod(value: bigint, modulus: bigint): bigint {
  // The extended Euclidean algorithm. Each remainder stays congruent to its multiple times `value`.
  let remainder = value;
  let multiple = 1n;
  let previousRemainder = modulus;
  let previousMultiple = 0n;
  while (remainder > 1n) {
    const quotient = previousRemainder / remainder;
    const nextRemainder = previousRemainder - quotient * remainder;
    const nextMultiple = previousMultiple - quotient * multiple;
    previousRemainder = remainder;
    previousMultiple = multiple;
    remainder = nextRemainder;
    multiple = nextMultiple;
  }
  return mod(multiple, modulus);
}

/** The Jacobi symbol, for an odd positive modulus. Modulo a prime it is −1 just for the non-squares. */
export function jacobi(value: bigint, modulus: bigint): number {
  let top = mod(value, modulus);
  let bottom = modulus;
  let sign = 1;
  while (top !== 0n) {
    const twoIsNonSquare = (bottom & 7n) === 3n || (bottom & 7n) === 5n;
    for (; (top & 1n) === 0n; top >>= 1n) if (twoIsNonSquare) sign = -sign;
    if ((top & bottom & 3n) === 3n) sign = -sign;
    [top, bottom] = [bottom % top, top];
  }
  return bottom === 1n ? sign : 0;
}

/** (x + y·√d)^exponent, as its own x and y. */
export function powQuadratic(x: bigint, y: bigint, d: bigint, exponent: bigint, modulus: bigint): [bigint, bigint] {
  let real = 1n;
  let surd = 0n;
  for (const bit of exponent.toString(2)) {
    [real, surd] = [(real * real + surd * surd * d) % modulus, (2n * real * surd) % modulus];
    if (bit === '1') [real, surd] = [(real * x + surd * y * d) % modulus, (real * y + surd * x) % modulus];
  }
  return [mod(real, modulus), mod(surd, modulus)];
}

/** The lesser square root of a reduced value modulo a prime, if it has one. */
export function sqrtMod(value: bigint, p: bigint): bigint | undefined {
  if (value < 2n) return value;
  if (jacobi(value, p) < 0) return undefined;
  const root = p % 4n === 3n ? powMod(value, (p + 1n) / 4n, p) : cipolla(value, p);
  return 2n * root < p ? root : p - root;
}

// Cipolla's algorithm (1903). Unlike Tonelli–Shanks, it does not slow down when a large power of two divides p − 1, as
// it does in every field made for transforms.
function cipolla(value: bigint, p: bigint): bigint {
  let shift = 0n;
  while (jacobi(shift * shift - value, p) >= 0) shift++;
  return powQuadratic(shift, 1n, shift * shift - value, (p + 1n) / 2n, p)[0];
}
