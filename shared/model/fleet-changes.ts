import type { Day, FleetChange } from './day-schema';
import { countOf, withCount } from './fleet';

/** The fleet as it is, so that a plan can later be taken up with the vehicles that it was made for. */
export function fleetAsItIs(day: Day): FleetChange {
  const counts = day.vehicleTypes.map((type) => ({ typeId: type.id, count: countOf(day, type) }));
  return { offRoad: day.offRoad, counts };
}

export function withFleet(
  day: Day,
  { offRoad, counts }: FleetChange,
): Pick<Day, 'offRoad' | 'vehicles'> {
  let { vehicles } = day;
  for (const { typeId, count } of counts)
    ({ vehicles } = withCount({ ...day, vehicles }, typeId, count));
  return { offRoad, vehicles };
}
