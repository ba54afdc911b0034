import type { Locks } from '../../model/day-schema';
import { isWork, ownersOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { Change } from './changes';

/** `visitCount` is null for the whole route, and 0 to unlock it. */
export function withRouteLock(locks: Locks, vehicleId: string, visitCount: number | null): Locks {
  const others = locks.routes.filter((lock) => lock.vehicleId !== vehicleId);
  return { ...locks, routes: visitCount === 0 ? others : [...others, { vehicleId, visitCount }] };
}

/** With no vehicle, the orders are set free. */
export function withPins(locks: Locks, ids: string[], vehicleId: string | null): Locks {
  const chosen = new Set(ids);
  const others = locks.pins.filter(({ orderId }) => !chosen.has(orderId));
  const added = vehicleId === null ? [] : ids.map((orderId) => ({ orderId, vehicleId }));
  return { ...locks, pins: [...others, ...added] };
}

/**
 * After a change by hand: pins follow their orders, locks follow swapped routes, a partial lock still
 * ends at the same visit, and an emptied route is free.
 */
export function locksAfter(locks: Locks, change: Change, before: Draft, after: Draft): Locks {
  const ownerOf = ownersOf(after);
  const swapped = (id: string): string => {
    if (change.kind !== 'swap') return id;
    if (id === change.vehicleId) return change.otherId;
    return id === change.otherId ? change.vehicleId : id;
  };
  const routes = locks.routes.flatMap(({ vehicleId: was, visitCount }): Locks['routes'] => {
    const vehicleId = swapped(was);
    const visits = after.get(vehicleId);
    if (!visits) return [];
    if (visitCount === null || visits === before.get(was)) return [{ vehicleId, visitCount }];
    const locked = new Set(
      before
        .get(was)
        ?.slice(0, visitCount)
        .filter(isWork)
        .map(({ id }) => id),
    );
    const count = visits.findLastIndex(({ id }) => locked.has(id)) + 1;
    return count === 0 ? [] : [{ vehicleId, visitCount: count }];
  });
  const pins = locks.pins.map((pin) => ({
    ...pin,
    vehicleId: ownerOf.get(pin.orderId) ?? pin.vehicleId,
  }));
  return { routes, pins };
}
