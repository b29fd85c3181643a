// Families of functions with a singularity at any distance from the point, and their Taylor coefficients in closed form.
const between = (random, low, high) => low + (high - low) * random();
const decades = (random, low, high) => 10 ** between(random, low, high);
const factorial = (k) => (k === 0 ? 1 : k * factorial(k - 1));
const binomial = (a, k) => (k === 0 ? 1 : (binomial(a, k - 1) * (a - k + 1)) / k);
const polar = (size, angle) => ({ re: size * Math.cos(angle), im: size * Math.sin(angle) });
const real = (re) => ({ re, im: 0 });

// Each gives f, and its kth coefficient at the point r·e^(iθ). The singularity is at 0.
const power = (p) => ({
  f: (z) => z.pow(p),
  coefficient: (r, theta, k) => polar(binomial(p, k) * r ** p * r ** -k, (p - k) * theta),
});
const logarithm = {
  f: (z) => z.log(),
  coefficient: (r, theta, k) => (k === 0 ? { re: Math.log(r), im: theta } : polar(-((-r) ** -k) / k, -k * theta)),
};
const powerTimesLog = (m) => ({
  f: (z) => z.pow(m).mul(z.log()),
  coefficient(r, theta, k) {
    if (k > m) return polar(((-1) ** (k - m - 1) * r ** (m - k)) / (k * binomial(k - 1, m)), (m - k) * theta);
    let shifted = Math.log(r);
    for (let j = m - k + 1; j <= m; j++) shifted += 1 / j;
    const { re, im } = polar(binomial(m, k) * r ** (m - k), (m - k) * theta);
    return { re: re * shifted - im * theta, im: re * theta + im * shifted };
  },
});

function near(random, { f, coefficient }, size = 1, smooth = 0) {
  const r = smooth ? decades(random, -8, 0.5) : decades(random, -12, 3);
  const theta = random() < 0.5 ? 0 : between(random, -3.1, 3.1);
  const at = polar(r, theta);
  return {
    note: `${r.toExponential(1)} at angle ${theta.toFixed(1)}, size ${size.toExponential(1)}`,
    at,
    f: (z) => (smooth ? f(z).mul(size).add(z.exp()) : f(z)),
    coefficient(k) {
      const own = coefficient(r, theta, k);
      const other = smooth ? polar(Math.exp(at.re) / factorial(k), at.im) : real(0);
      return { re: size * own.re + other.re, im: size * own.im + other.im };
    },
  };
}

/** Each takes a source of uniform numbers and gives `{ f, at, coefficient(k), note }`. */
export const ANALYTIC = {
  log: (random) => near(random, logarithm),
  'a square root': (random) => near(random, power(0.5)),
  'a power': (random) => near(random, power(between(random, -3, 6))),
  'a pole': (random) => near(random, power(-1 - Math.floor(3 * random()))),
  'a power times log': (random) => near(random, powerTimesLog(1 + Math.floor(3 * random()))),
  'a faint log beside exp': (random) => near(random, logarithm, decades(random, -11, 0), 1),
  'a faint pole beside exp': (random) => near(random, power(-1), decades(random, -12, 0), 1),
  'a faint root beside exp': (random) => near(random, power(0.5), decades(random, -8, 0), 1),
  'a weak power times log beside exp': (random) =>
    near(random, powerTimesLog(1 + Math.floor(5 * random())), decades(random, -10, 0), 1),
  'a weak power beside exp': (random) => near(random, power(between(random, 0.1, 8)), decades(random, -9, 0), 1),
  'atan near i': (random) => {
    const y = 1 - decades(random, -10, 0);
    // atan(iy + h) = i·atanh(y − ih).
    const size = (k) => ((1 - y) ** -k - (-1) ** k * (1 + y) ** -k) / (2 * k);
    const coefficient = (k) => (k === 0 ? { re: 0, im: Math.atanh(y) } : polar(size(k), ((1 - k) % 4) * (Math.PI / 2)));
    return { note: `${y}`, at: { re: 0, im: y }, f: (z) => z.atan(), coefficient };
  },
  'asin near 1': (random) => {
    const x = 1 - decades(random, -10, 0);
    // The derivative is (1 − x)^−½·(1 + x)^−½.
    const term = (j, k) => binomial(-0.5, j) * (x - 1) ** -j * binomial(-0.5, k - j) * (1 + x) ** (j - k);
    const slope = (k) => Array.from({ length: k + 1 }, (_, j) => term(j, k)).reduce((a, b) => a + b);
    const coefficient = (k) => real(k === 0 ? Math.asin(x) : slope(k - 1) / Math.sqrt((1 - x) * (1 + x)) / k);
    return { note: `${x}`, at: real(x), f: (z) => z.asin(), coefficient };
  },
};
