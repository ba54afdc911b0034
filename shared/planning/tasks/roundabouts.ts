import { connectedSets, groupBy } from '../../base/collections';
import { edgesOf, reverseOf, roadOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import type { Pass } from '../../streets/pass';
import type { ProfiledMap } from '../network/road-profile';
import { along } from './joined-passes';
import type { TaskedPass, OrderedPass } from './joined-passes';

/** Each is a mode of the lap's task, and the search slows with their number. */
const MOST_ENTRIES = 6;

export function junctionsOf({ segments }: RoadMap, { segment }: Pass): number[] {
  return edgesOf(segment).map((edge) => segments.startJunction[edge]);
}

/** The passes of each roundabout. */
export function roundaboutsAmong<Item extends { pass: Pass }>(
  items: Item[],
  map: RoadMap,
): Item[][] {
  return connectedSets(
    items.filter(({ pass }) => roadOf(map, 2 * pass.segment).isRoundabout),
    ({ pass }) => junctionsOf(map, pass),
  );
}

/** A lap of a roundabout from each of its entries. `leaving` has the edges that start at each junction. */
export function lapsOf(
  ring: TaskedPass[],
  { map, profiles }: ProfiledMap,
  leaving: number[][],
): OrderedPass[][] {
  const { startJunction } = map.segments;
  const pieces = ring.map((link) => ({ link, edge: link.task.modes.flat()[0].enter[0].edge }));
  const startingAt = groupBy(pieces, ({ edge }) => startJunction[edge]);
  const reached = new Set(pieces.map(({ edge }) => startJunction[reverseOf(edge)]));
  const isWayIn = (edge: number): boolean =>
    !roadOf(map, edge).isRoundabout && profiles.some((profile) => profile.canWorkOn(edge));
  const isService = (edge: number): boolean => roadOf(map, edge).roadClass === 'service';
  const waysIn = (junction: number): number[] => leaving[junction].map(reverseOf).filter(isWayIn);
  const loose = pieces.filter(({ edge }) => !reached.has(startJunction[edge]));
  const entries = pieces
    .filter(({ edge }) => waysIn(startJunction[edge]).length > 0)
    .sort(
      (a, b) =>
        Number(waysIn(startJunction[a.edge]).every(isService)) -
        Number(waysIn(startJunction[b.edge]).every(isService)),
    );
  // Where only part of the ring is chosen, the lap starts where that part does.
  const starts = [loose, entries, pieces].find(({ length }) => length > 0) ?? [];
  return starts.slice(0, MOST_ENTRIES).map((first) => {
    const left = new Set(pieces);
    const lap: OrderedPass[] = [];
    for (let next: (typeof pieces)[number] | undefined = first; next;) {
      left.delete(next);
      lap.push(along(next.link, next.edge));
      const onward: typeof pieces = startingAt.get(startJunction[reverseOf(next.edge)]) ?? [];
      next = [...onward, ...loose, ...pieces].find((piece) => left.has(piece));
    }
    return lap;
  });
}
