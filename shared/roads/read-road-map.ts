import { boundsOf } from '../geo';
import { inFile, UserError } from '../user-error';
import { buildScenery } from './build-scenery';
import { buildSegments } from './build-segments';
import { buildTurns } from './build-turns';
import { edgeLine } from './lines';
import { findNetworks, networkSizes } from './networks';
import { readExtract } from './osm/extract';
import type { RoadMap } from './road-map';

/** Turns an `.osm.pbf` or `.osm` file into the routing graph and the base map. */
export function readRoadMap(fileName: string, bytes: Uint8Array): RoadMap {
  return inFile(fileName, () => {
    const extract = readExtract(bytes);
    const cut = buildSegments(extract);
    const { roads, segments } = cut;
    if (!segments.isOpen.includes(1))
      throw new UserError('the map has no roads that vehicles may use.');
    const turns = buildTurns(extract, cut);
    const network = findNetworks(turns);
    const sizes = networkSizes(network);
    const largest = sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
    const mainEdges = [...network.keys()].filter((edge) => network[edge] === largest);
    const bounds = boundsOf(mainEdges.flatMap((edge) => edgeLine(segments, edge)));
    return { roads, segments, turns, network, bounds, scenery: buildScenery(extract) };
  });
}
