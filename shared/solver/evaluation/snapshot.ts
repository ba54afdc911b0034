import { sumBy } from '../../base/collections';
import { allTasks } from '../model/features';
import type { Solution, SolvedRoute } from '../model/problem';
import { Schedule } from './schedule';
import type { WorkingPlan } from './working-plan';

/** A plan as it was at some moment. Taking one is quick, and reading it is left until it is wanted. */
export class Snapshot {
  objective = Infinity;
  private readonly next: Int32Array;
  private readonly mode: Int32Array;
  private readonly schedule: Schedule | null;
  private cost = 0;
  private lateCost = 0;
  private groupCost = 0;
  private aimCost = 0;
  private solution: Solution | null = null;

  constructor(private readonly plan: WorkingPlan) {
    const { problem, routes } = plan;
    this.next = new Int32Array(routes.next.length);
    this.mode = new Int32Array(routes.mode.length);
    const takesBreaks = problem.vehicleTypes.some((type) => type.break);
    this.schedule = problem.timing && takesBreaks ? new Schedule(problem, problem.timing) : null;
    this.take();
  }

  take(): void {
    const { routes, rules } = this.plan;
    this.next.set(routes.next);
    this.mode.set(routes.mode);
    this.objective = this.plan.objective();
    this.cost = routes.cost;
    this.lateCost = this.groupCost = this.aimCost = 0;
    for (const { countsAs, totalCost } of rules) this[countsAs] += totalCost;
    this.solution = null;
  }

  read(): Solution {
    return (this.solution ??= this.unpack());
  }

  private unpack(): Solution {
    const { next, mode, schedule, cost, lateCost, groupCost, aimCost } = this;
    const { routes: linked, problem } = this.plan;
    const isServed = new Uint8Array(linked.visitCount);
    const routes: SolvedRoute[] = [];
    linked.typeOf.forEach((vehicleType, route) => {
      const modes: number[] = [];
      for (let node = next[linked.startOf(route)]; node < linked.visitCount; node = next[node]) {
        modes.push(mode[node]);
        isServed[node] = 1;
      }
      if (modes.length === 0) return;
      const place = schedule?.work(modes, modes.length, vehicleType).breakPlace();
      routes.push({ vehicleType, modes, ...place });
    });
    const unserved = allTasks(problem).filter((task) => !isServed[task]);
    const skipCost = sumBy(unserved, (task) => linked.skipCost[task]);
    return {
      cost,
      routes,
      unserved,
      skipCost,
      ...(lateCost > 0 && { lateCost }),
      ...(groupCost > 0 && { groupCost }),
      ...(aimCost > 0 && { aimCost }),
    };
  }
}

export function solutionOf(plan: WorkingPlan): Solution {
  return new Snapshot(plan).read();
}
