import type { FleetVehicle } from '../../model/fleet';
import { NO_LIMIT } from '../../solver/model/problem';
import type { Problem } from '../../solver/model/problem';
import { buildProblem } from '../problem/build-problem';
import { reorderingFor } from '../problem/reordering';
import { solveHere } from '../problem/solve-here';
import { SolvedVisits } from '../problem/solved-visits';
import { startRoutes } from '../problem/start-routes';
import { groupsOf } from '../problem/vehicle-groups';
import { workabilityCosts } from '../problem/workability';
import { isWork } from '../routes/draft';
import type { DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';

/** Enough to fit a few streets in well while the planner is still dragging them. */
export const QUICK_ITERATIONS = 1500;

/**
 * A good drive for one vehicle over the streets that it has and those that it is given, with its
 * tips or refills. It is never refused: the vehicle's limits are lifted, and the audit flags them.
 */
export function rerouted(
  router: DraftRouter,
  vehicle: FleetVehicle,
  visits: DraftVisit[],
  added: DraftVisit[],
  iterations = QUICK_ITERATIONS,
): DraftVisit[] {
  const { context } = router;
  const own = [...visits, ...added].filter(isWork);
  for (const visit of added) router.checkCanServe(vehicle, visit);
  const isNew = new Set(added.map(({ id }) => id));
  const tasks = context.joined(
    own.flatMap(({ id }) => context.taskOf.get(id) ?? []),
    (id) => isNew.has(id),
  );
  if (tasks.length === 0) return [];
  const parts = { tasks, ...groupsOf(context, [vehicle], () => false) };
  const problem = { ...buildProblem(context, parts), ...workabilityCosts(context, tasks, null) };
  const free = { closed: new Map(), openings: new Map(), pins: new Map() };
  const start = startRoutes(
    problem,
    parts,
    free,
    new Map([[vehicle.id, visits]]),
    context.progress,
  );
  const search = (lifted: Problem): number[] | null => {
    const started = start.length > 0 ? { ...lifted, start } : lifted;
    const best = solveHere(started, 'auto', iterations).at(-1);
    return best?.unserved.length === 0 ? best.routes[0].modes : null;
  };
  const lifted = withoutLimits(problem);
  const modes = search(lifted) ?? search({ ...lifted, timing: null });
  if (!modes) return [...visits, ...added];

  const profile = context.roads.profileOfType[vehicle.typeIndex];
  return reorderingFor(router, tasks)(vehicle, new SolvedVisits(parts).of(modes, profile));
}

function withoutLimits(problem: Problem): Problem {
  const vehicleTypes = problem.vehicleTypes.map((type) => ({
    ...type,
    shiftEnd: NO_LIMIT,
    maxDuration: NO_LIMIT,
    break: undefined,
    capacities: type.renewalModes ? type.capacities : type.capacities.map(() => NO_LIMIT),
  }));
  return { ...problem, vehicleTypes, barred: undefined, kind: undefined, distance: undefined };
}
