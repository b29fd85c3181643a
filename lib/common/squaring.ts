/** `base` to an integer power of 1 or more, by repeated squaring. `multiply` need not commute. */
export function bySquaring<T>(base: T, exponent: number, multiply: (a: T, b: T) => T): T {
  if (exponent === 1) return base;
  const half = bySquaring(base, Math.floor(exponent / 2), multiply);
  const square = multiply(half, half);
  return exponent % 2 === 0 ? square : multiply(square, base);
}
