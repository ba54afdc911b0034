import { groupBy, leastBy, sumBy } from '../../base/collections';
import { bearing, distanceM, turnAngle } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Landmark, PlanRoute, Stretch } from '../../model/plan';
import { housesOn } from '../../roads/addresses/houses';
import { edgeLine } from '../../roads/lines';
import { ROAD_CLASSES } from '../../roads/road-classes';
import { edgesOf, reverseOf, roadOf, segmentOf } from '../../roads/road-map';
import type { Road, RoadMap } from '../../roads/road-map';
import { parkingOn } from '../../roads/routing/parking';
import { oneWayOf } from '../../roads/tags/access';
import { headingOf } from './turn-log';

/** A path's points are the map's own, to within this. */
const SAME_POINT_M = 0.05;
/** A building or a side road this near is seen from the same place. */
const IN_SIGHT_M = 40;
/** A road that divides this near a roundabout does so for the island at its mouth. */
const APPROACH_M = 120;
/** How far along the route a name is looked for, to place something that has none. */
const FURTHEST_M = 3000;
const [DIVIDES, JOINS] = ['the split in the road', 'the end of the divided road'];
/** A road that leaves at less than this goes straight on. */
const AHEAD_DEGREES = 50;
const TURNING_SITES: Partial<Record<NonNullable<Stretch['turnsAt']>, string>> = {
  'turning-place': 'the turning place',
  'map-edge': 'the map’s edge',
};

/** A point of a route where roads meet or change, as its driver finds it. */
interface Junction {
  /** The road that is being worked, and the one that the route takes on the other side of the point. */
  own: Road;
  other: Road;
  arrival: Road;
  departure: Road;
  /** The roads that the route does not take, largest first. */
  turnings: { road: Road; side: 'left' | 'right' }[];
  /** Whether one of them goes straight on. */
  hasWayAhead: boolean;
  /** The name of one that it lies on. */
  roundabout: string | undefined;
}

/** Gives a landmark to each stretch that begins where work starts, stops or turns, or where the vehicle turns round. */
export function withLandmarks(map: RoadMap, { stretches, path }: PlanRoute): Stretch[] {
  return stretches.map((stretch, at) => {
    const before = at > 0 ? stretches[at - 1] : undefined;
    if (!before || !(before.isServed || stretch.isServed || stretch.startsWithUTurn))
      return stretch;
    const isOwnAhead = stretch.isServed && !before.isServed;
    // The vehicle stands still for a close that it does not enter, so its turn there comes after.
    const driven = stretches.find(
      ({ method = 'reverse' }, own) => own >= at && method === 'reverse',
    );
    const landmark = landmarkAt(map, path, before.lastPoint, isOwnAhead, driven ?? stretch);
    return landmark ? { ...stretch, landmark } : stretch;
  });
}

function landmarkAt(
  map: RoadMap,
  path: LonLat[],
  point: number,
  isOwnAhead: boolean,
  { turn, turnsAt }: Stretch,
): Landmark | undefined {
  const junction = junctionAt(map, path, point, isOwnAhead);
  const isBend = /left|right/.test(turn ?? '') && junction?.turnings.length === 0;
  const named = junction && (namedSight(junction) ?? (isBend ? bendName(junction) : undefined));
  if (named) return { name: named };
  const building = housesOn(map).nearest(path[point], IN_SIGHT_M);
  const mark =
    (turnsAt && TURNING_SITES[turnsAt]) ??
    (isBend ? 'the bend' : junction && plainSight(junction, turn)) ??
    (turn === 'dead-end' ? 'the dead end' : undefined);
  const nearby = nearestSight(map, path, point, building ? APPROACH_M : FURTHEST_M);
  const splits = mark === DIVIDES || mark === JOINS;
  if (splits && nearby?.isRoundabout && Math.abs(nearby.pastM) <= APPROACH_M)
    return { name: `the island ${nearby.pastM < 0 ? 'before' : 'after'} ${nearby.name}` };
  if (building) return { name: mark ? `${mark} (by ${building})` : building };
  if (!nearby) return mark === undefined ? undefined : { name: mark };
  const { name, pastM } = nearby;
  if (mark && Math.abs(pastM) <= IN_SIGHT_M) return { name: `${mark} (near ${name})` };
  return { name, pastM, ...(mark && { mark }) };
}

