import { groupBy } from '../../base/collections';
import { Hierarchy, Sweep } from '../../graph/hierarchy';
import { PositionLinks, turnsFrom } from './position-links';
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
    const links = new PositionLinks(prices, network);
    this.hierarchy = new Hierarchy(links.nodeCount, links);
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
      sweep.from(turnsFrom(this.prices, graph.workState[edge]));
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
