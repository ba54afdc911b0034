import { sumBy } from '../../base/collections';
import { modesOfTask, tasksOfModes } from './features';
import { spareFleet } from './fleet';
import { groupsAmong } from './groups';
import type { Problem, Solution, SolvedRoute, TaskDetails } from './problem';
import { tablesFor, withMatrices } from './travel/tables';

/** Some of a problem's tasks and vehicles, as a problem of their own. */
export class Subproblem {
  /** Without matrices, if the whole has none. */
  readonly lean: Problem;
  private filled: Problem | null = null;
  /** By the subproblem's mode: the same mode in the whole problem. */
  private readonly outerMode: Int32Array;
  private readonly innerMode = new Map<number, number>();

  /** Tasks keep this order. `modesOf` may allow fewer modes. */
  constructor(
    whole: Problem,
    readonly tasks: number[],
    { counts, maxRoutes } = spareFleet(whole, []),
    modesOf = (task: number): number[] => modesOfTask(whole, task),
  ) {
    const taskModes = tasks.map(modesOf);
    const modes = taskModes.flat();
    for (let mode = whole.firstMode[whole.taskCount]; mode < whole.modeCount; mode++)
      modes.push(mode);
    this.outerMode = Int32Array.from(modes);
    modes.forEach((mode, inner) => this.innerMode.set(mode, inner));
    const firstMode = new Int32Array(tasks.length + 1);
    taskModes.forEach((own, task) => (firstMode[task + 1] = firstMode[task] + own.length));
    const pick = (column: Int32Array): Int32Array => Int32Array.from(tasks, (task) => column[task]);
    const { barred, surcharge, prize, skipCost } = whole;
    const typeCount = counts.length;
    const outerCell = (at: number): number =>
      tasks[Math.floor(at / typeCount)] * typeCount + (at % typeCount);
    const details: Record<keyof TaskDetails, unknown> & TaskDetails = {
      release: whole.release && pick(whole.release),
      priority: whole.priority && pick(whole.priority),
      firstTrip: whole.firstTrip && pick(whole.firstTrip),
      deadline: whole.deadline && pick(whole.deadline),
      stage: whole.stage && pick(whole.stage),
      kind: whole.kind && pick(whole.kind),
      prize: prize && Float64Array.from(tasks, (task) => prize[task]),
      skipCost: skipCost && Float64Array.from(tasks, (task) => skipCost[task]),
    };
    this.lean = {
      ...whole,
      ...tablesFor(whole, this.outerMode),
      ...details,
      taskCount: tasks.length,
      firstMode,
      loads: whole.loads.map(({ delivered, collected }) => ({
        delivered: pick(delivered),
        collected: collected && pick(collected),
      })),
      serviceCost: pick(whole.serviceCost),
      barred:
        barred && new Uint8Array(tasks.length * typeCount).map((_, at) => barred[outerCell(at)]),
      surcharge:
        surcharge &&
        new Int32Array(tasks.length * typeCount).map((_, at) => surcharge[outerCell(at)]),
      vehicleTypes: whole.vehicleTypes.map((type, at) => ({
        ...type,
        count: counts[at],
        startMode: this.inner([type.startMode])[0],
        endMode: this.inner([type.endMode])[0],
        renewalModes: type.renewalModes && this.inner(type.renewalModes),
      })),
      groups: whole.groups && groupsAmong(whole.groups, tasks),
      maxRoutes,
      start: undefined,
    };
  }

  get problem(): Problem {
    return (this.filled ??= withMatrices(this.lean));
  }

  /** Renumbers routes for the subproblem, leaving out the modes that it does not have. */
  inward(routes: SolvedRoute[]): SolvedRoute[] {
    return routes.map(({ vehicleType, modes }) => ({ vehicleType, modes: this.inner(modes) }));
  }

  outward(solution: Solution): Solution {
    return {
      ...solution,
      routes: solution.routes.map((route) => ({
        ...route,
        modes: route.modes.map((mode) => this.outerMode[mode]),
      })),
      unserved: solution.unserved.map((task) => this.tasks[task]),
    };
  }

  private inner(modes: number[]): number[] {
    return modes.map((mode) => this.innerMode.get(mode)).filter((mode) => mode !== undefined);
  }
}

/** The whole problem, numbered in the order of a plan, which keeps neighbours together in memory. */
export function inPlanOrder(problem: Problem, { routes, unserved }: Solution): Subproblem {
  return new Subproblem(problem, [...tasksOfRoutes(problem, routes).flat(), ...unserved]);
}

/** The tasks of each route, in order. */
export function tasksOfRoutes(problem: Problem, routes: SolvedRoute[]): number[][] {
  const taskOf = tasksOfModes(problem);
  return routes.map(({ modes }) =>
    modes.filter((mode) => mode < taskOf.length).map((mode) => taskOf[mode]),
  );
}

/** The solutions of separate subproblems as one. */
export function joined(solutions: Solution[]): Solution {
  const lateCost = sumBy(solutions, (solution) => solution.lateCost ?? 0);
  const groupCost = sumBy(solutions, (solution) => solution.groupCost ?? 0);
  return {
    ...(lateCost > 0 && { lateCost }),
    ...(groupCost > 0 && { groupCost }),
    cost: sumBy(solutions, ({ cost }) => cost),
    skipCost: sumBy(solutions, ({ skipCost }) => skipCost),
    routes: solutions.flatMap(({ routes }) => routes),
    unserved: solutions.flatMap(({ unserved }) => unserved).sort((a, b) => a - b),
  };
}
