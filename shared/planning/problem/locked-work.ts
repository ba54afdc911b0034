import { groupBy } from '../../base/collections';
import type { Project } from '../../model/project';
import { isOrder, stopIdsOf } from './draft';
import type { Draft, DraftStop } from './draft';
import type { DraftRouter } from './draft-router';

/** A day's locks, as they bear on the routes that it has. */
export interface LockedWork {
  /** Routes that are kept whole, and never go to the solver. */
  closed: Map<string, DraftStop[]>;
  /** By vehicle id: the stops that stay first. */
  openings: Map<string, DraftStop[]>;
  /** By order id: the vehicle that it stays on. */
  pins: Map<string, string>;
}

/** How many of a vehicle's first stops are locked: Infinity if its whole route is. */
export function lockedCountOf({ locks }: Project, vehicleId: string): number {
  const lock = locks.routes.find((route) => route.vehicleId === vehicleId);
  return lock ? (lock.visitCount ?? Infinity) : 0;
}

/** A vehicle that is off the road holds nothing. */
export function lockedWork(router: DraftRouter, draft: Draft, available: Set<string>): LockedWork {
  const { site } = router;
  const held: LockedWork = { closed: new Map(), openings: new Map(), pins: new Map() };
  for (const [vehicleId, stops] of draft) {
    const count = available.has(vehicleId) ? lockedCountOf(site.project, vehicleId) : 0;
    if (count === 0) continue;
    const first =
      count === Infinity ? stops : stops.slice(0, stops.slice(0, count).findLastIndex(isOrder) + 1);
    const hasImpossible = first.some(({ id }) => {
      const task = router.taskOf.get(id);
      return task && site.screening.whyImpossible(task);
    });
    // The solver is never given impossible work, so an opening that has some closes the route.
    if (count === Infinity || hasImpossible) held.closed.set(vehicleId, first);
    else held.openings.set(vehicleId, first);
  }
  const fixed = new Set([...stopIdsOf(held.closed), ...stopIdsOf(held.openings)]);
  for (const [vehicleId, pins] of groupBy(site.project.locks.pins, (pin) => pin.vehicleId)) {
    if (!available.has(vehicleId) || held.closed.has(vehicleId)) continue;
    for (const id of site.workOf(pins.map(({ orderId }) => orderId)))
      if (!fixed.has(id)) held.pins.set(id, vehicleId);
  }
  return held;
}
