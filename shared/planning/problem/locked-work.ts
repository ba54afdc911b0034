import { groupBy } from '../../base/collections';
import { availableVehicles } from '../../model/fleet';
import { lockedCountOf } from '../../model/locks';
import { isWork, visitIdsOf } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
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

/** A vehicle that is off the road holds nothing. */
export function lockedWork(context: PlanningContext, draft: Draft): LockedWork {
  const available = new Set(availableVehicles(context.project).map(({ id }) => id));
  const locked: LockedWork = { closed: new Map(), openings: new Map(), pins: new Map() };
  for (const [vehicleId, visits] of draft) {
    const count = available.has(vehicleId) ? lockedCountOf(context.project, vehicleId) : 0;
    if (count === 0) continue;
    const first =
      count === Infinity
        ? visits
        : visits.slice(0, visits.slice(0, count).findLastIndex(isWork) + 1);
    const hasImpossible = first.some(({ id }) => {
      const task = context.taskOf.get(id);
      return task && context.screening.whyImpossible(task);
    });
    // The solver is never given impossible work, so an opening that has some closes the route.
    if (count === Infinity || hasImpossible) locked.closed.set(vehicleId, first);
    else locked.openings.set(vehicleId, first);
  }
  const fixed = new Set([...visitIdsOf(locked.closed), ...visitIdsOf(locked.openings)]);
  for (const [vehicleId, pins] of groupBy(context.project.locks.pins, (pin) => pin.vehicleId)) {
    if (!available.has(vehicleId) || locked.closed.has(vehicleId)) continue;
    for (const id of context.workOf(pins.map(({ orderId }) => orderId)))
      if (!fixed.has(id)) locked.pins.set(id, vehicleId);
  }
  return locked;
}
