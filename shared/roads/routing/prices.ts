import { edgeLengthM, reverseOf } from '../road-map';
import { LOCAL } from '../tags/access';
import type { RoadGraph } from './road-graph';
import { AWKWARD_TURN_PRICES } from './turning-round';

/** What makes one path better than another. */
export interface Tariff {
  costPerMetre: number;
  costPerSecond: number;
  /** Charged for a U-turn where the policy is to avoid them, on top of the time that it takes. */
  uTurnCost: number;
  /** Whether turning round within a junction is a last resort, whatever the detour. */
  shunsSpotTurns?: boolean;
}

/**
 * Charged for a last resort, such as entering roads that are only for access. It outweighs any
 * detour, and is taken off again before a cost is reported.
 */
export const LAST_RESORT = 2 ** 30;

export function withoutLastResorts(cost: number): number {
  return cost < LAST_RESORT || cost === Infinity
    ? cost
    : cost - LAST_RESORT * Math.floor(cost / LAST_RESORT);
}

/** A private road is dearer than any likely number of roads for access, so it is never a way through. */
const LAST_RESORTS_PER_PRIVATE_ROAD = 16;

/** Once on such roads, a vehicle is to leave them soon, rather than cut through. */
const LOCAL_FACTOR = 3;

/** The cost and time of every edge and turn of a graph. */
export class Prices {
  // By edge.
  readonly lengthM: Float64Array;
  readonly costPerMetre: Float64Array;
  readonly secondsPerMetre: Float64Array;
  // By turn.
  readonly turnCost: Float64Array;
  readonly turnSeconds: Float64Array;

  constructor(
    readonly graph: RoadGraph,
    { costPerMetre, costPerSecond, uTurnCost, shunsSpotTurns }: Tariff,
  ) {
    const { map, access, rules } = graph;
    const { kind, entersLocal, entersPrivate, awkward, edgeOf, first, toState } = graph.states;
    this.lengthM = new Float64Array(access.length).map((_, edge) => edgeLengthM(map, edge));
    this.secondsPerMetre = this.lengthM.map((_, edge) => graph.secondsPerMetre(edge));
    this.costPerMetre = this.secondsPerMetre.map(
      (pace, edge) =>
        (costPerMetre + costPerSecond * pace) * (access[edge] === LOCAL ? LOCAL_FACTOR : 1),
    );
    this.turnSeconds = new Float64Array(kind.length).map((_, turn) =>
      graph.turnSeconds(kind[turn]),
    );
    this.turnCost = this.turnSeconds.map((seconds, turn) => {
      const isAvoided = kind[turn] === 'u-turn' && rules.uTurns === 'avoid';
      const lastResorts = entersLocal[turn] + entersPrivate[turn] * LAST_RESORTS_PER_PRIVATE_ROAD;
      return seconds * costPerSecond + (isAvoided ? uTurnCost : 0) + lastResorts * LAST_RESORT;
    });
    for (const [turn, place] of awkward) {
      this.turnCost[turn] += AWKWARD_TURN_PRICES[place] * uTurnCost;
      if (place === 'short-close') this.turnCost[turn] += LAST_RESORT;
    }
    for (let state = 0; shunsSpotTurns && state < edgeOf.length; state++) {
      for (let turn = first[state]; turn < first[state + 1]; turn++)
        if (kind[turn] === 'u-turn' && edgeOf[toState[turn]] === reverseOf(edgeOf[state]))
          this.turnCost[turn] += LAST_RESORT;
    }
  }

  /** Makes these prices count metres in place of seconds. The cheapest paths stay the same. */
  asOdometer(): this {
    this.secondsPerMetre.fill(1);
    this.turnSeconds.fill(0);
    return this;
  }
}
