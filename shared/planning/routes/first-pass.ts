import { edgeLengthM, segmentOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { isWholeSegment } from '../../streets/passes';
import type { Pass } from '../../streets/passes';
import type { Step } from '../network/itinerary';

/**
 * Where a trip drives one of its own streets more than once, works it on the first pass. Roads are
 * then safe sooner, and the driver switches the spreader on and off far less often. Other streets
 * would be reached later, so work with times is left alone.
 */
export function treatOnFirstPass(map: RoadMap, passes: Map<string, Pass>, steps: Step[]): Step[] {
  const passOf = (step: Step): Pass | undefined =>
    step.kind === 'street' ? passes.get(step.id) : undefined;
  const hasTimes = steps.some((step) => {
    const pass = passOf(step);
    return step.kind === 'order' || (pass && (pass.avoid.length > 0 || pass.dueS < Infinity));
  });
  if (hasTimes) return steps;
  const trips: Step[][] = [[]];
  for (const step of steps) {
    trips[trips.length - 1].push(step);
    if (step.kind === 'renewal') trips.push([]);
  }
  return trips.flatMap((trip) => {
    const movable = trip
      .flatMap((step) => passOf(step) ?? [])
      .filter((pass) => pass.kerbEdge === null && isWholeSegment(map, pass));
    const untreated = new Map(movable.map(({ segment, id }) => [segment, id]));
    const ids = new Set(untreated.values());
    return trip.flatMap((step): Step[] => {
      if (step.kind !== 'drive' && !(step.kind === 'street' && ids.has(step.id))) return [step];
      const spans =
        step.kind === 'drive'
          ? step.spans
          : [{ edge: step.edge, fromM: 0, toM: edgeLengthM(map, step.edge) }];
      return spans.map((span) => {
        const { edge, fromM, toM } = span;
        const id = untreated.get(segmentOf(edge));
        if (id === undefined || fromM > 0 || toM < edgeLengthM(map, edge))
          return { kind: 'drive', spans: [span] };
        untreated.delete(segmentOf(edge));
        return { kind: 'street', id, edge };
      });
    });
  });
}
