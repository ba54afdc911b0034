import { isInside } from '../../geometry/geo';

/** In OpenStreetMap's whole units. */
export type Corner = [x: number, y: number];
export type SeaBounds = [west: number, south: number, east: number, north: number];

/** A sea that would drown more than this share of the roads has been pieced together wrongly. */
const MOST_DROWNED = 0.05;

/**
 * The sea within a box, as rings to fill by the even-odd rule. OpenStreetMap maps only the coast,
 * with the water on its right, so each stretch is closed clockwise along the edge of the box.
 */
export function seaWithin(box: SeaBounds, coasts: Corner[][], dryPlaces: Corner[]): Corner[][] {
  const [west, south, east, north] = box;
  const isInBox = ([x, y]: Corner): boolean => x > west && x < east && y > south && y < north;
  const corners: Corner[] = [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  /** The nearest point on the edge, and how many sides round it is, clockwise from the north-west. */
  const onEdge = (point: Corner): { at: Corner; turn: number } => {
    const [x, y] = [
      Math.min(Math.max(point[0], west), east),
      Math.min(Math.max(point[1], south), north),
    ];
    const gaps = [north - y, east - x, y - south, x - west];
    const side = gaps.indexOf(Math.min(...gaps));
    const shares = [(x - west) / (east - west), (north - y) / (north - south)];
    const at: Corner = side % 2 === 0 ? [x, corners[side][1]] : [corners[side][0], y];
    return { at, turn: side + (side < 2 ? shares[side] : 1 - shares[side - 2]) };
  };

  const isIsland = (coast: Corner[]): boolean =>
    coast[0].join() === coast.at(-1)?.join() && coast.every(isInBox);
  const stretches = coasts
    .filter((coast) => !isIsland(coast))
    .flatMap((coast) => runsInside(coast, isInBox))
    .map((points) => ({
      points,
      start: onEdge(points[0]),
      end: onEdge(points[points.length - 1]),
    }));
  const unused = new Set(stretches);
  const rings: Corner[][] = [];
  for (let stretch of unused) {
    let ring: Corner[] = [];
    while (unused.delete(stretch)) {
      const { points, start, end } = stretch;
      const ahead = (turn: number): number => (turn - end.turn + 4) % 4;
      stretch = stretches.reduce((a, b) => (ahead(b.start.turn) < ahead(a.start.turn) ? b : a));
      const reach = ahead(stretch.start.turn);
      const passed = [...corners.keys()]
        .filter((turn) => ahead(turn) < reach)
        .sort((a, b) => ahead(a) - ahead(b));
      ring = [
        ...ring,
        start.at,
        ...points.filter(isInBox),
        end.at,
        ...passed.map((turn) => corners[turn]),
      ];
    }
    rings.push(ring);
  }
  const islands = coasts.filter(isIsland);
  const sea = [...(rings.length === 0 && islands.length > 0 ? [corners] : rings), ...islands];
  const isAtSea = (place: Corner): boolean =>
    sea.filter((ring) => isInside(place, ring)).length % 2 === 1;
  const drowned = dryPlaces.filter(isAtSea).length;
  return drowned > MOST_DROWNED * dryPlaces.length ? [] : sea;
}

/** Each run keeps the point before it and the one after, which show where it crosses the edge. */
function runsInside(line: Corner[], isInBox: (point: Corner) => boolean): Corner[][] {
  const outside = line.findIndex((point) => !isInBox(point));
  const isRing = line[0].join() === line.at(-1)?.join();
  const points = isRing ? [...line.slice(outside), ...line.slice(1, outside + 1)] : line;
  const runs: Corner[][] = [];
  points.forEach((point, at) => {
    const wasInside = at > 0 && isInBox(points[at - 1]);
    if (isInBox(point) && !wasInside) runs.push(points.slice(Math.max(at - 1, 0), at));
    if (isInBox(point) || wasInside) runs[runs.length - 1].push(point);
  });
  return runs;
}
