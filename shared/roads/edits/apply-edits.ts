import { segmentOf } from '../road-map';
import type { Road, RoadMap } from '../road-map';
import { SIZE_LIMITS } from '../tags/access';
import { withDrawnRoad } from './draw-roads';
import { LineMatcher } from './line-matcher';
import { withTurningPlace } from './mark-places';
import { editCount } from './road-edits';
import type { RoadChange, RoadEdits } from './road-edits';
import { bannedTurn } from './turn-bans';

const ACCESS_KEY = /^(access|vehicle|motor_vehicle|motorcar|goods|hgv)(:|$)/;

export interface EditedMap {
  map: RoadMap;
  /** The ids of the edits whose roads are not on this map. They have no effect. */
  unmatched: string[];
}

export function applyRoadEdits(original: RoadMap, edits: RoadEdits): EditedMap {
  const unmatched: string[] = [];
  if (editCount(edits) === 0) return { map: original, unmatched };
  let map = original;
  for (const road of edits.drawnRoads) {
    const joined = withDrawnRoad(map, road);
    if (joined) map = joined;
    else unmatched.push(road.id);
  }
  for (const { id, at } of edits.turningPlaces ?? []) {
    const marked = withTurningPlace(map, at);
    if (marked) map = marked;
    else unmatched.push(id);
  }

  const matcher = new LineMatcher(map);
  const roads = [...map.roads];
  const roadOfSegment = map.segments.road.slice();
  for (const change of edits.changes) {
    const edges = matcher.edgesAlong(change.line, change.name);
    if (edges.length === 0) unmatched.push(change.id);
    for (const edge of edges) {
      const segment = segmentOf(edge);
      roadOfSegment[segment] =
        roads.push(changed(roads[roadOfSegment[segment]], change, edge % 2 === 0)) - 1;
    }
  }
  const restrictions = [...map.restrictions];
  for (const ban of edits.turnBans) {
    const turn = bannedTurn(ban, map, matcher);
    if (turn)
      restrictions.push({
        path: [turn.edge],
        exits: [turn.exit],
        tags: { restriction: 'no_entry' },
      });
    else unmatched.push(ban.id);
  }
  return {
    map: { ...map, roads, segments: { ...map.segments, road: roadOfSegment }, restrictions },
    unmatched,
  };
}

/** The planner's word replaces every tag on the same subject. */
function changed(road: Road, change: RoadChange, runsWithLine: boolean): Road {
  let tags = Object.entries(road.tags);
  const replace = (subject: RegExp, key: string, value: string): void => {
    tags = [...tags.filter(([other]) => !subject.test(other)), [key, value]];
  };
  const { access, direction, speedKmh } = change;
  if (access) replace(ACCESS_KEY, 'access', access === 'open' ? 'yes' : 'no');
  if (direction)
    replace(
      /^oneway/,
      'oneway',
      direction === 'both' ? 'no' : (direction === 'forward') === runsWithLine ? 'yes' : '-1',
    );
  for (const size of ['weightKg', 'heightM', 'widthM', 'lengthM'] as const) {
    const { keys } = SIZE_LIMITS[size];
    const limit = change[size];
    if (limit !== null)
      replace(
        new RegExp(`^(${keys.join('|')})`),
        keys[0],
        `${limit} ${size === 'weightKg' ? 'kg' : 'm'}`,
      );
  }
  return {
    ...road,
    tags: Object.fromEntries(tags),
    ...(speedKmh !== null && { plannersKmh: speedKmh }),
    ...(access === 'open' && { isLocalOnly: false }),
  };
}
