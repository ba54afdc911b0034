import type { FleetVehicle } from '../../model/fleet';
import { NO_LIMIT } from '../../solver/model/problem';
import type { Problem } from '../../solver/model/problem';
import { buildProblem } from '../problem/build-problem';
import { isOrder } from '../problem/draft';
import type { DraftStop } from '../problem/draft';
import type { DraftRouter } from '../problem/draft-router';
import { solveHere } from '../problem/solve-here';
import { startRoutes } from '../problem/start-routes';
import { modesAcrossProfiles } from '../problem/task';
import { groupsOf } from '../problem/vehicle-groups';

/** Enough to fit a few streets in well while the planner is still dragging them. */
export const QUICK_ITERATIONS = 1500;

/**
 * A good drive for one vehicle over the streets that it has and those that it is given, with its
 * tips or refills. It is never refused: the vehicle's limits are lifted, and the audit flags them.
 */
export function rerouted(
  router: DraftRouter,
  vehicle: FleetVehicle,
  stops: DraftStop[],
  added: DraftStop[],
  iterations = QUICK_ITERATIONS,
): DraftStop[] {
  const { site } = router;
  const own = [...stops, ...added].filter(isOrder);
  for (const stop of added) router.checkCanServe(vehicle, stop);
  const isNew = new Set(added.map(({ id }) => id));
  const tasks = site.joined(
    own.flatMap(({ id }) => router.taskOf.get(id) ?? []),
    (id) => isNew.has(id),
  );
  if (tasks.length === 0) return [];
  const lineup = { tasks, ...groupsOf(site.project, [vehicle], () => false) };
  const problem = buildProblem(site.project, site.roads, lineup, () => undefined);
  const free = { closed: new Map(), openings: new Map(), pins: new Map() };
  const start = startRoutes(problem, lineup, free, new Map([[vehicle.id, stops]]));
  const search = (lifted: Problem): number[] | null => {
    const started = start.length > 0 ? { ...lifted, start } : lifted;
    const best = solveHere(started, 'auto', iterations).at(-1);
    return best?.unserved.length === 0 ? best.routes[0].modes : null;
  };
  const lifted = withoutLimits(problem);
  const modes = search(lifted) ?? search({ ...lifted, timing: null });
  if (!modes) return [...stops, ...added];

  const profile = site.roads.profileOfType[vehicle.typeIndex];
  const taskModes = tasks.flatMap(modesAcrossProfiles);
  return modes.flatMap((mode, at): DraftStop[] => {
    const steps = taskModes.at(mode)?.[profile]?.steps;
    if (!steps)
      return [
        {
          id: `reload/${at}`,
          side: null,
          depotId: lineup.sites[mode - taskModes.length].depot?.id,
        },
      ];
    return steps.flatMap((step) =>
      'id' in step
        ? [{ id: step.id, side: step.kind === 'order' ? step.side : step.edge % 2 }]
        : [],
    );
  });
}

function withoutLimits(problem: Problem): Problem {
  const vehicleTypes = problem.vehicleTypes.map((type) => ({
    ...type,
    shiftEnd: NO_LIMIT,
    maxDuration: NO_LIMIT,
    break: undefined,
    capacities: type.renewalModes ? type.capacities : type.capacities.with(0, NO_LIMIT),
  }));
  return { ...problem, vehicleTypes, barred: undefined, distance: undefined };
}
