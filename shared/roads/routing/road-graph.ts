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
  /** By state. States with the same number can each be reached from the other by public roads. */
  private readonly network: Int32Array;
  /** The same by private roads too, and the one of these that each public network lies in. */
  private readonly wideNetwork: Int32Array;
  private readonly wideOfNetwork: Int32Array;
  private readonly sizes: Int32Array;
  private readonly largestSize: number;

  constructor(map: RoadMap, vehicle: Vehicle, rules: DrivingRules, hasPermission = false) {
    super(map, vehicle, rules, hasPermission);
    const { edgeOf, cautious, toState, entersPrivate } = (this.states = buildStates(
      new Junctions(this),
    ));
    const isPublic = (turn: number): boolean =>
      !entersPrivate[turn] && !this.privateEdges.has(edgeOf[toState[turn]]);
    const network = (this.network = findNetworks(this.states, isPublic));
    const wide = (this.wideNetwork = hasPermission
      ? findNetworks(this.states, () => true)
      : network);
    this.wideOfNetwork = new Int32Array(network.length);
    network.forEach((own, state) => (this.wideOfNetwork[own] = wide[state]));
    const sizes = (this.sizes = networkSizes(network));
    this.largestSize = largest(sizes);
    this.workState = edgeOf.slice(0, this.access.length).map((edge) => cautious.get(edge) ?? edge);
    // Where the manoeuvres leave no exit in common, the work is tied to one approach.
    const wideSizes = networkSizes(wide);
    edgeOf.forEach((edge, state) => {
      const chosen = this.workState[edge];
      const gain =
        sizes[network[state]] - sizes[network[chosen]] ||
        wideSizes[wide[state]] - wideSizes[wide[chosen]];
      if (gain > 0) this.workState[edge] = state;
    });
  }

  isOpen(edge: number): boolean {
    return this.access[edge] !== CLOSED;
  }

  networkOf(edge: number): number {
    return this.network[this.workState[edge]];
  }

  /** Whether a vehicle on a network can get to a state and back, by private roads if it may use them. */
  canReach(network: number, state: number): boolean {
    return this.wideNetwork[state] === this.wideOfNetwork[network];
  }

  isOnMainNetwork(edge: number): boolean {
    if (this.privateEdges.has(edge)) return false;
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
