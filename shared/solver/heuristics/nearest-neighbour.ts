import { GrowingRoute } from './growing-route';
import type { Heuristic } from './heuristic';

const NONE = -1;

/** Always drives to the nearest task that fits: the thesis's heuristic for the TSP (7.2 and 7.3). */
export const nearestNeighbour: Heuristic = ({ problem, view }) => {
  const route = new GrowingRoute(problem);
  const { taskOf } = route;
  const served = new Uint8Array(problem.taskCount);

  const nearest = (): number => {
    let [least, chosen] = [Infinity, NONE];
    for (let way = 0; way < taskOf.length; way++) {
      if (served[taskOf[way]]) continue;
      const cost = view.cost(route.lastWay, way);
      if (cost >= least || !route.fits(way)) continue;
      least = cost;
      chosen = way;
    }
    return chosen;
  };

  return (routes) => {
    routes.clear();
    served.fill(0);
    for (let remaining = problem.taskCount; remaining > 0; routes.endRoute()) {
      route.restart();
      for (let way; (way = nearest()) !== NONE; remaining--) {
        route.add(way);
        routes.add(way);
        served[taskOf[way]] = 1;
      }
    }
  };
};
