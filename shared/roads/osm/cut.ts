import { inFile, UserError } from '../../base/user-error';
import { boundsAround } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { readOsm } from './extract';
import { UNITS_PER_DEGREE } from './handler';
import { PbfFileWriter } from './pbf-writer';

/** The square that reaches so far from a place in each direction. */
export interface MapArea {
  centre: LonLat;
  reachM: number;
}

export interface Settlement {
  name: string;
  at: LonLat;
}

const SETTLEMENTS = ['city', 'town', 'village', 'suburb'];
/** Ids are remembered in so many sets, because one set holds only 16 million. */
const ID_SETS = 16;

/** An extract's towns and villages, the largest kind first, for choosing an area. It holds nothing else in memory. */
export function settlementsIn(fileName: string, bytes: Uint8Array): Settlement[] {
  const byKind = SETTLEMENTS.map((): Settlement[] => []);
  inFile(fileName, () =>
    readOsm(bytes, {
      node(_, lon, lat, tags) {
        if (tags.size === 0) return;
        const [kind, name] = [SETTLEMENTS.indexOf(tags.get('place') ?? ''), tags.get('name')];
        if (kind >= 0 && name)
          byKind[kind].push({ name, at: [lon / UNITS_PER_DEGREE, lat / UNITS_PER_DEGREE] });
      },
      way: () => undefined,
      relation: () => undefined,
    }),
  );
  return byKind.flat();
}

/** A smaller `.osm.pbf` file: the nodes in the area, and the ways and relations that use any of them. */
export function cutExtract(
  fileName: string,
  bytes: Uint8Array,
  { centre, reachM }: MapArea,
): Uint8Array<ArrayBuffer> {
  const [west, south, east, north] = boundsAround(centre, reachM).map(
    (degrees) => degrees * UNITS_PER_DEGREE,
  );
  const writer = new PbfFileWriter();
  const nodeSets = Array.from({ length: ID_SETS }, () => new Set<number>());
  const nodesLike = (id: number): Set<number> => nodeSets[Math.abs(id % ID_SETS)];
  const ways = new Set<number>();
  return inFile(fileName, () => {
    readOsm(bytes, {
      node(id, lon, lat, tags) {
        if (lon < west || lon > east || lat < south || lat > north) return;
        nodesLike(id).add(id);
        writer.node(id, lon, lat, tags);
      },
      way(id, nodeIds, tags) {
        if (!nodeIds.some((node) => nodesLike(node).has(node))) return;
        ways.add(id);
        writer.way(id, nodeIds, tags);
      },
      relation(members, tags) {
        if (members.some(({ type, id }) => type === 'way' && ways.has(id)))
          writer.relation(members, tags);
      },
    });
    if (ways.size === 0)
      throw new UserError(`the map has nothing in the area around ${centre[1]}, ${centre[0]}.`);
    return writer.finish();
  });
}
