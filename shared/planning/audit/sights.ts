import { distinct } from '../../base/collections';
import type { PlanRoute, Visit } from '../../model/plan';
import { housesOn } from '../../roads/addresses/houses';
import type { RoadMap } from '../../roads/road-map';
import { spanOf } from '../../streets/passes';
import type { Pass } from '../../streets/passes';
import { withLandmarks } from './landmarks';

/** A house at the very end of a piece of street belongs to it. */
const END_M = 0.5;

/** Adds what a crew sees on its streets. A plan keeps it, since screens and exports have no map to ask. */
export function withSights(map: RoadMap, passes: Map<string, Pass>, route: PlanRoute): PlanRoute {
  const visits = route.visits.map((visit) => {
    const pass = visit.kerb && passes.get(visit.id);
    const houses = pass ? housesOf(map, pass, visit) : [];
    return houses.length > 0 ? { ...visit, houses } : visit;
  });
  return { ...route, visits, stretches: withLandmarks(map, route) };
}

function housesOf(map: RoadMap, pass: Pass, { kerb, side }: Visit): number[] {
  const { fromM, toM } = spanOf(map, pass, 2 * pass.segment);
  const isLeftOfLine = (kerb === 'left') === (side === 0);
  const served = housesOn(map)
    .along(pass.segment)
    .filter(({ alongM }) => alongM >= fromM - END_M && alongM <= toM + END_M)
    .filter(({ isOnLeft }) => kerb === 'both' || isOnLeft === isLeftOfLine);
  return distinct(served.flatMap(({ numbers }) => numbers)).sort((a, b) => a - b);
}
