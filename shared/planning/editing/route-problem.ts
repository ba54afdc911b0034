import type { FleetVehicle } from '../../model/fleet';
import type { Order } from '../../model/order-schema';
import { isSameDoor, serviceSecondsOf } from '../../model/work';
import type { Problem } from '../../solver/model/problem';
import { problemWith } from '../problem/build-problem';
import { layOut } from '../problem/matrices';
import { TICKS_PER_SECOND, up } from '../problem/solver-units';
import { groupsOf } from '../problem/vehicle-groups';
import type { PlanningContext } from '../tasks/planning-context';
import { modesAcrossProfiles } from '../tasks/task';
import type { Mode, Task } from '../tasks/task';
import type { LegCache } from './leg-cache';

/** One vehicle's route and one more task, as a problem that the solver can price. */
export interface RouteProblem {
  problem: Problem;
  /** The route as it is, in the problem's modes. */
  route: number[];
  /** The one that is to be added. Its modes are numbered in their order. */
  task: number;
  /** The depot of a renewal's mode. */
  depotIdOf(mode: number): string | undefined;
}

/** `modes` are the route's, one for each visit. Only the legs that pricing an insertion reads are worked out. */
export function routeProblem(
  context: PlanningContext,
  vehicle: FleetVehicle,
  modes: Mode[],
  added: Task,
  legCache: LegCache,
): RouteProblem {
  const { roads } = context;
  const profile = roads.profileOfType[vehicle.typeIndex];
  const tasks = [...fixedTasks(context, modes), added].map((task) => ({
    ...task,
    modes: roads.travels.map(() => task.modes[task === added ? profile : 0]),
  }));
  const { groups, sites } = groupsOf(context, [vehicle], () => false);
  const [{ start, end, reloads }] = groups;
  const { ends, entryCosts } = layOut(context, profile, tasks.flatMap(modesAcrossProfiles), sites);
  const [size, task, firstSite] = [ends.length, tasks.length - 1, ends.length - sites.length];
  let served = 0;
  const route = modes.map(({ steps: [step] }) =>
    step.kind === 'renewal'
      ? firstSite + reloads.filter((site) => sites[site].depot?.id === step.depotId)[0]
      : served++,
  );

  const [cost, time] = [new Int32Array(size ** 2), new Int32Array(size ** 2)];
  const metres = vehicle.type.maxDistanceM === null ? null : new Int32Array(size ** 2);
  const fill = (from: number, to: number): void => {
    // An open route ends wherever it is.
    if (from === to || (to >= firstSite && sites[to - firstSite].depot === null)) return;
    const leg =
      legCache.between(ends[from], ends[to]) ?? roads.travels[profile].leg(ends[from], ends[to]);
    const cell = from * size + to;
    cost[cell] = Math.round(leg.cost) + (to >= firstSite ? entryCosts[to - firstSite] : 0);
    time[cell] = up(leg.seconds * TICKS_PER_SECOND);
    if (metres) metres[cell] = up(leg.metres);
  };
  const path = [firstSite + start, ...route, firstSite + end];
  for (let at = 1; at < path.length; at++) fill(path[at - 1], path[at]);
  for (let own = task; own < firstSite; own++)
    for (let other = 0; other < size; other++) {
      fill(own, other);
      fill(other, own);
    }
  for (const site of reloads) {
    if (task > 0) fill(task - 1, firstSite + site);
    fill(firstSite + site, firstSite + end);
  }

  const problem = problemWith(context, { tasks, groups, sites }, { cost, time, metres });
  return {
    problem: { ...problem, vehicleTypes: [{ ...problem.vehicleTypes[0], profile: 0 }] },
    route,
    task,
    depotIdOf: (mode) => (mode >= firstSite ? sites[mode - firstSite].depot?.id : undefined),
  };
}

/** A task for each visit that is work, with only the mode that it has. An order after another at its door takes less time. */
function fixedTasks({ project, orders, taskOf }: PlanningContext, modes: Mode[]): Task[] {
  let atDoor: Order[] = [];
  return modes.flatMap((mode) => {
    const id = 'id' in mode.steps[0] ? mode.steps[0].id : '';
    const [task, order] = [taskOf.get(id), orders.get(id)];
    const earlier = order ? atDoor.filter((other) => isSameDoor(other, order)) : [];
    atDoor = order ? [...earlier, order] : [];
    const serviceS = order ? serviceSecondsOf(order, earlier, project.settings) : mode.serviceS;
    return task ? { ...task, modes: [[{ ...mode, serviceS }]] } : [];
  });
}
