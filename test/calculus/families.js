// Families of integrals with closed forms. Each takes a source of uniform numbers and gives [f, a, b, exact, options].
const { abs, atan, cos, exp, expm1, floor, log, PI, sign, sin, sqrt } = Math;

const between = (random, low, high) => low + (high - low) * random();
const decades = (random, low, high) => 10 ** between(random, low, high);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const places = (random, most) => Array.from({ length: 1 + floor(most * random()) }, random);
const normal = (x) => exp((-x * x) / 2) / sqrt(2 * PI);

// Γ(x) for x above 0, by Stirling's series at x + 20.
function gamma(x) {
  if (x < 20) return gamma(x + 1) / x;
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return sqrt((2 * PI) / x) * x ** x * exp(-x) * exp(series);
}

// J₀ by the midpoint rule on Bessel's integral, and by Hankel's expansion from 25 on.
function besselJ0(x) {
  if (x < 25) return sum(Array.from({ length: 40 }, (_, k) => cos(x * sin((PI * (k + 0.5)) / 40)))) / 40;
  const parts = [0, 0];
  for (let k = 0, term = 1; abs(term) > 1e-17; term *= (2 * k + 1) ** 2 / (8 * x * ++k)) {
    parts[k % 2] += k % 4 < 2 ? term : -term;
  }
  return (parts[0] * (cos(x) + sin(x)) + parts[1] * (sin(x) - cos(x))) / sqrt(PI * x);
}

/** Integrals that must converge. */
export const CONVERGENT = {
  'a layer at 0': (random) => {
    const [width, power] = [decades(random, -200, -2), floor(3 * random())];
    const layer = (u) => (u > 800 ? 0 : (u ** power * exp(-u)) / width);
    return [(x) => cos(x) + layer(x / width), 0, 1, sin(1) + [1, 1, 2][power]];
  },
  'a layer at another end': (random) => {
    const [width, end] = [decades(random, -10, -2), between(random, 1, 9)];
    return [(x) => 1 + exp((x - end) / width) / width, 0, end, end + 1];
  },
  'a layer on a long range': (random) => {
    const length = decades(random, 2, 30);
    return [(x) => exp(-x) + 0.1 / length, 0, length, 1.1];
  },
  'layers of two widths on a half line': (random) => {
    const width = decades(random, -100, 100);
    return [(x) => exp(-x) + exp(-x / width) / width, 0, Infinity, 2];
  },
  'a peak at a named point': (random) => {
    const [width, at] = [decades(random, -9, 0), random() < 0.3 ? 0 : between(random, -5, 5)];
    const [a, b] = [random() < 0.3 ? -Infinity : -20, random() < 0.3 ? Infinity : decades(random, 2, 9)];
    return [(x) => normal((x - at) / width) / width + normal(x), a, b, 2, { points: [at, 0] }];
  },
  'a Lorentzian at a named point': (random) => {
    const [width, at] = [decades(random, -10, 0), random()];
    const exact = 1 + atan(at / width) + atan((1 - at) / width);
    return [(x) => 1 + width / ((x - at) ** 2 + width ** 2), 0, 1, exact, { points: [at] }];
  },
  'a kink or a jump near an end': (random) => {
    const gap = decades(random, -12, -1);
    const at = random() < 0.5 ? gap : 1 - gap;
    if (random() < 0.5) return [(x) => (x < at ? 1 : 2), 0, 1, 2 - at];
    return [(x) => abs(x - at), 0, 1, (at ** 2 + (1 - at) ** 2) / 2];
  },
  'kinks and jumps': (random) => {
    const [kinks, jumps] = [places(random, 5), places(random, 5)];
    const f = (x) => sum(kinks.map((at) => abs(x - at))) + jumps.filter((at) => x < at).length;
    return [f, 0, 1, sum(kinks.map((at) => (at ** 2 + (1 - at) ** 2) / 2)) + sum(jumps)];
  },
  'algebraic singularities': (random) => {
    const terms = places(random, 4).map((at) => [at, between(random, 0.1, 1.6)]);
    const f = (x) => sum(terms.map(([at, p]) => abs(x - at) ** (p - 1)));
    return [f, 0, 1, sum(terms.map(([at, p]) => (at ** p + (1 - at) ** p) / p))];
  },
  'a singularity at a round number': (random) => {
    const [at, p, b] = [floor(8 * random()) / 4, between(random, 0.1, 0.9), 2 + floor(4 * random())];
    return [(x) => abs(x - at) ** (p - 1), -2, b, ((at + 2) ** p + (b - at) ** p) / p];
  },
  'a faint singularity, at any tolerance': (random) => {
    const [at, p, size] = [random(), between(random, 0.1, 0.9), decades(random, -9, 0)];
    const exact = expm1(1) + (size * (at ** p + (1 - at) ** p)) / p;
    return [(x) => exp(x) + size * abs(x - at) ** (p - 1), 0, 1, exact, { tolerance: decades(random, -10, -3) }];
  },
  'a one-sided or odd singularity': (random) => {
    const [at, p] = [random(), between(random, 0.2, 0.9)];
    if (random() < 0.5) return [(x) => (x > at ? (x - at) ** (p - 1) : 0), 0, 2, (2 - at) ** p / p];
    return [(x) => sign(x - at) * abs(x - at) ** (p - 1), 0, 1, ((1 - at) ** p - at ** p) / p];
  },
  'a singularity between two doubles': (random) => {
    const [halves, p] = [2 + floor(3 * random()), between(random, 0.4, 0.9)];
    return [(x) => abs(sin(x)) ** (p - 1), 0, halves * PI, (halves * sqrt(PI) * gamma(p / 2)) / gamma((p + 1) / 2)];
  },
  'logarithmic singularities': (random) => {
    const ats = places(random, 4);
    const f = (x) => sum(ats.map((at) => log(abs(x - at))));
    return [f, 0, 1, sum(ats.map((at) => at * log(at) + (1 - at) * log(1 - at) - 1))];
  },
  'a singularity on the whole line': (random) => {
    const [at, p] = [between(random, -20, 20), between(random, 0.2, 0.9)];
    return [(x) => exp(-abs(x - at)) * abs(x - at) ** (p - 1), -Infinity, Infinity, 2 * gamma(p)];
  },
  'a Fourier integral on the whole line': (random) => {
    const [omega, phase] = [decades(random, -3, 3), between(random, 0, 7)];
    return [(x) => cos(omega * x + phase) / (1 + x * x), -Infinity, Infinity, PI * exp(-omega) * cos(phase)];
  },
  'a slowly decaying oscillation': (random) => {
    const [omega, phase, p] = [decades(random, -6, 6), between(random, 0, 7), between(random, 0.1, 0.9)];
    const exact = gamma(p) * omega ** -p * sin((PI * p) / 2 + phase);
    return [(x) => sin(omega * x + phase) * x ** (p - 1), 0, Infinity, exact];
  },
  'a lightly damped oscillation': (random) => {
    const omega = decades(random, 1, 6);
    return [(x) => exp(x) * sin(omega * x), -Infinity, 0, -omega / (1 + omega ** 2)];
  },
  'an oscillation about a decaying mean': (random) => {
    const omega = decades(random, -3, 3);
    if (random() < 0.5) return [(x) => (sin(omega * x) / x) ** 2, 0, Infinity, (PI * omega) / 2];
    return [(x) => sin(omega * x) ** 2 / (1 + x * x), 0, Infinity, (-PI * expm1(-2 * omega)) / 4];
  },
  'two frequencies': (random) => {
    const [a, b] = [decades(random, -1, 1), decades(random, -1, 1)];
    return [(x) => (sin(a * x) * sin(b * x)) / (x * x), 0, Infinity, (PI * Math.min(a, b)) / 2];
  },
  'a Bessel function': (random) => {
    const omega = decades(random, -2, 2);
    return [(x) => besselJ0(omega * x), 0, Infinity, 1 / omega];
  },
  'a Fresnel integral': (random) => {
    const [rate, phase, p] = [decades(random, -3, 3), between(random, 0, 7), [1.5, 2, 2, 3][floor(4 * random())]];
    const exact = gamma(1 + 1 / p) * rate ** (-1 / p) * cos(PI / (2 * p) + phase);
    return [(x) => cos(rate * x ** p + phase), 0, Infinity, exact];
  },
  'a point of stationary phase': (random) => {
    const at = between(random, -60, 60);
    return [(x) => cos((x - at) ** 2), -Infinity, Infinity, sqrt(PI / 2)];
  },
  'an oscillation toward 0': (random) => {
    const omega = decades(random, -1, 1);
    return [(x) => sin(omega / x) / x, 0, Infinity, PI / 2];
  },
};

