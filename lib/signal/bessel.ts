// From here on, the asymptotic series reaches rounding level before its terms start to grow.
const ASYMPTOTIC_FROM = 25;

/** exp(−x)·I₀(x) for x ≥ 0. Every term of both series is positive, so nothing cancels. */
export function scaledBesselI0(x: number): number {
  const isLarge = x >= ASYMPTOTIC_FROM;
  let sum = 1;
  for (let k = 1, term = 1; term > Number.EPSILON * sum; k++) {
    term *= isLarge ? (2 * k - 1) ** 2 / (8 * k * x) : (x / (2 * k)) ** 2;
    sum += term;
  }
  return isLarge ? sum / (Math.sqrt(2 * Math.PI) * Math.sqrt(x)) : sum * Math.exp(-x);
}
