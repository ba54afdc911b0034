import type { Job } from '../project/project';
import type { Tariff } from '../roads/routing/prices';

/** A unit of cost is a metre of driving. A second of a crew's time is worth this many. */
export const COST_PER_SECOND = 8;

const COSTS = { costPerMetre: 1, costPerSecond: COST_PER_SECOND };

/** A van will drive for two minutes to avoid a U-turn, and a lorry for four. */
export const TARIFFS: Record<Job, Tariff> = {
  deliveries: { ...COSTS, uTurnCost: 120 * COST_PER_SECOND },
  gritting: { ...COSTS, uTurnCost: 240 * COST_PER_SECOND },
};

/** Without a map: how much longer than the straight line a drive is, and how fast it goes. */
export const DETOUR_FACTOR = 1.35;
export const ESTIMATED_METRES_PER_SECOND = 30 / 3.6;
