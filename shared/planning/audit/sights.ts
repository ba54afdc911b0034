import { distinct } from '../../base/collections';
import type { PlanRoute } from '../../model/plan';
import { housesOn } from '../../roads/addresses/houses';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { spanOf } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { withLandmarks } from './landmarks';

/** A house at the very end of a piece of street belongs to it. */
const END_M = 0.5;

/** Adds what a crew sees on its streets. A plan keeps it, since screens and exports have no map to ask. */
export function withSights(
  graph: RoadGraph,
  passes: Map<string, Pass>,
  route: PlanRoute,
): PlanRoute {
  const visits = route.visits.map((visit) => {
    const pass = visit.properties !== undefined && passes.get(visit.id);
    const houses = pass ? housesOf(graph, pass) : [];
    return houses.length > 0 ? { ...visit, houses } : visit;
  });
  return { ...route, visits, stretches: withLandmarks(graph.map, route) };
}

function housesOf({ map, keepsLeft }: RoadGraph, pass: Pass): number[] {
  const { fromM, toM } = spanOf(map, pass, 2 * pass.segment);
  const { kerbEdge } = pass;
  const served = housesOn(map)
    .along(pass.segment)
    .filter(({ alongM }) => alongM >= fromM - END_M && alongM <= toM + END_M)
    .filter(
      ({ isOnLeft }) => kerbEdge === null || isOnLeft === ((kerbEdge % 2 === 0) === keepsLeft),
    );
  return distinct(served.flatMap(({ numbers }) => numbers)).sort((a, b) => a - b);
}
