// The integrals of the classical weight functions, to a few ulps.

// From here up, the terms of Stirling's series below reach the rounding level.
const STIRLING_START = 12;
// B(2k)/(2k·(2k − 1)), with the Bernoulli numbers B.
const STIRLING_SERIES = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];

/** Γ(x), for x above 0. */
export function gamma(x: number): number {
  if (x < 0.5) return gamma(x + 1) / x;
  let [rest, product] = [x, 1];
  while (rest >= 1.5) product *= --rest;
  if (rest === 1) return product;
  if (rest === 0.5) return product * Math.sqrt(Math.PI);

  const shifted = rest + STIRLING_START;
  const series = STIRLING_SERIES.reduceRight(
    (sum: number, term: number): number => term + sum / (shifted * shifted),
    0,
  );
  let value = Math.sqrt(2 * Math.PI) * shifted ** (shifted - 0.5) * Math.exp(-shifted) * Math.exp(series / shifted);
  for (let step = 1; step <= STIRLING_START; step++) value /= shifted - step;
  return product * value;
}

/** The integral of (1 − x)^α·(1 + x)^β over [−1, 1], which is 2^(α+β+1)·B(α + 1, β + 1). */
export function jacobiMass(alpha: number, beta: number): number {
  let [a, b, product] = [alpha, beta, 1];
  // Lowering the larger exponent first keeps the product within range.
  while (a >= 1 || b >= 1) {
    if (a < b) [a, b] = [b, a];
    product *= (2 * a) / (a + b + 1);
    a--;
  }
  return (product * 2 ** (a + b + 1) * gamma(a + 1) * gamma(b + 1)) / gamma(a + 1 + (b + 1));
}
