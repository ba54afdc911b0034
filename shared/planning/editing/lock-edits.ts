import type { Locks } from '../../model/day-schema';
import type { Plan } from '../../model/plan';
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

/** After a change by hand: pins follow their orders, locks follow swapped routes, and an emptied route is free. */
export function locksAfter(locks: Locks, change: Change, plan: Plan): Locks {
  const ownerOf = new Map(
    plan.routes.flatMap(({ vehicleId, visits }) => visits.map(({ id }) => [id, vehicleId])),
  );
  const swapped = (id: string): string => {
    if (change.kind !== 'swap') return id;
    if (id === change.vehicleId) return change.otherId;
    return id === change.otherId ? change.vehicleId : id;
  };
  return {
    routes: locks.routes
      .map((lock) => ({ ...lock, vehicleId: swapped(lock.vehicleId) }))
      .filter(({ vehicleId }) => plan.routes.some((route) => route.vehicleId === vehicleId)),
    pins: locks.pins.map((pin) => ({
      ...pin,
      vehicleId: ownerOf.get(pin.orderId) ?? pin.vehicleId,
    })),
  };
}
