// The classic hard polynomials, with exact integer coefficients in ascending order.

export function multiply(a: bigint[], b: bigint[]): bigint[] {
  const product: bigint[] = new Array(a.length + b.length - 1).fill(0n);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  return product;
}

export function productOf(factors: bigint[][]): bigint[] {
  return factors.reduce(multiply, [1n]);
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** x^degree + the given low terms. */
export function monic(degree: number, ...low: bigint[]): bigint[] {
  return times(degree + 1, (k) => (k === degree ? 1n : (low[k] ?? 0n)));
}

// c[n] = 1, and c[k] = c[k + 1]·ratio(k), where every division is exact.
function downward(n: number, next: (above: bigint, k: bigint) => bigint): bigint[] {
  const coefficients = [1n];
  for (let k = n - 1; k >= 0; k--) coefficients.unshift(next(coefficients[0], BigInt(k)));
  return coefficients;
}

function chebyshev(n: number): bigint[] {
  let [older, newer] = [[1n], [0n, 1n]];
  for (let k = 1; k < n; k++) [older, newer] = [newer, [0n, ...newer].map((c, j) => 2n * c - (older[j] ?? 0n))];
  return newer;
}

// The degrees are 2^k − 1: this takes the one nearest n.
function mandelbrot(n: number): bigint[] {
  let p = [1n];
  while (p.length < 0.7 * n) p = [1n, ...multiply(p, p)];
  return p;
}

export const families = {
  wilkinson: (n: number) => productOf(times(n, (k) => [-BigInt(k + 1), 1n])),
  chebyshev,
  laguerre: (n: number) => downward(n, (above, k) => (-above * (k + 1n) ** 2n) / (BigInt(n) - k)),
  // x^n − 2(100x − 1)², with two roots about 100^(−n/2) apart.
  mignotte: (n: number) => monic(n, -2n, 400n, -20000n),
  mandelbrot,
  exponential: (n: number) => downward(n, (above, k) => above * (k + 1n)),
  // The roots are 1, 2, 4, …, so the coefficients are Gaussian binomials.
  geometric: (n: number) =>
    downward(
      n,
      (above, k) => ((-above * (2n ** (k + 1n) - 1n)) / (2n ** (BigInt(n) - k) - 1n)) << (BigInt(n) - k - 1n),
    ),
  unity: (n: number) => monic(n, -1n),
  // Five roots 2^-70 apart at 1, and three 2^-40 apart at −3.
  clusters: (n: number) =>
    productOf([
      ...times(5, (k) => [-(2n ** 70n) - BigInt(k), 2n ** 70n]),
      ...times(3, (k) => [3n * 2n ** 40n + BigInt(k), 2n ** 40n]),
      monic(n - 8, 2n),
    ]),
  // (x − 1)^(n/2)·(3x + 2)^(n/4)·(x^(n/4) + 3)
  multiple: (n: number) =>
    productOf([...times(n / 2, () => [-1n, 1n]), ...times(n / 4, () => [2n, 3n]), monic(n / 4, 3n)]),
  // Signs and sizes from 1 to 2^2000 in no order.
  scaled: (n: number) => times(n + 1, (k) => BigInt(2 * ((k * k) % 7) - 5) << BigInt((k * k * 389 + k * 97) % 2001)),
};

export type Family = keyof typeof families;
