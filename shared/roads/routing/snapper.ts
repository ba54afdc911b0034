import type { LonLat } from '../../geometry/geo';
import { mentionsStreet } from '../addresses/words';
import { footOf, LineIndex, lineOf } from '../lines';
import type { Foot } from '../lines';
import { isMainRoad } from '../road-classes';
import { edgesOf, roadOf } from '../road-map';
import type { Road, RoadMap } from '../road-map';
import type { Kerbside } from '../vehicle';
import type { RoadGraph } from './road-graph';
import type { RoadPosition } from './router';

/** A place further than this from any usable road cannot be served. */
export const MAX_SNAP_M = 1000;
const SEARCH_RADII_M = [120, 300, MAX_SNAP_M];
/** The street in the address is preferred to a road that is up to this much nearer. */
const OWN_STREET_M = 60;
/** Few doors open onto a bridge, a slip road, a roundabout or a trunk road. */
const AWKWARD_ROAD_M = 30;
/** Closer to the middle of the road than this, a place is on neither side. */
const ON_THE_ROAD_M = 2;

export interface Snap {
  /** The same spot, for each direction in which it can be served. */
  positions: RoadPosition[];
  at: LonLat;
  gapM: number;
}

/** Finds where on the roads a place is served from. */
export class Snapper {
  readonly index: LineIndex;

  constructor(private readonly map: RoadMap) {
    this.index = new LineIndex(map.segments);
  }

  /** A stop is on a road of the network, or with none of a main one, and never on a motorway or in a tunnel. */
  snapStop(
    graph: RoadGraph,
    network: number | null,
    place: LonLat,
    address = '',
    kerbside: Kerbside = 'never',
  ): Snap | null {
    const isUsable = (edge: number): boolean => {
      const { isClearway, isTunnel } = roadOf(this.map, edge);
      if (isClearway || isTunnel) return false;
      return network === null ? graph.isOnMainNetwork(edge) : graph.networkOf(edge) === network;
    };
    const found = this.nearest(graph, place, isUsable, (road) => handicapM(road, address));
    if (!found) return null;
    const { positions, foot } = found;
    const { roadClass } = roadOf(this.map, positions[0].edge);
    const keepsToKerb =
      kerbside === 'always' || (kerbside === 'main-roads' && isMainRoad(roadClass));
    const hasChoice = positions.length > 1 && foot.gapM > ON_THE_ROAD_M;
    return {
      positions:
        keepsToKerb && hasChoice
          ? [positions[foot.isOnLeft === graph.keepsLeft ? 0 : 1]]
          : positions,
      at: foot.at,
      gapM: foot.gapM,
    };
  }

  nearest(
    graph: RoadGraph,
    place: LonLat,
    isUsable: (edge: number) => boolean,
    handicapOf: (road: Road) => number = () => 0,
  ): { positions: RoadPosition[]; foot: Foot } | null {
    const { segments, roads } = this.map;
    let best: { edges: number[]; segment: number; foot: Foot } | null = null;
    let least = Infinity;
    for (const radiusM of SEARCH_RADII_M) {
      for (const segment of this.index.near(place, radiusM)) {
        const edges = edgesOf(segment).filter((edge) => graph.isOpen(edge) && isUsable(edge));
        if (edges.length === 0) continue;
        const foot = footOf(place, lineOf(segments, segment));
        if (foot.gapM > radiusM || foot.gapM >= least) continue;
        const score = foot.gapM + handicapOf(roads[segments.road[segment]]);
        if (score < least) [best, least] = [{ edges, segment, foot }, score];
      }
      if (least <= radiusM) break;
    }
    if (!best) return null;
    const { edges, segment, foot } = best;
    const lengthM = segments.lengthM[segment];
    const offsetM = Math.min(foot.alongM, lengthM);
    const positions = edges
      .filter((edge) => graph.networkOf(edge) === graph.networkOf(edges[0]))
      .map((edge) => ({ edge, offsetM: edge % 2 === 0 ? offsetM : lengthM - offsetM }));
    return { positions, foot };
  }
}

function handicapM(road: Road, address: string): number {
  const isAwkward = road.isBridge ?? road.isLink ?? road.isRoundabout ?? road.roadClass === 'trunk';
  const isOtherStreet = address !== '' && !mentionsStreet(address, road.name);
  return (isAwkward ? AWKWARD_ROAD_M : 0) + (isOtherStreet ? OWN_STREET_M : 0);
}
