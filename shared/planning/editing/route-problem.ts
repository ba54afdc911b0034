import { NO_LOCKS } from '../../model/defaults';
import type { FleetVehicle } from '../../model/fleet';
import type { Order } from '../../model/order-schema';
import { isSameDoor, serviceSecondsOf } from '../../model/work';
import type { PricedInsertion, RoutePricer } from '../../solver/evaluation/route-pricer';
import type { Problem } from '../../solver/model/problem';
import { problemWith } from '../problem/build-problem';
import { settledCountOf } from '../problem/locked-work';
import { layOut } from '../problem/matrices';
import { pastTaskOf } from '../problem/past-task';
import { TICKS_PER_SECOND, up } from '../problem/solver-units';
import { groupsOf } from '../problem/vehicle-groups';
import { visitsOfSteps } from '../routes/draft';
import type { DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import { afterFixedVisits } from '../routes/fixed-visits';
import type { PlanningContext } from '../tasks/planning-context';
import { modesAcrossProfiles } from '../tasks/task';
import type { Mode, Task } from '../tasks/task';
import type { LegCache } from './leg-cache';

/** One vehicle's route and some further tasks, as a problem that the solver can price. */
export interface RouteProblem {
  problem: Problem;
  /** The route as it is, in the problem's modes. */
  route: number[];
  /** The index in it from which a task may be put in, or Infinity if none may. */
  firstIndex: number;
  /** The same, were nothing locked. */
  firstUnfixedIndex: number;
  /** The number of the first of the further tasks. Their modes are numbered in their order. */
  firstAdded: number;
  /** The order that an insertion at this index would follow. */
  orderBefore(index: number): Order | undefined;
  /** The places from an index on for a further task, given by its place among those. `pricer` is for this route. */
  insertions(pricer: RoutePricer, number: number, fromIndex: number): PricedInsertion[];
  /** The depot of a renewal's mode. */
  depotIdOf(mode: number): string | undefined;
  /** The vehicle's visits, with these put in at an index of the route. */
  visitsWith(index: number, added: DraftVisit[]): DraftVisit[];
}

/** Only the legs that pricing an insertion reads are worked out. */
export function routeProblem(
  router: DraftRouter,
  vehicle: FleetVehicle,
  visits: DraftVisit[],
  added: Task[],
  legCache: LegCache,
  locks = router.context.project.locks,
): RouteProblem {
  const { context } = router;
  const { roads } = context;
  const profile = roads.profileOfType[vehicle.typeIndex];
  const fixedCount = router.fixedCount(vehicle.id);
  const modes = (visits.length > 0 ? router.chosenModes(vehicle, visits) : []).slice(fixedCount);
  const plannedIds = new Set([...visits.map(({ id }) => id), ...added.map(({ ids }) => ids[0])]);
  const past = [pastTaskOf(router, vehicle, plannedIds) ?? []].flat();
  const routed = [...past, ...tasksInPlace(context, modes)];
  const tasks = [...routed, ...added].map((task) => ({
    ...task,
    modes: roads.travels.map(() => task.modes[profile]),
  }));
  const { groups, sites } = groupsOf(context, [vehicle], () => false);
  const [{ start, end, reloads }] = groups;
  const { ends, entryCosts } = layOut(context, profile, tasks.flatMap(modesAcrossProfiles), sites);
  const [size, firstAdded, firstSite] = [ends.length, routed.length, ends.length - sites.length];
  const renewalAt = (depotId: string): number =>
    firstSite + (reloads.find((site) => sites[site].depot?.id === depotId) ?? start);
  let served = past.length;
  const route = [
    ...past.keys(),
    ...modes.map(({ steps: [step] }) =>
      step.kind === 'renewal' ? renewalAt(step.depotId) : served++,
    ),
  ];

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
  const others = [...routed.keys(), ...sites.map((_, site) => firstSite + site)];
  for (let own = firstAdded; own < firstSite; own++)
    for (const other of others) {
      if (other >= past.length) fill(own, other);
      fill(other, own);
    }
  for (const site of reloads) {
    if (firstAdded > 0) fill(firstAdded - 1, firstSite + site);
    fill(firstSite + site, firstSite + end);
  }

  const problem = problemWith(context, { tasks, groups, sites }, { cost, time, metres });
  const toCome = visitsOfSteps(modes.flatMap(({ steps }) => steps));
  const settledCount = settledCountOf(context, vehicle, locks);
  const isHomeForGood = settledCountOf(context, vehicle, NO_LOCKS) === Infinity;
  const departS = context.progress.started.get(vehicle.id)?.departS ?? Infinity;
  // The price cannot tell that goods are missing, on a trip that already lacks some.
  const hasGoods = (
    { readyS }: Task,
    { index, modes: taken, taskIndex }: PricedInsertion,
  ): boolean =>
    readyS <= departS ||
    [...route.slice(0, index), ...taken.slice(0, taskIndex - index)].some(
      (mode) => mode >= firstSite,
    );
  return {
    problem: { ...problem, vehicleTypes: [{ ...problem.vehicleTypes[0], profile: 0 }] },
    route,
    firstIndex:
      settledCount === Infinity
        ? Infinity
        : Math.min(past.length + settledCount - fixedCount, route.length),
    firstUnfixedIndex: isHomeForGood ? Infinity : past.length,
    firstAdded,
    orderBefore: (index) => context.orders.get(toCome[index - past.length - 1]?.id),
    insertions: (pricer, number, fromIndex) =>
      pricer.insertions(firstAdded + number, fromIndex).map((insertion) => ({
        ...insertion,
        addedExcess: Math.max(insertion.addedExcess, hasGoods(added[number], insertion) ? 0 : 1),
      })),
    depotIdOf: (mode) => (mode >= firstSite ? sites[mode - firstSite].depot?.id : undefined),
    visitsWith: (index, own) =>
      afterFixedVisits(context, vehicle, toCome.toSpliced(index - past.length, 0, ...own)),
  };
}

/** A task for each visit that is work, with only the mode that it has. An order after another at its door takes less time. */
function tasksInPlace({ project, roads, orders, taskOf }: PlanningContext, modes: Mode[]): Task[] {
  let atDoor: Order[] = [];
  return modes.flatMap((mode) => {
    const id = 'id' in mode.steps[0] ? mode.steps[0].id : '';
    const [task, order] = [taskOf.get(id), orders.get(id)];
    const earlier = order ? atDoor.filter((other) => isSameDoor(other, order)) : [];
    atDoor = order ? [...earlier, order] : [];
    const serviceS = order ? serviceSecondsOf(order, earlier, project.settings) : mode.serviceS;
    return task ? { ...task, modes: roads.travels.map(() => [{ ...mode, serviceS }]) } : [];
  });
}
