import { groupBy } from '../../base/collections';
import type { FleetVehicle } from '../../model/fleet';
import type { SolvedRoute } from '../../solver/model/problem';
import { ownersOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { SolvedVisits } from './solved-visits';
import type { VehicleGroup } from './vehicle-groups';

/** Gives each route to a vehicle of its group: where it can, to the one that had most of its orders before. */
export function assignVehicles(
  routes: SolvedRoute[],
  groups: VehicleGroup[],
  before: Draft,
  solved: SolvedVisits,
): [FleetVehicle, SolvedRoute][] {
  const ownerOf = ownersOf(before);
  const claims = routes.flatMap((route) => {
    const byOwner = groupBy(solved.of(route.modes), ({ id }) => ownerOf.get(id));
    return groups[route.vehicleType].vehicles.map((vehicle) => ({
      route,
      vehicle,
      shared: byOwner.get(vehicle.id)?.length ?? 0,
    }));
  });
  const given = new Map<SolvedRoute, FleetVehicle>();
  const taken = new Set<FleetVehicle>();
  for (const { route, vehicle } of claims.sort((a, b) => b.shared - a.shared)) {
    if (given.has(route) || taken.has(vehicle)) continue;
    given.set(route, vehicle);
    taken.add(vehicle);
  }
  return [...given].map(([route, vehicle]) => [vehicle, route]);
}
