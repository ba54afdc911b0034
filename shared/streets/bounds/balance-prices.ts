import { reverseOf } from '../../roads/road-map';
import type { JunctionSearch } from './junction-search';

/** Prices are valid whenever the work stops. They only give a weaker bound. */
const MOST_JUNCTIONS_SEARCHED = 3_000_000;

/**
 * The dual of the min-cost flow that makes up for one-way work, by successive shortest paths: a
 * price for each junction, which along no edge rises by more than the edge's cost. A pass that may
 * go either way carries one unit of flow for nothing. Both lists of passes are edges.
 */
export function balancePrices(
  search: JunctionSearch,
  costs: Float64Array,
  forced: number[],
  free: number[],
): Float64Array {
  const prices = new Float64Array(search.leaving.length);
  const surplus = new Int32Array(prices.length);
  for (const edge of forced) {
    surplus[search.endOf(edge)]++;
    surplus[search.startOf(edge)]--;
  }
  const [paid, spare] = [new Int32Array(costs.length), new Int32Array(costs.length)];
  for (const edge of free) {
    spare[edge]++;
    spare[reverseOf(edge)]++;
  }
  const reducedCost = (edge: number): number => {
    const back = reverseOf(edge);
    const onward = spare[edge] > 0 ? 0 : costs[edge];
    // Flow that was paid for the other way can be taken back, for a refund.
    const cost = paid[back] > 0 ? -costs[back] : onward;
    return cost + prices[search.startOf(edge)] - prices[search.endOf(edge)];
  };
  const send = (edge: number): void => {
    const back = reverseOf(edge);
    if (paid[back] > 0) paid[back]--;
    else if (spare[edge] === 0) paid[edge]++;
    else {
      spare[edge]--;
      spare[back]++;
    }
  };

  let searched = 0;
  for (const source of surplus.keys()) {
    for (; surplus[source] > 0 && searched < MOST_JUNCTIONS_SEARCHED; surplus[source]--) {
      const settled: number[] = [];
      for (const junction of search.from(source, reducedCost)) {
        settled.push(junction);
        if (surplus[junction] < 0) break;
      }
      searched += settled.length;
      const sink = settled[settled.length - 1];
      if (surplus[sink] >= 0) continue;
      surplus[sink]++;
      for (const junction of settled)
        prices[junction] += search.distance[junction] - search.distance[sink];
      for (let at = sink; at !== source; at = search.startOf(search.cameBy[at]))
        send(search.cameBy[at]);
    }
  }
  return prices;
}