function junctionAt(
  map: RoadMap,
  path: LonLat[],
  point: number,
  isOwnAhead: boolean,
): Junction | undefined {
  if (point < 1 || point > path.length - 2) return undefined;
  const place = path[point];
  const arms = armsAt(map, place);
  if (arms.length === 0) return undefined;
  const [back, ahead] = [path[point - 1], path[point + 1]].map(
    (next) =>
      leastBy(arms, ({ line }) =>
        Math.abs(turnAngle(bearing(place, next), bearing(place, line[1]))),
      ).edge,
  );
  const angleOf = (edge: number): number =>
    turnAngle(headingOf(map, back) + 180, headingOf(map, edge));
  const others = arms.filter(({ edge }) => edge !== back && edge !== ahead);
  const hasWayAhead = others.some(({ edge }) => Math.abs(angleOf(edge)) < AHEAD_DEGREES);
  const turnings = others
    .map(({ edge }): Junction['turnings'][number] => ({
      road: roadOf(map, edge),
      side: angleOf(edge) < (back === ahead ? 0 : angleOf(ahead)) ? 'left' : 'right',
    }))
    .sort((a, b) => rankOf(a.road) - rankOf(b.road));
  const [arrival, departure] = [roadOf(map, back), roadOf(map, ahead)];
  const [own, other] = isOwnAhead ? [departure, arrival] : [arrival, departure];
  const ring = arms.find(({ edge }) => roadOf(map, edge).isRoundabout);
  const roundabout = ring && roundaboutName(map, ring.edge);
  return { own, other, arrival, departure, turnings, hasWayAhead, roundabout };
}

function armsAt(map: RoadMap, place: LonLat): { edge: number; line: LonLat[] }[] {
  return parkingOn(map)
    .index.near(place, SAME_POINT_M)
    .flatMap(edgesOf)
    .map((edge) => ({ edge, line: edgeLine(map.segments, edge) }))
    .filter(({ line }) => distanceM(line[0], place) < SAME_POINT_M);
}

/** One that has no name of its own is known by a road that ends at it, whichever way it is come to. */
function roundaboutName(map: RoadMap, first: number): string {
  const ring = new Set([first]);
  const roads = new Map<number, Road>();
  // The ring grows while it is walked.
  for (const reached of ring) {
    for (const { edge } of armsAt(map, edgeLine(map.segments, reverseOf(reached))[0])) {
      const road = roadOf(map, edge);
      if (/roundabout|interchange|circus/i.test(road.name) && road.isRoundabout) return road.name;
      if (road.isRoundabout) ring.add(edge);
      else if (nameOf(road) !== '') roads.set(segmentOf(edge), road);
    }
  }
  const waysOf = (same: Road[]): number => sumBy(same, (road) => (isOneWay(road) ? 1 : 2));
  const best = [...groupBy(roads.values(), nameOf)]
    .sort(
      ([nameA, a], [nameB, b]) =>
        waysOf(a) - waysOf(b) || rankOf(a[0]) - rankOf(b[0]) || (nameA < nameB ? -1 : 1),
    )
    .at(0);
  return best ? `the ${best[0].replace(/^the /i, '')} roundabout` : 'the roundabout';
}

