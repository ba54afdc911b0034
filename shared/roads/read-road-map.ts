import { inFile, UserError } from '../base/user-error';
import { boundsOf } from '../geometry/geo';
import type { Bounds } from '../geometry/geo';
import { buildAddresses } from './build/addresses';
import { drivingSideOf } from './build/driving-side';
import { buildRestrictions } from './build/restrictions';
import { buildScenery } from './build/scenery';
import { buildSegments } from './build/segments';
import { lineOf } from './lines';
import { Extract, readOsm } from './osm/extract';
import { edgesByJunction, reverseOf, segmentOf } from './road-map';
import type { RoadMap, Segments } from './road-map';

/** Turns an `.osm.pbf` or `.osm` file into roads, addresses and the base map. */
export function readRoadMap(fileName: string, bytes: Uint8Array): RoadMap {
  return inFile(fileName, () => {
    const extract = readOsm(bytes, new Extract());
    const cut = buildSegments(extract);
    const { roads, segments, barriers } = cut;
    if (segments.road.length === 0)
      throw new UserError('the map has no roads that vehicles may use.');
    const bounds = boundsOfLargestGroup(segments);
    return {
      roads,
      segments,
      barriers,
      bounds,
      restrictions: buildRestrictions(extract, cut),
      drivingSide: drivingSideOf(extract, cut, bounds),
      scenery: buildScenery(extract, segments, bounds),
      addresses: buildAddresses(extract),
    };
  });
}

/** An extract can hold stray roads far from its town. */
function boundsOfLargestGroup(segments: Segments): Bounds {
  const leaving = edgesByJunction(segments);
  const isSeen = new Uint8Array(segments.road.length);
  let largest: number[] = [];
  for (let first = 0; first < isSeen.length; first++) {
    if (isSeen[first]) continue;
    isSeen[first] = 1;
    const group = [first];
    // The group grows while it is walked.
    for (const segment of group) {
      for (const end of [2 * segment, reverseOf(2 * segment)]) {
        for (const other of leaving[segments.startJunction[end]].map(segmentOf)) {
          if (!isSeen[other]) group.push(other);
          isSeen[other] = 1;
        }
      }
    }
    if (group.length > largest.length) largest = group;
  }
  return boundsOf(largest.flatMap((segment) => lineOf(segments, segment)));
}
