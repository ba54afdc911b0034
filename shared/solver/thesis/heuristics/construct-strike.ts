import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { GrowingRoute } from './growing-route';
import type { Heuristic } from './heuristic';
import { postmanTour } from './postman';
import { incidence, otherEnd, piecesOf, TaskGraph } from './task-graph';
import type { GraphEdge } from './task-graph';
import { splitTour } from './ulusoy';

/** The thesis does not say how cycles are found. This bounds our search for each. */
const MAX_STEPS = 2000;

/**
 * Christofides's method (5.2.1): strike out cycles through the depot that leave the rest connected.
 * When there is none, the odd vertices are matched by dead running, which makes new cycles.
 */
export const constructStrike: Heuristic = (setting) => (routes) => {
  const { problem } = setting;
  const graph = new TaskGraph(problem);
  const evaluator = new ClassicalEvaluator(problem);
  const route = new GrowingRoute(evaluator);
  const remaining = new Set(graph.edges);

  /** As much of the matched graph's Euler tour as one vehicle can take. */
  const cycleWithDeadRunning = (): number[] => {
    route.restart();
    const cycle: number[] = [];
    for (const mode of postmanTour(graph, [...remaining])) {
      if (!route.fits(mode)) break;
      route.add(mode);
      cycle.push(mode);
    }
    return cycle;
  };

  const struck: number[][] = [];
  while (remaining.size > 0 && setting.secondsLeft() > 0) {
    const cycle = heaviestCycle(graph, remaining, evaluator) ?? cycleWithDeadRunning();
    for (const mode of cycle) remaining.delete(graph.edges[evaluator.taskOf[mode]]);
    struck.push(cycle);
  }
  routes.setArrays([...struck, ...splitTour(problem, postmanTour(graph, [...remaining]))]);
};

/** Searches depth first among the cycles of unserved edges alone. */
function heaviestCycle(
  graph: TaskGraph,
  remaining: Set<GraphEdge>,
  evaluator: ClassicalEvaluator,
): number[] | null {
  const edgesAt = incidence(remaining);
  const pieceCount = piecesOf(remaining).length;
  const rest = new Set(remaining);
  const modes: number[] = [];
  let best: number[] | null = null;
  let bestLoad = -1;
  let stepsLeft = MAX_STEPS;

  const extend = (vertex: number, load: number): void => {
    const isBetterCycle = vertex === graph.depot && modes.length > 0 && load > bestLoad;
    if (isBetterCycle && evaluator.isOnTime(modes) && piecesOf(rest).length <= pieceCount) {
      [best, bestLoad] = [[...modes], load];
    }
    for (const edge of edgesAt.get(vertex) ?? []) {
      if (edge.task === null || !rest.has(edge)) continue;
      const mode = graph.modeFrom(edge.task, vertex);
      if (load + evaluator.demandOfMode[mode] > evaluator.capacity || stepsLeft-- <= 0) continue;
      rest.delete(edge);
      modes.push(mode);
      extend(otherEnd(edge, vertex), load + evaluator.demandOfMode[mode]);
      modes.pop();
      rest.add(edge);
    }
  };
  extend(graph.depot, 0);
  return best;
}
