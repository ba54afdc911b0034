import { sumBy } from '../../base/collections';
import { edgeLengthM, edgesOf } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { balancePrices } from './balance-prices';
import { JunctionSearch } from './junction-search';
import { parityBound } from './parity-bound';

/** A drive along a whole segment. With an edge, its direction is forced. */
export interface RequiredPass {
  segment: number;
  edge: number | null;
}

/** Costs are whole numbers, rounded down. They are even, so that half of a price is whole too. */
const UNITS_PER_M = 200;
/** Any share of the prices gives a bound. The best of these is taken. */
const PRICE_SHARES = [0, 0.5, 1];

/**
 * No closed routes on this graph can make these passes with less dead running. They leave each
 * junction as often as they enter it, which is priced by a flow. What the prices leave of each
 * road's length then pays for pairing off the odd junctions, and the two parts add up.
 */
export function leastDeadRunningM(graph: RoadGraph, passes: RequiredPass[]): number {
  const { map } = graph;
  const search = new JunctionSearch(map.segments);
  const costs = Float64Array.from(graph.access, (_, edge) =>
    graph.isOpen(edge) ? 2 * Math.floor((edgeLengthM(map, edge) * UNITS_PER_M) / 2) : Infinity,
  );
  const [forced, free]: number[][] = [[], []];
  for (const { segment, edge } of passes) {
    const ways = edge === null ? edgesOf(segment).filter((own) => graph.isOpen(own)) : [edge];
    if (ways.length === 1) forced.push(ways[0]);
    if (ways.length === 2) free.push(ways[0]);
  }

  const prices = balancePrices(search, costs, forced, free);
  const rise = (edge: number): number => prices[search.endOf(edge)] - prices[search.startOf(edge)];
  const balancing = -sumBy(forced, rise) - sumBy(free, (edge) => Math.abs(rise(edge)));
  const bounds = (balancing > 0 ? PRICE_SHARES : [0]).map((share) => {
    const rest = map.segments.lengthM.map((_, segment) =>
      Math.min(...edgesOf(segment).map((edge) => costs[edge] - share * rise(edge))),
    );
    return share * balancing + parityBound(search, rest, [...forced, ...free]);
  });
  return Math.max(...bounds) / UNITS_PER_M;
}
