import type { ProjectVehicleType } from '../../model/fleet-schema';
import type { Job } from '../../model/job';
import { costsOf } from '../../model/vehicles';
import type { Tariff } from '../../roads/routing/prices';

/** A unit of cost is a metre of driving at the usual rate. A second of a crew's time is worth this many. */
export const COST_PER_SECOND = 8;
export const COST_PER_MONEY = 2000;

export function tariffOf(job: Job, type: ProjectVehicleType): Tariff {
  const { costPerKm, costPerHour } = costsOf(type);
  return {
    costPerMetre: (costPerKm * COST_PER_MONEY) / 1000,
    costPerSecond: (costPerHour * COST_PER_MONEY) / 3600,
    uTurnCost: job.search.uTurnS * COST_PER_SECOND,
  };
}

/** Without a map: how much longer than the straight line a drive is, and how fast it goes. */
export const DETOUR_FACTOR = 1.35;
export const ESTIMATED_METRES_PER_SECOND = 30 / 3.6;
