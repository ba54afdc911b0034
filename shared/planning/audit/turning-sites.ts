import type { Stretch } from '../../model/plan';
import { mapEdgeOf } from '../../roads/map-edge';
import { reverseOf } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';

/** What is to be said of the place of a legal turn round, from a state onto the next edge. */
export function turningSiteOf(graph: RoadGraph, state: number, next: number): Stretch['turnsAt'] {
  const { first, toState, edgeOf, kind, awkward } = graph.states;
  let turn = first[state];
  while (edgeOf[toState[turn]] !== next) turn++;
  if (kind[turn] === 'turning-place') return 'turning-place';
  if (graph.rules.keepsToStreets && leadsOffMap(graph, state)) return 'map-edge';
  const place = awkward.get(turn);
  return place === 'trunk' || place === 'primary' ? 'main-road' : undefined;
}

/** Whether the road ends here at the map's edge, or goes on to it with no way back. */
function leadsOffMap(graph: RoadGraph, state: number): boolean {
  const { first, toState, edgeOf } = graph.states;
  const edgeEnds = mapEdgeOf(graph.map);
  const network = graph.networkOf(edgeOf[state]);
  const ahead = new Set([state]);
  // The set grows while it is walked.
  for (const own of ahead) {
    if (edgeEnds.has(graph.map.segments.startJunction[reverseOf(edgeOf[own])])) return true;
    for (const onward of toState.subarray(first[own], first[own + 1]))
      if (graph.networkOf(edgeOf[onward]) !== network) ahead.add(onward);
  }
  return false;
}
