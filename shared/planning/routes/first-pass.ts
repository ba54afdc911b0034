import { edgeLengthM, segmentOf } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';
import type { Span } from '../../roads/routing/router';
import { isWholeSegment } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { hasTimes } from '../../streets/street-times';
import { tripsIn } from '../network/itinerary';
import type { Step } from '../network/itinerary';

/**
 * Where a trip drives one of its own streets more than once, works it on the first pass. Roads are
 * then safe sooner, and the driver switches the spreader on and off far less often. Other streets
 * would be reached later, so work with times is left alone.
 */
export function treatOnFirstPass(
  graph: RoadGraph,
  passes: Map<string, Pass>,
  steps: Step[],
): Step[] {
  const { map } = graph;
  const passOf = (step: Step): Pass | undefined =>
    step.kind === 'street' ? passes.get(step.id) : undefined;
  const isTimed = steps.some((step) => {
    const pass = passOf(step);
    return step.kind === 'order' || (pass && (hasTimes(pass) || pass.dueS < Infinity));
  });
  if (isTimed) return steps;
  return tripsIn(steps).flatMap((trip) => {
    const movable = trip
      .flatMap((step) => passOf(step) ?? [])
      .filter((pass) => pass.kerbEdge === null && !pass.close && isWholeSegment(map, pass));
    const untreated = new Map(movable.map(({ segment, id }) => [segment, id]));
    const ids = new Set(untreated.values());
    const pieces = trip.flatMap((step): (Step | Span)[] => {
      if (step.kind === 'drive') return step.spans;
      if (step.kind !== 'street' || !ids.has(step.id)) return [step];
      return [{ edge: step.edge, fromM: 0, toM: edgeLengthM(map, step.edge), id: step.id }];
    });
    const edges = pieces.map((piece) => ('edge' in piece ? piece.edge : null));
    return pieces.map((piece, at): Step => {
      if ('kind' in piece) return piece;
      const { edge, fromM, toM } = piece;
      const id = untreated.get(segmentOf(edge));
      const isWhole = fromM === 0 && toM === edgeLengthM(map, edge);
      if (id === undefined || !isWhole || !('id' in piece || canLeaveAfterWork(graph, edges, at)))
        return { kind: 'drive', spans: [{ edge, fromM, toM }] };
      untreated.delete(segmentOf(edge));
      return { kind: 'street', id, edge };
    });
  });
}

/** A vehicle that works on an edge is held to the turn rules of every approach to it, which may bar the turns that follow. */
function canLeaveAfterWork(graph: RoadGraph, edges: (number | null)[], at: number): boolean {
  const first = edges[at] ?? 0;
  let [working, passing] = [graph.workState[first], first];
  for (let next = at + 1; working !== passing && next < edges.length; next++) {
    const edge = edges[next];
    if (edge === null) break;
    if (edge === edges[next - 1]) continue;
    const [afterWork, inPassing] = [graph.turnOnto(working, edge), graph.turnOnto(passing, edge)];
    if (!afterWork || afterWork.kind !== inPassing?.kind) return false;
    [working, passing] = [afterWork.toState, inPassing.toState];
  }
  return true;
}
