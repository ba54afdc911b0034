import { groupBy, leastBy, sumBy } from '../../base/collections';
import type { Point } from '../../geometry/geo';

const DIRECTIONS = 8;
const MOST_SWEEPS = 30;
/** In square metres: as bad as a point that is 10 km from the middle of its group. */
const BROKEN_BOND = 1e8;

export function meanOf(points: Point[]): Point {
  const mean = (axis: number): number => sumBy(points, (own) => own[axis]) / (points.length || 1);
  return [mean(0), mean(1)];
}

export function squaredGap(a: Point, b: Point): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
}

/**
 * Gives each point a group, from 0. Sizes differ by at most one, in all and for each kind. It is
 * k-means that only swaps, started from strips and from wedges in several directions. The points of each of
 * `bonds` are put in one group, where swaps can bring that about.
 */
export function compactGroups(
  points: Point[],
  kinds: string[],
  count: number,
  bonds: number[][] = [],
): number[] {
  const byKind = [...groupBy(points.keys(), (at) => kinds[at]).values()];
  const [middleX, middleY] = meanOf(points);
  const starts = Array.from({ length: DIRECTIONS }, (_, step) => {
    const angle = (2 * Math.PI * step) / DIRECTIONS;
    return [
      ([x, y]: Point) => x * Math.cos(angle) + y * Math.sin(angle),
      ([x, y]: Point) => (Math.atan2(y - middleY, x - middleX) + Math.PI + angle) % (2 * Math.PI),
    ];
  }).flat();
  const trials = starts.map((rankOf) => {
    const groups = points.map(() => 0);
    let dealt = 0;
    for (const members of byKind) {
      const seats = members.map(() => dealt++ % count).sort((a, b) => a - b);
      members
        .toSorted((a, b) => rankOf(points[a]) - rankOf(points[b]))
        .forEach((at, place) => (groups[at] = seats[place]));
    }
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++)
      if (!swapNearer(points, byKind, groups, bonds)) break;
    const centres = centresOf(points, groups);
    const spread = sumBy(points.keys(), (at) => squaredGap(points[at], centres[groups[at]]));
    return { groups, spread: spread + BROKEN_BOND * brokenCount(bonds, groups) };
  });
  return leastBy(trials, ({ spread }) => spread).groups;
}

function brokenCount(bonds: number[][], groups: number[]): number {
  return bonds.filter((bond) => bond.some((at) => groups[at] !== groups[bond[0]])).length;
}

function centresOf(points: Point[], groups: number[]): Point[] {
  const centres: Point[] = [];
  for (const [group, members] of groupBy(points.keys(), (at) => groups[at]))
    centres[group] = meanOf(members.map((at) => points[at]));
  return centres;
}

/** Says whether any pair was swapped. */
function swapNearer(
  points: Point[],
  byKind: number[][],
  groups: number[],
  bonds: number[][],
): boolean {
  const centres = centresOf(points, groups);
  const gain = (at: number, other: number): number =>
    squaredGap(points[at], centres[groups[at]]) - squaredGap(points[at], centres[groups[other]]);
  let hasSwapped = false;
  for (const members of byKind) {
    for (const a of members) {
      for (const b of members) {
        if (b >= a) break;
        const own = bonds.filter((bond) => bond.includes(a) || bond.includes(b));
        const worth = gain(a, b) + gain(b, a) + BROKEN_BOND * brokenCount(own, groups);
        if (worth <= 0) continue;
        [groups[a], groups[b]] = [groups[b], groups[a]];
        if (worth > BROKEN_BOND * brokenCount(own, groups)) hasSwapped = true;
        else [groups[a], groups[b]] = [groups[b], groups[a]];
      }
    }
  }
  return hasSwapped;
}
