import { largest } from '../../base/collections';
import type { RoadMap } from '../road-map';
import { CLOSED } from '../tags/access';
import type { DrivingRules, Vehicle } from '../vehicle';
import { buildStates } from './build-states';
import type { States } from './build-states';
import { EdgeRules } from './edge-rules';
import { Junctions, TURN_SECONDS } from './junctions';
import type { TurnKind } from './junctions';
import { findNetworks, networkSizes } from './networks';

/** A network with less than this share of the largest one's states is a car park or the like. */
const MAIN_NETWORK_SHARE = 0.1;

export interface GraphTurn {
  toState: number;
  kind: TurnKind;
  seconds: number;
}

/** Every move that one vehicle may legally make on a map. States are its vertices and turns its arcs. */
export class RoadGraph extends EdgeRules {
  readonly states: States;
  /** By edge: the state of a vehicle that works on it, so that what came before binds what comes after. */
  readonly workState: Int32Array;
  /** By state. States with the same number can each be reached from the other. */
  readonly network: Int32Array;
  private readonly sizes: Int32Array;
  private readonly largestSize: number;

  constructor(map: RoadMap, vehicle: Vehicle, rules: DrivingRules) {
    super(map, vehicle, rules);
    const { edgeOf, cautious } = (this.states = buildStates(new Junctions(this)));
    const network = (this.network = findNetworks(this.states));
    const sizes = (this.sizes = networkSizes(network));
    this.largestSize = largest(sizes);
    this.workState = edgeOf.slice(0, this.access.length).map((edge) => cautious.get(edge) ?? edge);
    // Where the manoeuvres leave no exit in common, the work is tied to one approach.
    edgeOf.forEach((edge, state) => {
      if (sizes[network[state]] > sizes[network[this.workState[edge]]])
        this.workState[edge] = state;
    });
  }

  isOpen(edge: number): boolean {
    return this.access[edge] !== CLOSED;
  }

  networkOf(edge: number): number {
    return this.network[this.workState[edge]];
  }

  isOnMainNetwork(edge: number): boolean {
    const size = this.sizes[this.networkOf(edge)];
    const canReturn = size > 1 || this.turnOnto(this.workState[edge], edge) !== null;
    return canReturn && size >= MAIN_NETWORK_SHARE * this.largestSize;
  }

  turnSeconds(kind: TurnKind): number {
    return TURN_SECONDS[kind] / this.rules.speedFactor;
  }

  /** Null where the turn is not allowed. */
  turnOnto(state: number, edge: number): GraphTurn | null {
    return this.turnWhere(state, (toState) => this.states.edgeOf[toState] === edge);
  }

  /** The turn from work on one edge straight to work on the next, if that is allowed. */
  turnBetweenWork(edge: number, next: number): GraphTurn | null {
    return this.turnWhere(this.workState[edge], (toState) => toState === this.workState[next]);
  }

  private turnWhere(state: number, isWanted: (toState: number) => boolean): GraphTurn | null {
    const { first, toState, kind } = this.states;
    for (let turn = first[state]; turn < first[state + 1]; turn++) {
      if (isWanted(toState[turn]))
        return { toState: toState[turn], kind: kind[turn], seconds: this.turnSeconds(kind[turn]) };
    }
    return null;
  }
}
