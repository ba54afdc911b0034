import { groupBy, sumBy } from '../../base/collections';
import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { edgeLine } from '../lines';
import { edgeLengthM, edgesOf, reverseOf } from '../road-map';
import type { RoadMap } from '../road-map';
import { CAR, USUAL_RULES } from '../vehicle';
import { Prices } from './prices';
import type { Tariff } from './prices';
import { RoadGraph } from './road-graph';
import { Router } from './router';
import type { RoadPosition } from './router';
import { Snapper } from './snapper';

const QUICKEST: Tariff = { costPerMetre: 0, costPerSecond: 1, uTurnCost: 0, shunsSpotTurns: true };
const SHORTEST: Tariff = { costPerMetre: 1, costPerSecond: 0, uTurnCost: 0, shunsSpotTurns: true };
const AT_JUNCTION_M = 0.5;

export interface CarTrip {
  distanceM: number;
  durationS: number;
}

/** Car routes between pairs of places: null for a pair that has none. */
export function carTrips(
  map: RoadMap,
  pairs: [from: LonLat, to: LonLat][],
  shortest: boolean,
): (CarTrip | null)[] {
  const graph = new RoadGraph(map, CAR, USUAL_RULES);
  const router = new Router(new Prices(graph, shortest ? SHORTEST : QUICKEST));
  const snapper = new Snapper(map);
  const { edgeOf } = graph.states;
  const statesOf = groupBy(edgeOf.keys(), (state) => edgeOf[state]);

  /** A place on a junction may be left, or reached, by any of its roads. */
  const positionsAt = (place: LonLat, arriving: boolean): RoadPosition[] => {
    const atJunction = snapper.index
      .near(place, AT_JUNCTION_M)
      .flatMap(edgesOf)
      .filter((edge) => distanceM(edgeLine(map.segments, edge)[0], place) <= AT_JUNCTION_M)
      .map((edge) => (arriving ? reverseOf(edge) : edge))
      .filter((edge) => graph.isOpen(edge))
      .map((edge) => ({ edge, offsetM: arriving ? edgeLengthM(map, edge) : 0 }));
    if (atJunction.length > 0) return atJunction;
    return snapper.nearest(graph, place, (edge) => graph.isOnMainNetwork(edge))?.positions ?? [];
  };

  return pairs.map(([from, to]) => {
    // A single trip starts with no manoeuvre under way, and may end in the middle of any.
    const sources = positionsAt(from, false).map((position) => ({
      ...position,
      state: position.edge,
    }));
    const targets = positionsAt(to, true).flatMap((position) =>
      (statesOf.get(position.edge) ?? []).map((state) => ({ ...position, state })),
    );
    if (sources.length > 0 && distanceM(from, to) === 0) return { distanceM: 0, durationS: 0 };
    router.startFrom(sources);
    const arrival = router.reach(targets);
    if (!arrival) return null;
    const metres = sumBy(router.pathTo(arrival), (span) => span.toM - span.fromM);
    return { distanceM: metres, durationS: arrival.seconds };
  });
}