/** What has a name on a sign, or cannot be mistaken. */
function namedSight(junction: Junction): string | undefined {
  const { own, other, arrival, departure, turnings, roundabout } = junction;
  const sideRoads = turnings.map(({ road }) => road);
  if (arrival.isRoundabout && departure.isRoundabout) {
    const name = sideRoads.map(nameOf).find(Boolean);
    return name && `the roundabout’s arm for ${name}`;
  }
  if (roundabout) return roundabout;
  // Where a road only changes its name, there is nothing to see.
  const crossing = sideRoads.length > 0 ? [other, ...sideRoads] : [];
  return crossing.map(nameOf).find((name) => !['', nameOf(own), `the ${own.ref}`].includes(name));
}

function bendName({ own, other }: Junction): string | undefined {
  const name = nameOf(other);
  return name !== '' && name !== nameOf(own) ? `the bend at ${name}` : undefined;
}

/** What can be seen, but might be taken for another like it. */
function plainSight(junction: Junction, turn: Stretch['turn']): string | undefined {
  const { own, other, arrival, departure, turnings, hasWayAhead } = junction;
  const turning = turnings.at(0);
  if (!turning) return changeBetween(arrival, departure);
  // Where the route turns off, the driver sees the road that it takes, not the one that it leaves.
  const taken = /left|right/.exec(turn ?? '')?.[0];
  const { road, side } = taken ? { road: departure, side: taken } : turning;
  if (arrival.isRoundabout) return 'the unnamed arm of the roundabout';
  if (other.isLink && !own.isLink) return 'the slip road';
  if (own.isLink && !other.isLink) return `the slip road’s ${own === arrival ? 'end' : 'start'}`;
  if (road.isLink) return `the slip road on the ${side}`;
  const turnsOff = hasWayAhead && /^(sharp-)?(left|right)$/.test(turn ?? '');
  if (!turnsOff && nameOf(turning.road) !== '' && isOneWay(turning.road))
    return isOneWay(arrival) && !isOneWay(departure) ? JOINS : DIVIDES;
  if (taken && !hasWayAhead && turnings.length === 1 && turning.side !== taken)
    return turn === taken ? 'the T-junction' : 'the fork';
  if (road.roadClass === 'service') return `the entrance on the ${side}`;
  return `the ${nameOf(road) === '' ? 'unnamed ' : ''}turning on the ${side}`;
}

function changeBetween(arrival: Road, departure: Road): string | undefined {
  if (arrival.isBridge !== departure.isBridge)
    return `the ${departure.isBridge ? 'start' : 'end'} of the bridge`;
  if (arrival.isTunnel !== departure.isTunnel)
    return `the ${departure.isTunnel ? 'start' : 'end'} of the tunnel`;
  const [before, after] = [arrival, departure].map(({ tags }) => parseInt(tags.maxspeed ?? ''));
  return before > 0 && after > 0 && before !== after ? 'the change of speed limit' : undefined;
}

/** Along the route, either way, but not beyond a place where it turns back. */
function nearestSight(
  map: RoadMap,
  path: LonLat[],
  point: number,
  reachM: number,
): { name: string; pastM: number; isRoundabout: boolean } | undefined {
  const sights = [-1, 1].flatMap((step) => {
    let goneM = 0;
    for (let at = point + step; at > 0 && at < path.length - 1; at += step) {
      goneM += distanceM(path[at - step], path[at]);
      if (goneM > reachM) break;
      const junction = junctionAt(map, path, at, step < 0);
      const name = junction && namedSight(junction);
      if (name)
        return [
          { name, pastM: -step * Math.round(goneM), isRoundabout: name === junction.roundabout },
        ];
      if (path[at - 1].join() === path[at + 1].join()) break;
    }
    return [];
  });
  return sights.length > 0 ? leastBy(sights, ({ pastM }) => Math.abs(pastM)) : undefined;
}

function nameOf({ name, ref, isLink }: Road): string {
  return name || (ref && !isLink ? `the ${ref}` : '');
}

function rankOf({ roadClass }: Road): number {
  return ROAD_CLASSES.indexOf(roadClass);
}

function isOneWay({ tags }: Road): boolean {
  return oneWayOf(tags) !== 0;
}
