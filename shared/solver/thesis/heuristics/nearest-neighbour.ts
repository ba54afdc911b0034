import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { GrowingRoute } from './growing-route';
import type { Heuristic } from './heuristic';

const NONE = -1;

/** Always drives to the nearest task that fits: the thesis's heuristic for the TSP (7.2 and 7.3). */
export const nearestNeighbour: Heuristic = ({ problem, view }) => {
  const route = new GrowingRoute(new ClassicalEvaluator(problem));
  const { taskOf } = route.evaluator;
  const served = new Uint8Array(problem.taskCount);

  const nearest = (): number => {
    let [least, chosen] = [Infinity, NONE];
    for (let mode = 0; mode < taskOf.length; mode++) {
      if (served[taskOf[mode]]) continue;
      const cost = view.cost(route.lastMode, mode);
      if (cost >= least || !route.fits(mode)) continue;
      least = cost;
      chosen = mode;
    }
    return chosen;
  };

  return (routes) => {
    routes.clear();
    served.fill(0);
    for (let remaining = problem.taskCount; remaining > 0; routes.endRoute()) {
      route.restart();
      for (let mode; (mode = nearest()) !== NONE; remaining--) {
        route.add(mode);
        routes.add(mode);
        served[taskOf[mode]] = 1;
      }
    }
  };
};
