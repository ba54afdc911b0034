import { fleetSize } from './features';
import type { Problem, SolvedRoute } from './problem';

export interface Fleet {
  /** By type. */
  counts: number[];
  maxRoutes: number;
}

/** The vehicles that the routes take. */
export function fleetOf({ vehicleTypes }: Problem, routes: SolvedRoute[]): Fleet {
  const counts = vehicleTypes.map(() => 0);
  for (const { vehicleType } of routes) counts[vehicleType]++;
  return { counts, maxRoutes: routes.length };
}

/** The vehicles that the routes leave. */
export function spareFleet(problem: Problem, routes: SolvedRoute[]): Fleet {
  const { counts } = fleetOf(problem, routes);
  return {
    counts: problem.vehicleTypes.map(({ count }, type) => Math.max(count - counts[type], 0)),
    maxRoutes: Math.max(fleetSize(problem) - routes.length, 0),
  };
}
