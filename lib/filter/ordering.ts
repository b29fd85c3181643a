// The order of a cascade's sections, which decides how much rounding errors are amplified.
//
// An error made between two sections is as large as the signal there, and then passes through all the later ones. So it
// grows by the peak gain before that point times the peak gain after it. In order of rising resonance, which is
// SciPy's, that product passes 10^18 for a wide band-stop filter of order 24.

// Up to this growth, the order is left as it is.
const HARMLESS_GROWTH = 1000;
const EVEN_STEPS = 64;

/**
 * Rows of b0 b1 b2 a0 a1 a2 in an order that amplifies rounding errors little. If theirs does not serve, each next
 * section is the one that leaves the least growth. `resonances` are the angles of the poles.
 */
export function orderSections(rows: readonly number[][], resonances: readonly number[]): number[][] {
  const even = Array.from({ length: EVEN_STEPS + 1 }, (_: unknown, k: number): number => (Math.PI * k) / EVEN_STEPS);
  const angles = [...new Set([...even, ...resonances])];
  // Gains are kept as logarithms, at each of the angles.
  const gains = rows.map((row: number[]): number[] =>
    angles.map((angle: number): number => logGain(row, 0, angle) - logGain(row, 3, angle)),
  );
  const total = gains.reduce(add);
  const growthAfter = (before: number[], section: number): number => {
    let [head, tail] = [-Infinity, -Infinity];
    for (let k = 0; k < angles.length; k++) {
      head = Math.max(head, before[k] + gains[section][k]);
      tail = Math.max(tail, total[k] - before[k] - gains[section][k]);
    }
    return head + tail;
  };

  const arrange = (choose: (growths: number[]) => number): { order: number[]; worst: number } => {
    const [left, order] = [[...rows.keys()], [] as number[]];
    let [before, worst] = [angles.map((): number => 0), -Infinity];
    while (left.length > 0) {
      const growths = left.map((section: number): number => growthAfter(before, section));
      const place = choose(growths);
      const [section] = left.splice(place, 1);
      order.push(section);
      [before, worst] = [add(before, gains[section]), Math.max(worst, growths[place])];
    }
    return { order, worst };
  };
  const peak = Math.max(...total);
  if (!(arrange((): number => 0).worst - peak > Math.log(HARMLESS_GROWTH))) return [...rows];
  const { order } = arrange((growths: number[]): number => growths.indexOf(Math.min(...growths)));
  return order.map((section: number): number[] => rows[section]);
}

// The logarithm of the modulus of the quadratic at row[first], kept finite at its roots.
function logGain(row: readonly number[], first: number, angle: number): number {
  const [c0, c1, c2] = [row[first], row[first + 1], row[first + 2]];
  return Math.log(Math.hypot(c1 + (c0 + c2) * Math.cos(angle), (c0 - c2) * Math.sin(angle)) + Number.EPSILON);
}

function add(a: number[], b: number[]): number[] {
  return a.map((value: number, k: number): number => value + b[k]);
}
