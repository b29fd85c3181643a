// Making the discs of a real polynomial symmetric about the real axis.
import { maxNorm, sumNorm, timesPowerOfTwo, UPWARD, widened } from '../../numbers/index.js';
import type { Discs } from './discs.js';

/** Says whether a disc's centre would still be a good root on the real axis. */
export type AxisTest = (disc: number) => boolean;

/**
 * Moves each centre onto the axis, or onto the mirror image of another. Every new disc contains the old one, so the
 * radii hold whichever discs are matched. The discs must be sorted, and are so afterwards. A disc that fails `suitsAxis`
 * goes there only if no other is left for it, which clears `discs.isStable`.
 */
export function closeUnderConjugation(discs: Discs, suitsAxis?: AxisTest): void {
  const { order, centres, scratch } = discs;
  const { marks: unmatched, links: partners, doubles: toOwnImage } = scratch;
  const hasOverflow = discs.finiteCount < discs.count;
  let count = discs.finiteCount;
  for (let place = 0; place < count; place++) {
    unmatched[place] = order[place];
    toOwnImage[order[place]] = 2 * Math.abs(centres[2 * order[place] + 1]);
  }

  // Two discs are matched when each is the nearest to the other's image. The closest pair always is, so the loop ends.
  while (count > 0) {
    for (let place = 0; place < count; place++) partners[place] = nearestImage(discs, count, place);
    let left = 0;
    for (let place = 0; place < count; place++) {
      const disc = unmatched[place];
      const partner = partners[place];
      const isRefused = partner === place && suitsAxis !== undefined && !suitsAxis(disc);
      if (partners[partner] !== place || (isRefused && toOwnImage[disc] < Infinity)) {
        if (isRefused) toOwnImage[disc] = Infinity;
        unmatched[left++] = disc;
      } else if (partner >= place) {
        if (hasOverflow && followOverflowedConjugates(discs, disc, unmatched[partner])) continue;
        if (isRefused) discs.isStable = false;
        mirror(discs, disc, unmatched[partner]);
      }
    }
    count = left;
  }
  if (hasOverflow) {
    discs.sort();
    mirrorInfinities(discs);
  } else discs.resort();
}

// Rounding may take just one root of a conjugate pair past the largest double. The other is then matched with itself or
// with a stranger, and mirroring would widen it over every other disc. It becomes an infinite entry too. Returns whether
// that was the case for the matched discs a and b.
function followOverflowedConjugates(discs: Discs, a: number, b: number): boolean {
  const { centres, radii } = discs;
  const sizeOf = (disc: number): number => maxNorm(centres[2 * disc], centres[2 * disc + 1]);
  const isAtEdge = (disc: number): boolean => sizeOf(disc) > Number.MAX_VALUE / 2 && discs.reachesOverflow(disc);
  const gap = maxNorm(centres[2 * a] - centres[2 * b], centres[2 * a + 1] + centres[2 * b + 1]);
  if (gap <= (radii[a] + radii[b]) * UPWARD || !isAtEdge(a) || !isAtEdge(b)) return false;
  for (const disc of new Set([a, b])) {
    const [re, im] = centres.subarray(2 * disc);
    const size = sizeOf(disc);
    const least = timesPowerOfTwo((size - radii[disc]) * (1 - Number.EPSILON), -1024);
    discs.overflowBound = Math.min(discs.overflowBound, least);
    discs.set(disc, Math.abs(re) === size ? re * Infinity : 0, Math.abs(im) === size ? im * Infinity : 0, Infinity);
  }
  return true;
}

// An infinite entry has an infinite radius, so any symmetric placing is right. Those off the axis are paired up, and
// one that is left over is made real.
function mirrorInfinities({ finiteCount, order, centres }: Discs): void {
  const offAxis = order.subarray(finiteCount).filter((disc: number): boolean => centres[2 * disc + 1] !== 0);
  offAxis.sort((a: number, b: number): number => Math.sign(centres[2 * a]) - Math.sign(centres[2 * b]));
  for (let place = 0; place < offAxis.length; place += 2) {
    const re = centres[2 * offAxis[place]];
    const isLeftOver = place + 1 === offAxis.length;
    centres.set(isLeftOver ? [re || Infinity, 0] : [re, -Infinity], 2 * offAxis[place]);
    if (!isLeftOver) centres.set([re, Infinity], 2 * offAxis[place + 1]);
  }
}

// The place of the unmatched disc that is nearest to this one's mirror image. A tie goes to the disc itself, and
// otherwise to the earlier place, so the choices form no cycle longer than two.
function nearestImage(
  { centres, scratch: { marks: unmatched, doubles: toOwnImage } }: Discs,
  count: number,
  place: number,
): number {
  const re = centres[2 * unmatched[place]];
  const im = centres[2 * unmatched[place] + 1];
  let nearest = place;
  let least = toOwnImage[unmatched[place]];
  for (let reach = 1, isOpen = least > 0; isOpen; reach++) {
    isOpen = false;
    for (let other = place - reach; other <= place + reach; other += 2 * reach) {
      if (other < 0 || other >= count || Math.abs(centres[2 * unmatched[other]] - re) > least) continue;
      isOpen = true;
      const distance = sumNorm(centres[2 * unmatched[other]] - re, centres[2 * unmatched[other] + 1] + im);
      if (distance < least || (distance === least && nearest !== place && other < nearest)) {
        least = distance;
        nearest = other;
      }
    }
  }
  return nearest;
}

// Makes two discs mirror images, or puts one on the axis if a = b. The smaller is more accurate, so its centre stays.
function mirror({ centres, radii }: Discs, a: number, b: number): void {
  const kept = radii[a] <= radii[b] ? a : b;
  const moved = a + b - kept;
  const re = centres[2 * kept];
  const im = a === b ? 0 : -centres[2 * kept + 1];
  radii[moved] = widened(radii[moved], centres[2 * moved] - re, centres[2 * moved + 1] - im);
  radii[kept] = radii[moved];
  centres[2 * moved] = re;
  centres[2 * moved + 1] = im;
}