/** Integrals that diverge. */
export const DIVERGENT = {
  'a pole inside': (random) => {
    const [at, p, size] = [random(), random() < 0.5 ? 1 : between(random, 1, 3), decades(random, -8, 0)];
    const side = random() < 0.5 ? sign : () => 1;
    return [(x) => 1 + (size * side(x - at)) / abs(x - at) ** p, 0, 1];
  },
  'a faint pole at an end': (random) => {
    const [size, end] = [decades(random, -10, 0), floor(2 * random())];
    return [(x) => 1 + size / abs(x - end), 0, 1];
  },
  'a faint floor on a half line': (random) => {
    const size = decades(random, -100, 0);
    return [(x) => exp(-x) + size, 0, Infinity];
  },
  'an oscillation that does not die away': (random) => {
    const [omega, phase] = [decades(random, -2, 2), between(random, 0, 7)];
    const amplitude = [() => 1, sqrt, (x) => 1 + 1 / x, (x) => 0.01 + 1 / sqrt(x)][floor(4 * random())];
    return [(x) => amplitude(x) * sin(omega * x + phase), 1, Infinity];
  },
  'a chirp whose waves keep their area': (random) => {
    const rate = decades(random, -2, 2);
    return [(x) => x * sin(rate * x * x), 0, Infinity];
  },
  'an oscillation about a mean that decays too slowly': (random) => {
    const [omega, size] = [decades(random, -2, 2), decades(random, -6, 0)];
    return [(x) => (sin(omega * x) + size) / x, 1, Infinity];
  },
};
