import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { GrowingRoute } from './growing-route';
import type { Heuristic } from './heuristic';
import { postmanTour } from './postman';
import { cheapestSplit } from './split';
import { TaskGraph } from './task-graph';

/** Route first, cluster second (5.2.2): the postman's tour, cut into routes as cheaply as it can be. */
export const ulusoy: Heuristic =
  ({ problem }) =>
  (routes) => {
    const graph = new TaskGraph(problem);
    routes.setArrays(splitTour(problem, postmanTour(graph, graph.edges)));
  };

export function splitTour(problem: Problem, tour: number[]): number[][] {
  const evaluator = new ClassicalEvaluator(problem);
  const route = new GrowingRoute(evaluator);
  const { endMode, fixedCost } = evaluator.vehicle;
  const { pieces } = cheapestSplit(tour.length, (start, offer) => {
    route.restart();
    for (let at = start, outwards = fixedCost; at < tour.length && route.fits(tour[at]); at++) {
      outwards += evaluator.leg(route.lastMode, tour[at]);
      route.add(tour[at]);
      offer(at - start + 1, outwards + evaluator.leg(tour[at], endMode));
    }
  });
  return pieces.map(({ start, size }) => tour.slice(start, start + size));
}
