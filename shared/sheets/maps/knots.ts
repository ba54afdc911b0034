import { leastBy } from '../../base/collections';
import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';

/** So many turns within this distance of one of them make a knot. */
const KNOT = { turns: 4, radiusM: 130 };
/** A knot can be followed on a map that gives its radius so many points. */
const LEGIBLE_RADIUS = 30;

/** The thickest few clusters of turns that a map of this scale cannot show, in the order of the drive. */
export function knotsAmong<Turn extends { at: LonLat }>(
  turns: Turn[],
  pointsPerMetre: number,
  most: number,
): Turn[][] {
  if (KNOT.radiusM * pointsPerMetre >= LEGIBLE_RADIUS) return [];
  const knots: Turn[][] = [];
  let open = turns;
  while (knots.length < most && open.length > 0) {
    const clusters = open.map(({ at }) =>
      open.filter((other) => distanceM(at, other.at) <= KNOT.radiusM),
    );
    const knot = leastBy(clusters, ({ length }) => -length);
    if (knot.length < KNOT.turns) break;
    knots.push(knot);
    open = open.filter((turn) => !knot.includes(turn));
  }
  return knots.sort((a, b) => turns.indexOf(a[0]) - turns.indexOf(b[0]));
}
