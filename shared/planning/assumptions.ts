import type { Job } from '../project/project';
import type { Driving } from '../roads/driving';

/** A unit of cost is a metre of driving. A second of a crew's time is worth this many. */
export const COST_PER_SECOND = 8;

const COSTS = { costPerMetre: 1, costPerSecond: COST_PER_SECOND, localRoadFactor: 3 };

/** A van will drive for two minutes to avoid a U-turn, and a lorry for four. */
export const DRIVING: Record<Job, Driving> = {
  deliveries: { ...COSTS, topSpeedKmh: 95, uTurnCost: 120 * COST_PER_SECOND },
  gritting: { ...COSTS, topSpeedKmh: 55, uTurnCost: 240 * COST_PER_SECOND },
};

/** Without a map: how much longer than the straight line a drive is, and how fast it goes. */
export const DETOUR_FACTOR = 1.35;
export const ESTIMATED_METRES_PER_SECOND = 30 / 3.6;
