import { groupBy } from '../../base/collections';
import type { Start } from '../../graph/hierarchy';
import type { Prices } from './prices';
import type { RoadPosition } from './router';

export function turnsFrom({ graph, turnCost, turnSeconds }: Prices, state: number): Start[] {
  const { first, toState } = graph.states;
  const turns: Start[] = [];
  for (let turn = first[state]; turn < first[state + 1]; turn++)
    turns.push({ node: toState[turn], cost: turnCost[turn], time: turnSeconds[turn] });
  return turns;
}

/** One network as plain links between its states, to which places on the roads can be added as nodes. */
export class PositionLinks {
  nodeCount: number;
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly cost: number[] = [];
  /** In seconds. */
  readonly time: number[] = [];

  constructor(
    private readonly prices: Prices,
    private readonly network: number,
  ) {
    const { graph, lengthM } = prices;
    const { edgeOf } = graph.states;
    this.nodeCount = edgeOf.length;
    for (let state = 0; state < edgeOf.length; state++)
      if (graph.canReach(network, state)) this.driveOn(state, state, lengthM[edgeOf[state]]);
  }

  /** A node for each position. Those on one edge form a chain beside it, from its start to its turns. */
  addPlaces(positions: RoadPosition[]): number[] {
    const { graph, lengthM, costPerMetre, secondsPerMetre } = this.prices;
    const nodes = new Array<number>(positions.length);
    for (const [edge, own] of groupBy(positions.keys(), (at) => positions[at].edge)) {
      const state = graph.workState[edge];
      let [node, reachedM] = [state, 0];
      for (const at of own.sort((a, b) => positions[a].offsetM - positions[b].offsetM)) {
        const metres = positions[at].offsetM - reachedM;
        if (metres > 0) {
          this.link(
            node,
            this.nodeCount,
            metres * costPerMetre[edge],
            metres * secondsPerMetre[edge],
          );
          [node, reachedM] = [this.nodeCount++, positions[at].offsetM];
        }
        nodes[at] = node;
      }
      if (node !== state) this.driveOn(node, state, lengthM[edge] - reachedM);
    }
    return nodes;
  }

  link(from: number, to: number, cost: number, seconds: number): void {
    this.from.push(from);
    this.to.push(to);
    this.cost.push(cost);
    this.time.push(seconds);
  }

  private driveOn(node: number, state: number, metres: number): void {
    const { graph, costPerMetre, secondsPerMetre } = this.prices;
    const edge = graph.states.edgeOf[state];
    for (const turn of turnsFrom(this.prices, state)) {
      if (!graph.canReach(this.network, turn.node)) continue;
      this.link(
        node,
        turn.node,
        metres * costPerMetre[edge] + turn.cost,
        metres * secondsPerMetre[edge] + turn.time,
      );
    }
  }
}
