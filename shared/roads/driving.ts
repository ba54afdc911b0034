import { roadOf } from './road-map';
import type { RoadMap, TurnKind } from './road-map';

/** How a vehicle moves, and what makes one path better than another. */
export interface Driving {
  topSpeedKmh: number;
  costPerMetre: number;
  costPerSecond: number;
  /** Charged for a U-turn that could have been avoided, on top of the time that it takes. */
  uTurnCost: number;
  /** Multiplies the cost of roads signed for access only, so that they are not short cuts. */
  localRoadFactor: number;
}

export const TURN_SECONDS: Record<TurnKind, number> = {
  straight: 0,
  turn: 5,
  'u-turn': 30,
  'dead-end': 30,
};

export function secondsPerMetre(map: RoadMap, edge: number, topSpeedKmh: number): number {
  return 3.6 / Math.min(roadOf(map, edge).speedKmh, topSpeedKmh);
}

export function costPerMetre(map: RoadMap, edge: number, driving: Driving): number {
  const pace = secondsPerMetre(map, edge, driving.topSpeedKmh);
  const factor = roadOf(map, edge).isLocalOnly ? driving.localRoadFactor : 1;
  return (driving.costPerMetre + driving.costPerSecond * pace) * factor;
}

export function turnCost(kind: TurnKind, driving: Driving): number {
  return TURN_SECONDS[kind] * driving.costPerSecond + (kind === 'u-turn' ? driving.uTurnCost : 0);
}
