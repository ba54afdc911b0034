import { distinct } from '../../base/collections';
import { endOf, hasBrokenDown, reloadDepotsOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Depot } from '../../model/fleet-schema';
import type { Job } from '../../model/job';
import { isTransferSite } from '../../model/progress';
import type { DayProgress } from '../../model/progress';
import type { Project } from '../../model/project';
import type { PlanningContext } from '../tasks/planning-context';
import { areSameVisits, isWork, withRoutes } from './draft';
import type { Draft, DraftVisit } from './draft';

// Every draft of a day that is under way begins each route with what has happened on it.

export function fixedVisitsOf({ started }: DayProgress, vehicleId: string): DraftVisit[] {
  return (started.get(vehicleId)?.visits ?? []).map(({ id, side, depotId }) => ({
    id,
    side,
    ...(depotId !== null && { depotId }),
  }));
}

/** Those of a route's visits that can still be planned. */
export function visitsToCome(
  progress: DayProgress,
  vehicleId: string,
  visits: DraftVisit[],
): DraftVisit[] {
  const renewals = fixedVisitsOf(progress, vehicleId).flatMap(({ depotId }) => depotId ?? []);
  return visits.filter(({ id, depotId }) => {
    if (depotId === undefined) return !progress.servers.has(id);
    if (depotId !== renewals[0]) return !isTransferSite(depotId);
    renewals.shift();
    return false;
  });
}

/** What has happened on a route, and then these visits. A vehicle on its way home reloads before any more. */
export function afterFixedVisits(
  { job, project, progress }: PlanningContext,
  vehicle: FleetVehicle,
  toCome: DraftVisit[],
): DraftVisit[] {
  const fixed = fixedVisitsOf(progress, vehicle.id);
  if (hasBrokenDown(project, vehicle.id)) return fixed;
  if (!progress.started.has(vehicle.id)) return toCome;
  const rest = toCome.slice(0, toCome.findLastIndex(isWork) + 1);
  const depot = returnDepotOf(job, project, vehicle);
  const mustReturn =
    progress.started.get(vehicle.id)?.isHomeward && rest.length > 0 && isWork(rest[0]);
  return mustReturn && depot
    ? [...fixed, { id: 'reload/home', side: null, depotId: depot.id }, ...rest]
    : [...fixed, ...rest];
}

/** Where a vehicle on its way home could load again. Null if it could not. */
export function returnDepotOf(job: Job, project: Project, { type }: FleetVehicle): Depot | null {
  const end = endOf(type, project);
  return reloadDepotsOf(job, project, type).find((depot) => depot === end) ?? null;
}

/** A route that already begins as it must stays the same list. */
export function withFixedVisits(context: PlanningContext, draft: Draft): Draft {
  const { progress } = context;
  let result = draft;
  if (!context.project.progress) return result;
  for (const vehicleId of distinct([...draft.keys(), ...progress.started.keys()])) {
    const visits = draft.get(vehicleId) ?? [];
    const toCome = visitsToCome(progress, vehicleId, visits);
    const wanted = afterFixedVisits(context, context.vehicle(vehicleId), toCome);
    if (!areSameVisits(wanted, visits)) result = withRoutes(result, [[vehicleId, wanted]]);
  }
  return result;
}
