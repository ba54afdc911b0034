import { sumBy } from '../../base/collections';
import { demandOf, modesOfTask, oppositeModes, tasksOfModes } from '../model/features';
import type { Fleet } from '../model/fleet';
import type { Problem, Solution, SolvedRoute } from '../model/problem';
import { skipCosts } from '../model/skip-costs';
import { costTable } from '../model/travel/tables';

/**
 * Some routes of a plain problem without windows, as a problem of their own in which only the
 * `loose` tasks can be parted. Each path between those is one task, so the problem stays small
 * however long the routes are. A path's own cost is only roughly known, so only the differences
 * between plans that serve every task count.
 */
export class DiscProblem {
  readonly problem: Problem;
  /** By mode: the modes of the whole problem that it stands for. */
  private readonly paths: number[][] = [];
  private readonly contracted: Map<SolvedRoute, number[]>;
  private readonly taskOf: Int32Array;

  constructor(
    whole: Problem,
    routes: SolvedRoute[],
    loose: Set<number>,
    { counts, maxRoutes }: Fleet,
  ) {
    const { paths } = this;
    const taskOf = (this.taskOf = tasksOfModes(whole));
    const opposite = oppositeModes(whole);
    const firstMode = [0];
    const add = (path: number[]): number => {
      const first = paths.length;
      const choices =
        path.length === 1
          ? modesOfTask(whole, taskOf[path[0]]).map((mode) => [mode])
          : [path, ...(whole.symmetric ? [path.map((mode) => opposite[mode]).reverse()] : [])];
      firstMode.push(paths.push(...choices));
      return first + choices.findIndex(([mode]) => mode === path[0]);
    };
    const isLoose = (mode: number): boolean => loose.has(taskOf[mode]);
    this.contracted = new Map(
      routes.map((route) => [route, cutAround(route.modes, isLoose).map(add)]),
    );

    const [vehicle] = whole.vehicleTypes;
    const ends = [...paths, [vehicle.startMode], [vehicle.endMode]];
    const totals = (byTask: ArrayLike<number>): number[] =>
      firstMode.slice(0, -1).map((mode) => sumBy(paths[mode], (own) => byTask[taskOf[own]]));
    const cost = costTable(
      whole,
      Int32Array.from(ends, (path) => path[path.length - 1]),
      Int32Array.from(ends, (path) => path[0]),
    );
    // A path costs at least the leg between its ends. Without that, removing it would seem to add cost.
    const serviceCost = Int32Array.from(totals(whole.serviceCost), (own, task) =>
      paths[firstMode[task]].length > 1 ? cost[firstMode[task] * (ends.length + 1)] : own,
    );
    this.problem = {
      taskCount: firstMode.length - 1,
      modeCount: ends.length,
      firstMode: Int32Array.from(firstMode),
      loads: [{ delivered: Int32Array.from(totals(demandOf(whole))) }],
      serviceCost,
      skipCost: Float64Array.from(totals(skipCosts(whole))),
      cost,
      symmetric: whole.symmetric,
      junctionCost: whole.junctionCost,
      timing: null,
      positions: null,
      vehicleTypes: [
        { ...vehicle, count: counts[0], startMode: paths.length, endMode: paths.length + 1 },
      ],
      maxRoutes,
    };
  }

  /** Only for the routes that it was made from. */
  inward(routes: SolvedRoute[]): SolvedRoute[] {
    return routes.map((route) => ({ ...route, modes: this.contracted.get(route) ?? [] }));
  }

  outward(solution: Solution): Solution {
    const { paths, problem, taskOf } = this;
    return {
      ...solution,
      routes: solution.routes.map((route) => ({
        ...route,
        modes: route.modes.flatMap((mode) => paths[mode]),
      })),
      unserved: solution.unserved.flatMap((task) =>
        paths[problem.firstMode[task]].map((mode) => taskOf[mode]),
      ),
    };
  }
}

/** Each loose mode on its own, and the paths between them. */
function cutAround(modes: number[], isLoose: (mode: number) => boolean): number[][] {
  const paths: number[][] = [];
  modes.forEach((mode, at) => {
    if (at === 0 || isLoose(mode) || isLoose(modes[at - 1])) paths.push([mode]);
    else paths[paths.length - 1].push(mode);
  });
  return paths;
}
