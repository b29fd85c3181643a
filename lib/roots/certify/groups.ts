// Finding the connected groups of overlapping discs, by union–find along the sorted order, and widening each disc to
// cover the roots of its group.
import { modulus, UPWARD, widened } from '../../numbers/index.js';
import type { Discs } from './discs.js';

/**
 * Sets the multiplicities of sorted discs. If `covers`, it also widens each disc of a group to cover all of that
 * group's discs as they came in. A wider disc may meet another, so this goes on until the groups stop growing.
 */
export function groupDiscs(discs: Discs, covers: boolean): void {
  const { finiteCount, order, radii, scratch } = discs;
  for (let place = 0; place < finiteCount; place++) {
    scratch.links[place] = place;
    scratch.marks[place] = place + 1;
    scratch.doubles[place] = radii[order[place]];
  }
  while (joinOverlapping(discs) && covers) coverGroups(discs);
  countMembers(discs);
  if (finiteCount < discs.count) joinInfiniteEntries(discs);
}

// Each group is a tree of places in the order, in which `links` leads to the group's first place.
function leaderOf(links: Uint32Array, start: number): number {
  let place = start;
  for (; links[place] !== place; place = links[place]) links[place] = links[links[place]];
  return place;
}

// Joins the groups of discs that may overlap, and returns whether any were apart. Of two such discs, the larger has the
// other's centre within twice its own radius, so each looks only that far, with a margin for rounding.
function joinOverlapping(discs: Discs): boolean {
  const { finiteCount, order, centres, radii } = discs;
  const { links } = discs.scratch;
  let hasJoined = false;
  for (let place = 0; place < finiteCount; place++) {
    const disc = order[place];
    const re = centres[2 * disc];
    const reach = 3 * radii[disc];
    let other = firstWithin(discs, place);
    while (other < finiteCount && centres[2 * order[other]] - re <= reach) {
      const leader = leaderOf(links, place);
      const otherLeader = leaderOf(links, other);
      if (leader === otherLeader) {
        other = endOfRun(discs, other);
      } else if (mayOverlap(discs, disc, order[other])) {
        links[Math.max(leader, otherLeader)] = Math.min(leader, otherLeader);
        hasJoined = true;
      } else {
        other++;
      }
    }
  }
  return hasJoined;
}

// The first place whose real part is within three radii of this one's.
function firstWithin({ order, centres, radii }: Discs, place: number): number {
  const re = centres[2 * order[place]];
  const reach = 3 * radii[order[place]];
  let first = place;
  for (let stride = 1; stride >= 1; ) {
    const isWithin = stride <= first && re - centres[2 * order[first - stride]] <= reach;
    if (isWithin) first -= stride;
    stride = isWithin ? 2 * stride : stride >> 1;
  }
  return first;
}

// The next place that is in another group. The answers are cached, so that a large group does not cost quadratic time.
function endOfRun({ finiteCount, scratch: { links, marks: runEnds } }: Discs, place: number): number {
  let end = runEnds[place];
  while (end < finiteCount && leaderOf(links, end) === leaderOf(links, place)) end = runEnds[end];
  for (let passed = place; passed < end; ) {
    const next = runEnds[passed];
    runEnds[passed] = end;
    passed = next;
  }
  return end;
}

function mayOverlap({ centres, radii }: Discs, a: number, b: number): boolean {
  const reach = (radii[a] + radii[b]) * UPWARD;
  const im = centres[2 * a + 1] - centres[2 * b + 1];
  return Math.abs(im) <= reach && modulus(centres[2 * a] - centres[2 * b], im) <= reach + Number.MIN_VALUE;
}

// Finds a circle that covers each group, about the middle of its bounding box, and widens each disc to cover that.
function coverGroups({ finiteCount, order, centres, radii, scratch: { links, doubles } }: Discs): void {
  const right = finiteCount;
  const bottom = 2 * finiteCount;
  const top = 3 * finiteCount;
  const circle = 4 * finiteCount;
  for (let place = 0; place < finiteCount; place++) {
    const leader = leaderOf(links, place);
    const im = centres[2 * order[place] + 1];
    doubles[right + leader] = centres[2 * order[place]];
    doubles[bottom + leader] = leader === place ? im : Math.min(doubles[bottom + leader], im);
    doubles[top + leader] = leader === place ? im : Math.max(doubles[top + leader], im);
    doubles[circle + place] = 0;
  }

  const beyondMiddle = (place: number, radius: number): number => {
    const leader = leaderOf(links, place);
    const [re, im] = [centres[2 * order[place]], centres[2 * order[place] + 1]];
    const twiceRe = re - centres[2 * order[leader]] - (doubles[right + leader] - re);
    const twiceIm = im - doubles[bottom + leader] - (doubles[top + leader] - im);
    // Halving the least double would lose it.
    return twiceRe === 0 && twiceIm === 0 ? radius : widened(radius + Number.MIN_VALUE, twiceRe / 2, twiceIm / 2);
  };
  for (let place = 0; place < finiteCount; place++) {
    const leader = leaderOf(links, place);
    doubles[circle + leader] = Math.max(doubles[circle + leader], beyondMiddle(place, doubles[place]));
  }
  for (let place = 0; place < finiteCount; place++) {
    const radius = beyondMiddle(place, doubles[circle + leaderOf(links, place)]);
    radii[order[place]] = Number.isNaN(radius) ? Infinity : radius;
  }
}

// Sets each disc's multiplicity to the size of its group. The infinite entries count as one group.
function countMembers({ count, finiteCount, order, multiplicities, scratch: { links, marks: sizes } }: Discs): void {
  sizes.fill(0);
  for (let place = 0; place < finiteCount; place++) sizes[leaderOf(links, place)]++;
  for (let place = 0; place < count; place++) {
    multiplicities[order[place]] = place < finiteCount ? sizes[leaderOf(links, place)] : count - finiteCount;
  }
}

// A group that may meet the true disc of an infinite entry joins the group of those entries. No finite radius covers
// that, so its discs keep their radii only if each is known to hold a root of its own. The other groups are not affected.
function joinInfiniteEntries(discs: Discs): void {
  const { finiteCount, order, radii, multiplicities, scratch } = discs;
  const leaders = new Set<number>();
  for (let place = 0; place < finiteCount; place++) {
    if (discs.reachesOverflow(order[place])) leaders.add(leaderOf(scratch.links, place));
  }
  const members = order.filter(
    (_: number, place: number): boolean => place >= finiteCount || leaders.has(leaderOf(scratch.links, place)),
  );
  for (const disc of members) {
    multiplicities[disc] = members.length;
    if (!discs.arePaired) radii[disc] = Infinity;
  }
}
