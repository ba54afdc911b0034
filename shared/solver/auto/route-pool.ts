import type { SolvedRoute } from '../problem';
import { Random } from '../random';
import type { WorkingPlan } from '../search/working-plan';

export interface PooledRoute extends SolvedRoute {
  /** Stands for its vehicle type and its set of tasks. */
  key: number;
  cost: number;
}

/** The cheapest order found so far for each set of tasks that has shared a vehicle in a good plan. */
export class RoutePool {
  private readonly routes = new Map<number, PooledRoute>();
  /** For each task, and then each vehicle type. A route's key is the sum of its own. */
  private readonly keys: Float64Array;

  constructor(taskCount: number, typeCount: number) {
    const random = new Random(0);
    this.keys = Float64Array.from(
      { length: taskCount + typeCount },
      () => Math.floor(random.fraction() * 2 ** 32) * 64 + random.below(64),
    );
  }

  get size(): number {
    return this.routes.size;
  }

  all(): PooledRoute[] {
    return [...this.routes.values()];
  }

  add(route: PooledRoute): void {
    if (route.cost < (this.routes.get(route.key)?.cost ?? Infinity))
      this.routes.set(route.key, route);
  }

  /** Adds those of the plan's routes that keep every limit. */
  addFrom({ routes, rules, problem }: WorkingPlan): void {
    const { next, legCost, serviceCost, stopCount } = routes;
    const { taskCount, vehicleTypes } = problem;
    for (let place = 0; place < routes.usedCount; place++) {
      const route = routes.usedRoutes[place];
      if (routes.room[route] < 0 || rules.some((rule) => rule.excess[route] > 0)) continue;
      const vehicleType = routes.typeOf[route];
      const start = routes.startOf(route);
      let key = this.keys[taskCount + vehicleType];
      let cost = vehicleTypes[vehicleType].fixedCost + legCost[start];
      for (const rule of rules) cost += rule.cost[route];
      for (let node = next[start]; node < stopCount; node = next[node]) {
        cost += legCost[node] + serviceCost[node];
        if (node < taskCount) key += this.keys[node];
      }
      if (cost >= (this.routes.get(key)?.cost ?? Infinity)) continue;
      const ways: number[] = [];
      for (let node = next[start]; node < stopCount; node = next[node]) ways.push(routes.way[node]);
      this.routes.set(key, { key, cost, vehicleType, ways });
    }
  }
}
