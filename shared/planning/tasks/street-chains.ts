import { groupBy } from '../../base/collections';
import { edgesOf, reverseOf, segmentOf } from '../../roads/road-map';
import type { ProfiledMap, RoadProfile } from '../network/road-profile';

/**
 * Runs of edges that follow one another. A main road is cut at every side street, but a route has
 * little reason to leave it there. A chain ends where other segments of `kinds` branch off, where
 * its kind changes, or at a size of 1.
 */
export function chainSegments(
  { map, profiles }: ProfiledMap,
  kinds: Map<number, unknown>,
  sizeOf: (edge: number) => number,
): number[][] {
  const { startJunction } = map.segments;
  const required = [...kinds.keys()];
  const leaving = groupBy(required.flatMap(edgesOf), (edge) => startJunction[edge]);

  /** The only required edge that follows, if the same vehicles can drive it in the same directions. */
  const continuation = (edge: number): number | undefined => {
    const back = reverseOf(edge);
    const others = leaving.get(startJunction[back])?.filter((other) => other !== back) ?? [];
    if (others.length !== 1) return undefined;
    const [next] = others;
    const isAlike = profiles.every(
      (profile) => goesOn(profile, edge, next) && goesOn(profile, reverseOf(next), back),
    );
    return isAlike && kinds.get(segmentOf(edge)) === kinds.get(segmentOf(next)) ? next : undefined;
  };

  const taken = new Set<number>();
  const chains: number[][] = [];
  for (const segment of required) {
    if (taken.has(segment)) continue;
    taken.add(segment);
    let chain = [2 * segment];
    let size = sizeOf(chain[0]);
    // It grows at one end and then at the other, which leaves it facing as it began.
    for (let end = 0; end < 2; end++) {
      let next = continuation(chain[chain.length - 1]);
      while (next !== undefined && !taken.has(segmentOf(next)) && size + sizeOf(next) <= 1) {
        taken.add(segmentOf(next));
        size += sizeOf(next);
        chain.push(next);
        next = continuation(next);
      }
      chain = reverseChain(chain);
    }
    chains.push(chain);
  }
  return chains;
}

/** Whether both edges can be worked, one straight after the other, or else neither can. */
function goesOn(profile: RoadProfile, edge: number, next: number): boolean {
  if (!profile.canWorkOn(edge) || !profile.canWorkOn(next))
    return profile.canWorkOn(edge) === profile.canWorkOn(next);
  return profile.goesStraightOn(edge, next);
}

export function reverseChain(chain: number[]): number[] {
  return chain.map(reverseOf).reverse();
}
