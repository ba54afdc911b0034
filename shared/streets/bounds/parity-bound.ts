import maximumWeightMatching from 'edmonds-blossom-fixed';
import { sum, sumBy } from '../../base/collections';
import { lineOf } from '../../roads/lines';
import { segmentOf } from '../../roads/road-map';
import type { JunctionSearch } from './junction-search';

/** Each odd junction may be paired with so many of its nearest. More would only tighten the bound. */
const PARTNERS = 24;
/** The time of a matching grows as the cube of its size. */
const LARGEST_AREA = 400;

/**
 * A bound on the cheapest roads that give every junction an even number of passes. `costs` are
 * whole numbers, by segment, and `served` has an edge for each pass.
 */
export function parityBound(search: JunctionSearch, costs: Float64Array, served: number[]): number {
  const isOdd = new Uint8Array(search.leaving.length);
  for (const edge of served) {
    isOdd[search.startOf(edge)] ^= 1;
    isOdd[search.endOf(edge)] ^= 1;
  }
  const remaining = costs.slice();
  const deadEnds = peelDeadEnds(search, remaining, isOdd);
  const odd = [...isOdd.keys()].filter((junction) => isOdd[junction]);
  return (
    deadEnds + sumBy(areasOf(search, odd), (area) => matchingBound(search, remaining, isOdd, area))
  );
}

/** Takes away roads that lead nowhere, and returns the cost of those that must be driven again. */
function peelDeadEnds(search: JunctionSearch, costs: Float64Array, isOdd: Uint8Array): number {
  let total = 0;
  for (let junction of search.leaving.keys()) {
    for (;;) {
      const exits = search.leaving[junction].filter((edge) => costs[segmentOf(edge)] < Infinity);
      if (exits.length !== 1) break;
      const next = search.endOf(exits[0]);
      total += isOdd[junction] * costs[segmentOf(exits[0])];
      costs[segmentOf(exits[0])] = Infinity;
      isOdd[next] ^= isOdd[junction];
      isOdd[junction] = 0;
      junction = next;
    }
  }
  return total;
}

/** Halves the junctions, by longitude and latitude in turn, until each area is small enough. */
function areasOf(search: JunctionSearch, junctions: number[], axis = 0): number[][] {
  if (junctions.length <= LARGEST_AREA) return [junctions];
  const sorted = junctions
    .map((junction) => {
      const [edge] = search.leaving[junction];
      return { junction, place: lineOf(search.segments, segmentOf(edge))[0][axis] };
    })
    .sort((a, b) => a.place - b.place)
    .map(({ junction }) => junction);
  const half = sorted.length >> 1;
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((own) =>
    areasOf(search, own, 1 - axis),
  );
}

/**
 * A junction's reach is the distance within which all its possible partners are known and in its
 * area. Any other pair is at least the mean of their reaches apart. So each junction is charged
 * half its reach, less the most that a matching of the known pairs can save.
 */
function matchingBound(
  search: JunctionSearch,
  costs: Float64Array,
  isOdd: Uint8Array,
  area: number[],
): number {
  const places = new Map(area.map((junction, place) => [junction, place]));
  const pairs = new Map<number, [a: number, b: number, distance: number]>();
  const keyOf = (a: number, b: number): number => Math.min(a, b) * area.length + Math.max(a, b);
  const reaches = area.map((source, a) => {
    let [reach, found] = [0, 0];
    for (const junction of search.from(source, (edge) => costs[segmentOf(edge)])) {
      if (!isOdd[junction] || junction === source) continue;
      reach = search.distance[junction];
      const b = places.get(junction);
      if (b === undefined || found++ === PARTNERS) return reach;
      pairs.set(keyOf(a, b), [a, b, reach]);
    }
    // It knows every partner, so any reach is safe, and a long one never binds.
    return 2 * reach;
  });
  // Savings are counted four times over, so that the matching has only even whole numbers to halve.
  const savings = [...pairs.values()]
    .map(([a, b, distance]) => [a, b, 2 * (reaches[a] + reaches[b] - 2 * distance)])
    .filter(([, , saving]) => saving > 0);
  const mates = maximumWeightMatching(savings, false);
  const saved = sumBy(savings, ([a, b, saving]) => (mates[a] === b ? saving : 0));
  return sum(reaches) / 2 - saved / 4;
}
