import type { Job, Project, ProjectVehicleType } from '../../model/project';
import { costsOf } from '../../model/vehicles';
import type { Tariff } from '../../roads/routing/prices';
import type { Aim } from '../../solver/model/problem';

/** A unit of cost is a metre of driving at the usual rate. A second of a crew's time is worth this many. */
export const COST_PER_SECOND = 8;
export const COST_PER_MONEY = 2000;

/** A van will drive for two minutes to avoid a U-turn, and a lorry for four. */
const U_TURN_SECONDS: Record<Job, number> = { deliveries: 120, gritting: 240, refuse: 240 };

export const TARIFFS: Record<Job, Tariff> = {
  deliveries: tariffAt(1, COST_PER_SECOND, 'deliveries'),
  gritting: tariffAt(1, COST_PER_SECOND, 'gritting'),
  refuse: tariffAt(1, COST_PER_SECOND, 'refuse'),
};

function tariffAt(costPerMetre: number, costPerSecond: number, job: Job): Tariff {
  return { costPerMetre, costPerSecond, uTurnCost: U_TURN_SECONDS[job] * COST_PER_SECOND };
}

export function tariffOf(type: ProjectVehicleType, job: Job): Tariff {
  const { costPerKm, costPerHour } = costsOf(type);
  return tariffAt((costPerKm * COST_PER_MONEY) / 1000, (costPerHour * COST_PER_MONEY) / 3600, job);
}

/** Without a map: how much longer than the straight line a drive is, and how fast it goes. */
export const DETOUR_FACTOR = 1.35;
export const ESTIMATED_METRES_PER_SECOND = 30 / 3.6;

/** A crew has to learn its round, so whatever else is asked of refuse rounds, they are compact too. */
export function aimsOf({ job, settings: { aim } }: Project): Aim[] {
  if (aim === 'cost') return [];
  return job === 'refuse' && aim !== 'compact' ? [aim, 'compact'] : [aim];
}
