import { groupBy } from '../../base/collections';
import type { Locks } from '../../model/day-schema';
import { availableVehicles } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import { lockedCountOf } from '../../model/locks';
import { isWork, visitIdsOf } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import { fixedVisitsOf, returnDepotOf } from '../routes/fixed-visits';
import type { PlanningContext } from '../tasks/planning-context';

/** A day's locks, as they bear on the routes that it has. */
export interface LockedWork {
  /** Routes that are kept whole, and never go to the solver. */
  closed: Map<string, DraftVisit[]>;
  /** By vehicle id: the visits that stay first. */
  openings: Map<string, DraftVisit[]>;
  /** By order id: the vehicle that it stays on. */
  pins: Map<string, string>;
}

/** How many of a vehicle's first visits are locked or have happened: Infinity if it can take no more. */
export function settledCountOf(
  context: PlanningContext,
  vehicle: FleetVehicle,
  locks = context.project.locks,
): number {
  const { job, project, progress } = context;
  const started = progress.started.get(vehicle.id);
  if (started?.isHomeward && !returnDepotOf(job, project, vehicle)) return Infinity;
  return Math.max(lockedCountOf({ locks }, vehicle.id), started?.visits.length ?? 0);
}

/** A vehicle that is off the road keeps only what it has done. */
export function lockedWork(context: PlanningContext, draft: Draft, locks: Locks): LockedWork {
  const available = new Set(availableVehicles(context.project).map(({ id }) => id));
  const locked: LockedWork = { closed: new Map(), openings: new Map(), pins: new Map() };
  for (const [vehicleId, visits] of draft) {
    const fixed = fixedVisitsOf(context.progress, vehicleId);
    if (!available.has(vehicleId)) {
      if (fixed.length > 0)
        locked.closed.set(vehicleId, fixed.length < visits.length ? fixed : visits);
      continue;
    }
    const count = settledCountOf(context, context.vehicle(vehicleId), locks);
    if (count === 0) continue;
    const lastWork = visits.slice(0, count).findLastIndex(isWork);
    const first =
      count === Infinity ? visits : visits.slice(0, Math.max(lastWork + 1, fixed.length));
    const hasImpossible = first.slice(fixed.length).some(({ id }) => {
      const task = context.taskOf.get(id);
      return task && context.screening.whyImpossible(task);
    });
    // The solver is never given impossible work, so an opening that has some closes the route.
    if (count === Infinity || hasImpossible) locked.closed.set(vehicleId, first);
    else locked.openings.set(vehicleId, first);
  }
  const fixed = new Set([...visitIdsOf(locked.closed), ...visitIdsOf(locked.openings)]);
  for (const [vehicleId, pins] of groupBy(locks.pins, (pin) => pin.vehicleId)) {
    if (!available.has(vehicleId) || locked.closed.has(vehicleId)) continue;
    for (const id of context.workOf(pins.map(({ orderId }) => orderId)))
      if (!fixed.has(id) && !context.progress.carriers.has(id)) locked.pins.set(id, vehicleId);
  }
  return locked;
}
