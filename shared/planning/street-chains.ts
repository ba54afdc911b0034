import { groupBy } from '../collections';
import { edgeLengthM, reverseOf, segmentOf, turnBetween } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';

/**
 * Joins segments into chains of edges, to be served as one. A main road is cut at every side
 * street, but a route has little reason to leave it there, and fewer tasks make a far better
 * search. A chain ends where other required streets branch off, or at `maxLengthM`.
 */
export function chainSegments(
  map: RoadMap,
  required: number[],
  isUsable: (edge: number) => boolean,
  maxLengthM: number,
): number[][] {
  const { startJunction } = map.segments;
  const edgesOf = (segment: number): number[] => [2 * segment, 2 * segment + 1];
  const leaving = groupBy(required.flatMap(edgesOf), (edge) => startJunction[edge]);
  const drivable = (from: number, to: number): boolean =>
    ['straight', 'turn'].includes(turnBetween(map, from, to) ?? '');

  /** The only required edge that follows, if it can be driven in the same directions. */
  const continuation = (edge: number): number | undefined => {
    const back = reverseOf(edge);
    const others = leaving.get(startJunction[back])?.filter((other) => other !== back) ?? [];
    if (others.length !== 1) return undefined;
    const [next] = others;
    const forwards = isUsable(edge) ? isUsable(next) && drivable(edge, next) : !isUsable(next);
    const nextBack = reverseOf(next);
    const backwards = isUsable(back)
      ? isUsable(nextBack) && drivable(nextBack, back)
      : !isUsable(nextBack);
    return forwards && backwards ? next : undefined;
  };

  const taken = new Set<number>();
  const chains: number[][] = [];
  for (const segment of required) {
    if (taken.has(segment)) continue;
    taken.add(segment);
    let chain = [2 * segment];
    let lengthM = edgeLengthM(map, chain[0]);
    for (let end = 0; end < 2; end++, chain = reverseChain(chain)) {
      for (let next; (next = continuation(chain[chain.length - 1])) !== undefined;) {
        if (taken.has(segmentOf(next)) || lengthM + edgeLengthM(map, next) > maxLengthM) break;
        taken.add(segmentOf(next));
        lengthM += edgeLengthM(map, next);
        chain.push(next);
      }
    }
    chains.push(chain);
  }
  return chains;
}

export function reverseChain(chain: number[]): number[] {
  return chain.map(reverseOf).reverse();
}
