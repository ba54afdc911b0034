import type { Day } from './day-schema';

/** How many of a vehicle's first visits are locked: Infinity if its whole route is. */
export function lockedCountOf({ locks }: Pick<Day, 'locks'>, vehicleId: string): number {
  const lock = locks.routes.find((route) => route.vehicleId === vehicleId);
  return lock ? (lock.visitCount ?? Infinity) : 0;
}
