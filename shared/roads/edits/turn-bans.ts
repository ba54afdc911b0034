import { distinct } from '../../base/collections';
import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { edgeLine, footOf, LineIndex, lineOf } from '../lines';
import { reverseOf, roadLabel, segmentOf } from '../road-map';
import type { RoadMap } from '../road-map';
import { JOIN_M } from './draw-roads';
import { LineMatcher } from './line-matcher';
import type { TurnBan } from './road-edits';

/** A junction that is further than this from where a ban was made is another junction. */
const SAME_JUNCTION_M = 30;

interface TurnEdges {
  edge: number;
  exit: number;
}

/** A road as the planner chose it, and its nearest point to the click. Drawn roads may have cut it. */
export interface ClickedRoad {
  name: string;
  line: LonLat[];
  at: LonLat;
}

export type TurnChoice = Pick<TurnBan, 'from' | 'to'> | 'apart' | 'already-banned';

/** Null if the ban's roads, or their junction, are not on the map. */
export function bannedTurn(
  { from, to }: TurnBan,
  map: RoadMap,
  matcher: LineMatcher,
): TurnEdges | null {
  const [edge, exit] = [matcher.edgesAlong(from).at(-1), matcher.edgesAlong(to).at(0)];
  if (edge === undefined || exit === undefined || !leadsInto(map, edge, exit)) return null;
  return distanceM(edgeLine(map.segments, exit)[0], to[0]) <= SAME_JUNCTION_M
    ? { edge, exit }
    : null;
}

/**
 * The turn that two clicks mean, on a map that has its drawn roads. It is at the junction nearest to
 * the second click, and between the sides that were clicked. One road twice means a U-turn.
 */
export function chooseTurn(
  map: RoadMap,
  bans: TurnBan[],
  from: ClickedRoad,
  to: ClickedRoad,
): TurnChoice {
  const matcher = new LineMatcher(map);
  const isUTurn = from.line.join() === to.line.join();
  const exits = edgesOf(to, map, matcher);
  const turn = edgesOf(from, map, matcher)
    .flatMap((edge) => exits.map((exit) => ({ edge, exit })))
    .filter(
      ({ edge, exit }) => leadsInto(map, edge, exit) && isUTurn === (exit === reverseOf(edge)),
    )
    .map(({ edge, exit }) => {
      const [before, after] = [edgeLine(map.segments, edge), edgeLine(map.segments, exit)];
      const sidesM = footOf(from.at, before).gapM + footOf(to.at, after).gapM;
      return { edge, exit, before, after, junctionM: distanceM(after[0], to.at), sidesM };
    })
    .sort((a, b) => a.junctionM - b.junctionM || a.sidesM - b.sidesM)
    .at(0);
  if (!turn) return 'apart';
  const isBanned = bans
    .map((ban) => bannedTurn(ban, map, matcher))
    .some((other) => other?.edge === turn.edge && other.exit === turn.exit);
  return isBanned ? 'already-banned' : { from: turn.before, to: turn.after };
}

function leadsInto({ segments }: RoadMap, edge: number, exit: number): boolean {
  return segments.startJunction[reverseOf(edge)] === segments.startJunction[exit];
}

/** Both directions of each piece of the road. */
function edgesOf(road: ClickedRoad, map: RoadMap, matcher: LineMatcher): number[] {
  const matched = matcher.edgesAlong(road.line, road.name).map(segmentOf);
  const pieces = matched.length > 0 ? distinct(matched) : nearestOfName(road, map);
  return pieces.flatMap((segment) => [2 * segment, 2 * segment + 1]);
}

/** Joining its ends can move a short drawn road too far to be matched by its line. */
function nearestOfName({ name, at }: ClickedRoad, { roads, segments }: RoadMap): number[] {
  const gapM = (segment: number): number => footOf(at, lineOf(segments, segment)).gapM;
  return new LineIndex(segments)
    .near(at, JOIN_M)
    .filter((segment) => roadLabel(roads[segments.road[segment]]) === name)
    .sort((a, b) => gapM(a) - gapM(b))
    .slice(0, 1);
}
