import { groupBy } from '../../collections';
import { Hierarchy, Sweep } from '../../hierarchy';
import type { Start } from '../../hierarchy';
import { withoutLastResorts } from './prices';
import type { Prices } from './prices';
import type { RoadPosition } from './router';

/** The legs from one source, by target. The arrays are used again for the next source. */
export interface Legs {
  cost: Float64Array;
  seconds: Float64Array;
}

/** The costs and times that a `Router` finds, between many places of one network at once. */
export class LegTable {
  private readonly hierarchy: Hierarchy;

  constructor(
    private readonly prices: Prices,
    network: number,
  ) {
    const { graph } = prices;
    const { edgeOf } = graph.states;
    const [from, to, cost, time]: number[][] = [[], [], [], []];
    for (let state = 0; state < edgeOf.length; state++) {
      if (graph.network[state] !== network) continue;
      const edge = edgeOf[state];
      const metres = prices.lengthM[edge];
      for (const turn of this.turnsFrom(state)) {
        if (graph.network[turn.node] !== network) continue;
        from.push(state);
        to.push(turn.node);
        cost.push(metres * prices.costPerMetre[edge] + turn.cost);
        time.push(metres * prices.secondsPerMetre[edge] + turn.time);
      }
    }
    this.hierarchy = new Hierarchy(edgeOf.length, { from, to, cost, time });
  }

  /** Yields each source's index with its legs, in no particular order. */
  *rows(sources: RoadPosition[], targets: RoadPosition[]): Generator<[source: number, legs: Legs]> {
    const { graph, lengthM, costPerMetre, secondsPerMetre } = this.prices;
    const sweep = new Sweep(
      this.hierarchy,
      Int32Array.from(targets, ({ edge }) => graph.workState[edge]),
    );
    const lastCost = Float64Array.from(
      targets,
      ({ edge, offsetM }) => offsetM * costPerMetre[edge],
    );
    const lastSeconds = Float64Array.from(
      targets,
      ({ edge, offsetM }) => offsetM * secondsPerMetre[edge],
    );
    const targetsOn = groupBy(targets.keys(), (target) => targets[target].edge);
    const legs = {
      cost: new Float64Array(targets.length),
      seconds: new Float64Array(targets.length),
    };

    // Sources on one edge differ only in how far they have to go to its end.
    for (const [edge, own] of groupBy(sources.keys(), (source) => sources[source].edge)) {
      sweep.from(this.turnsFrom(graph.workState[edge]));
      for (const source of own) {
        const { offsetM } = sources[source];
        const restM = lengthM[edge] - offsetM;
        addUp(
          legs,
          sweep,
          restM * costPerMetre[edge],
          restM * secondsPerMetre[edge],
          lastCost,
          lastSeconds,
        );
        for (const target of targetsOn.get(edge) ?? []) {
          const aheadM = targets[target].offsetM - offsetM;
          if (aheadM < 0) continue;
          legs.cost[target] = aheadM * costPerMetre[edge];
          legs.seconds[target] = aheadM * secondsPerMetre[edge];
        }
        yield [source, legs];
      }
    }
  }

  private turnsFrom(state: number): Start[] {
    const { graph, turnCost, turnSeconds } = this.prices;
    const { first, toState } = graph.states;
    const turns: Start[] = [];
    for (let turn = first[state]; turn < first[state + 1]; turn++)
      turns.push({ node: toState[turn], cost: turnCost[turn], time: turnSeconds[turn] });
    return turns;
  }
}

function addUp(
  legs: Legs,
  { places, cost, time }: Sweep,
  firstCost: number,
  firstSeconds: number,
  lastCost: Float64Array,
  lastSeconds: Float64Array,
): void {
  for (let target = 0; target < places.length; target++) {
    legs.cost[target] = firstCost + withoutLastResorts(cost[places[target]]) + lastCost[target];
    legs.seconds[target] = firstSeconds + time[places[target]] + lastSeconds[target];
  }
}
