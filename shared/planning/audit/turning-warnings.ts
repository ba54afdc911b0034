import { distinct, firstFew } from '../../base/collections';
import type { PlanRoute, Stretch } from '../../model/plan';
import { junctionLabel } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';

const MOST_NAMED = 8;

/** Where routes turn round on main roads, and the marked places at which none of these vehicles can turn. */
export function turningWarnings(routes: PlanRoute[], graphs: RoadGraph[]): string[] {
  const stretches = routes.flatMap((route) => route.stretches);
  const roadsAt = (site: Stretch['turnsAt']): string[] =>
    stretches.filter(({ turnsAt }) => turnsAt === site).map(nameOf);
  const [atEdge, onMain] = [named(roadsAt('map-edge')), named(roadsAt('main-road'))];
  const unusable = named(unusablePlaces(graphs));
  return [
    atEdge &&
      `The map’s edge forces a turn in the road on ${atEdge}. Use a larger map, or mark a turning place there.`,
    onMain &&
      `A main road ends, or has no better place near by, so a vehicle turns round on ${onMain}. Check that it is safe, or mark a turning place.`,
    unusable &&
      `No vehicle can turn at the turning place on ${unusable}. The road is one-way or closed to them, or the turn is banned.`,
  ].filter(Boolean);
}

function nameOf({ road, kind }: Stretch): string {
  return kind === 'unnamed' ? 'an unnamed road' : road;
}

function named(roads: string[]): string {
  // Roads with a number matter most.
  const rank = (road: string): number => Number(!/\d/.test(road));
  const sorted = distinct(roads).sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'));
  const names = firstFew(sorted, MOST_NAMED, (count) => `${count} more`);
  return new Intl.ListFormat('en-GB').format(names);
}

function unusablePlaces(graphs: RoadGraph[]): string[] {
  const map = graphs.at(0)?.map;
  if (!map?.turningPlaces) return [];
  return map.turningPlaces
    .filter((junction) => !graphs.some(({ states }) => states.turningPlaces.has(junction)))
    .map((junction) => junctionLabel(map, junction));
}
