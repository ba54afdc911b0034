import { distanceM, METRES_PER_DEGREE, toPlane } from '../geo';
import type { LonLat } from '../geo';
import { LineIndex, lineOf } from './lines';
import { networkSizes } from './networks';
import { turnBetween } from './road-map';
import type { RoadMap } from './road-map';
import type { RoadPosition } from './router';

/** A place further than this from any usable road cannot be served. */
export const MAX_SNAP_M = 1000;
const SEARCH_RADII_M = [60, 250, MAX_SNAP_M];
/** A network with less than this share of the largest one's edges is a car park or the like. */
const MAIN_NETWORK_SHARE = 0.1;

export interface Snap {
  /** The same spot, for each direction in which it can be passed. */
  positions: RoadPosition[];
  network: number;
  gapM: number;
}

export type EdgeTest = (edge: number) => boolean;

/** Finds where on the roads a place is served from. */
export class Snapper {
  private readonly index: LineIndex;
  private readonly sizes: Int32Array;
  private readonly largestSize: number;

  constructor(private readonly map: RoadMap) {
    this.index = new LineIndex(map.segments);
    this.sizes = networkSizes(map.network);
    this.largestSize = this.sizes.reduce((a, b) => Math.max(a, b));
  }

  /** A stop is on a road of the network, if one is given, and never on a motorway or in a tunnel. */
  snapStop(place: LonLat, network: number | null): Snap | null {
    const { roads, segments } = this.map;
    return this.nearest(place, (edge) => {
      const { roadClass, isTunnel } = roads[segments.road[edge >> 1]];
      if (roadClass === 'motorway' || isTunnel) return false;
      return network === null ? this.isOnMainNetwork(edge) : this.map.network[edge] === network;
    });
  }

  isOnMainNetwork(edge: number): boolean {
    const size = this.sizes[this.map.network[edge]];
    const canReturn = size > 1 || turnBetween(this.map, edge, edge) !== null;
    return canReturn && size >= MAIN_NETWORK_SHARE * this.largestSize;
  }

  nearest(place: LonLat, accepts: EdgeTest): Snap | null {
    const { segments, network } = this.map;
    for (const radiusM of SEARCH_RADII_M) {
      let best: Snap | null = null;
      for (const segment of this.segmentsNear(place, radiusM)) {
        const edges = [2 * segment, 2 * segment + 1].filter(
          (e) => segments.isOpen[e] && accepts(e),
        );
        if (edges.length === 0) continue;
        const { gapM, alongM } = project(place, lineOf(segments, segment));
        if (gapM > radiusM || (best && gapM >= best.gapM)) continue;
        const lengthM = segments.lengthM[segment];
        const offsetM = Math.min(alongM, lengthM);
        const positions = edges
          .filter((edge) => network[edge] === network[edges[0]])
          .map((edge) => ({ edge, offsetM: edge % 2 === 0 ? offsetM : lengthM - offsetM }));
        best = { positions, network: network[edges[0]], gapM };
      }
      if (best) return best;
    }
    return null;
  }

  segmentsNear([lon, lat]: LonLat, radiusM: number): number[] {
    const dLat = radiusM / METRES_PER_DEGREE;
    const dLon = dLat / Math.cos((lat * Math.PI) / 180);
    return this.index.within([lon - dLon, lat - dLat, lon + dLon, lat + dLat]);
  }
}

/** The nearest point of a line: how far off it is, and how far along. */
function project(place: LonLat, line: LonLat[]): { gapM: number; alongM: number } {
  const nearest = { gapM: Infinity, alongM: 0 };
  let startM = 0;
  for (let at = 1; at < line.length; at++) {
    const [x, y] = toPlane(line[at - 1], place);
    const [endX, endY] = toPlane(line[at], place);
    const [dx, dy] = [endX - x, endY - y];
    const share = Math.min(Math.max(-(x * dx + y * dy) / (dx * dx + dy * dy || 1), 0), 1);
    const gapM = Math.hypot(x + share * dx, y + share * dy);
    const stepM = distanceM(line[at - 1], line[at]);
    if (gapM < nearest.gapM) Object.assign(nearest, { gapM, alongM: startM + share * stepM });
    startM += stepM;
  }
  return nearest;
}
