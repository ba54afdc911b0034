import { sum } from '../../../base/collections';
import type { Solution, SolvedRoute } from '../../model/problem';
import { MODE, RECORD } from './timed-routes';
import type { TimedRoutes } from './timed-routes';

/** Routes as they were at some moment. Taking one is quick, and reading it is left until it is wanted. */
export class TimedSnapshot {
  /** As the routes count it. */
  cost = Infinity;
  private readonly modes: Int32Array;
  private readonly size: Int32Array;
  private solution: Solution | null = null;

  constructor(private readonly routes: TimedRoutes) {
    this.modes = new Int32Array(routes.problem.taskCount);
    this.size = new Int32Array(routes.size.length);
    this.take();
  }

  take(): void {
    const { routes, modes } = this;
    let count = 0;
    for (let route = 0; route < routes.routesEnd; route++) {
      const last = routes.lastOf(route);
      for (let place = routes.startOf(route) + RECORD; place <= last; place += RECORD)
        modes[count++] = routes.records[place + MODE];
    }
    this.size.set(routes.size);
    this.cost = routes.cost;
    this.solution = null;
  }

  read(): Solution {
    return (this.solution ??= this.unpack());
  }

  private unpack(): Solution {
    const routes: SolvedRoute[] = [];
    let count = 0;
    for (const size of this.size)
      if (size > 0)
        routes.push({ vehicleType: 0, modes: [...this.modes.subarray(count, (count += size))] });
    const cost = this.cost + sum(this.routes.problem.serviceCost);
    return { cost, routes, unserved: [], skipCost: 0 };
  }
}
