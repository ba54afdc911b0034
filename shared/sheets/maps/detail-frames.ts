import { toPlane } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { FRAME_MARGIN, MapFrame } from './map-frame';

/** Numbers can be read where no more than so many others lie within this many points. */
const CROWD = { count: 2, radius: 24 };
/** Points to the metre: about 1 to 4,000. */
const LARGEST_SCALE = 0.7;
const LEAST_ENLARGEMENT = 1.7;
const LEAST_MARKS = 4;
/** A detail map is made large enough for this share of the crowded numbers. The rest are moved aside, with leader lines. */
const EASED_SHARE = 0.7;
/** Without I and O, which would be read as numbers. */
export const DETAIL_LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** Frames, in the order of the route, for the places that are too close together on its overview. */
export function detailFrames(
  places: LonLat[],
  overview: MapFrame,
  width: number,
  height: number,
): MapFrame[] {
  const points = places.map((place) => toPlane(place, places[0]));
  const gapsM = points.map(
    ([x, y]) =>
      points
        .map((other) => Math.hypot(other[0] - x, other[1] - y))
        .sort((a, b) => a - b)
        .at(CROWD.count + 1) ?? Infinity,
  );
  let crowded = [...places.keys()].filter(
    (at) => gapsM[at] * overview.pointsPerMetre < CROWD.radius,
  );
  if (crowded.length === 0) return [];
  const widestFirst = crowded.map((at) => gapsM[at]).sort((a, b) => b - a);
  const tightM = widestFirst[Math.floor(EASED_SHARE * crowded.length)];
  const scale = Math.max(
    Math.min(CROWD.radius / tightM, LARGEST_SCALE),
    LEAST_ENLARGEMENT * overview.pointsPerMetre,
  );
  if (scale > LARGEST_SCALE) return [];
  const [acrossM, upM] = [width, height].map((size) => (size - 2 * FRAME_MARGIN) / scale);

  const groups: number[][] = [];
  while (groups.length < DETAIL_LETTERS.length) {
    const group = fullest(crowded, points, acrossM, upM);
    if (group.length < LEAST_MARKS) break;
    groups.push(group);
    crowded = crowded.filter((at) => !group.includes(at));
  }
  return groups
    .sort((a, b) => a[0] - b[0])
    .map(
      (group) =>
        new MapFrame(
          group.map((at) => places[at]),
          width,
          height,
        ),
    );
}

/** The most points that a box of this size can hold. Some point lies on its left edge, and some on its lower. */
function fullest(open: number[], points: [number, number][], across: number, up: number): number[] {
  let best: number[] = [];
  for (const left of open.map((at) => points[at][0])) {
    const strip = open
      .filter((at) => points[at][0] >= left && points[at][0] <= left + across)
      .sort((a, b) => points[a][1] - points[b][1]);
    for (let low = 0, high = 0; high < strip.length; high++) {
      while (points[strip[high]][1] - points[strip[low]][1] > up) low++;
      if (high + 1 - low > best.length) best = strip.slice(low, high + 1);
    }
  }
  return best.sort((a, b) => a - b);
}
