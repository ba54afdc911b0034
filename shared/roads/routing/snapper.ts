import type { LonLat } from '../../geometry/geo';
import { mentionsStreet } from '../addresses/words';
import { cutLine, footOf, lineOf } from '../lines';
import type { Foot, LineIndex } from '../lines';
import { isMainRoad } from '../road-classes';
import { edgesOf, roadOf, segmentOf } from '../road-map';
import type { Road, RoadMap } from '../road-map';
import type { Kerbside } from '../vehicle';
import { parkingOn } from './parking';
import type { Parking } from './parking';
import type { RoadGraph } from './road-graph';
import type { RoadPosition } from './router';

/** A place further than this from any usable road cannot be served. */
export const MAX_SNAP_M = 1000;
const SEARCH_RADII_M = [120, 300, MAX_SNAP_M];
/** The street in the address is preferred to a road that is up to this much nearer. */
const OWN_STREET_M = 60;
/** Few doors open onto a bridge, a slip road, a roundabout or a trunk road. */
const AWKWARD_ROAD_M = 30;
/** A private road that is not in the address is taken to be the only way to the door if it is this much nearer. */
const PRIVATE_ROAD_M = 30;
/** A driver would walk this much further rather than cross a dual carriageway or the like. */
const CROSSING_M = 100;
/** Closer to the middle of the road than this, a place is on neither side. */
const ON_THE_ROAD_M = 2;

export interface Snap {
  /** The same spot, for each direction in which it can be served. */
  positions: RoadPosition[];
  at: LonLat;
  gapM: number;
}

/** A spot on one segment. Of several, the one whose gap and handicap come to least is taken. */
interface Candidate {
  edges: number[];
  foot: Foot;
  handicapM: number;
}

/** Finds where on the roads a place is served from. */
export class Snapper {
  readonly index: LineIndex;
  private readonly parking: Parking;

  constructor(private readonly map: RoadMap) {
    this.parking = parkingOn(map);
    this.index = this.parking.index;
  }

  /**
   * For a yard, or a vehicle that has broken down: a public road of the network, or with none of a
   * main one, and never a motorway or a tunnel.
   */
  snapSite(graph: RoadGraph, network: number | null, place: LonLat): Snap | null {
    const isUsable = (edge: number): boolean => {
      const { isClearway, isTunnel } = roadOf(this.map, edge);
      if (isClearway || isTunnel) return false;
      return network === null ? graph.isOnMainNetwork(edge) : graph.networkOf(edge) === network;
    };
    return this.nearest(graph, place, isUsable, awkwardnessM);
  }

  /** Where a vehicle of the network parks for a door. Each position has its walk, if there is one. */
  snapStop(
    graph: RoadGraph,
    network: number,
    door: LonLat,
    address = '',
    kerbside: Kerbside = 'never',
  ): Snap | null {
    const best = this.best(door, (segment, withinM) =>
      this.parkingFor(graph, network, segment, { door, address, withinM }),
    );
    if (!best) return null;
    const { edges, foot } = best;
    const { roadClass } = roadOf(this.map, edges[0]);
    const keepsToKerb =
      kerbside === 'always' || (kerbside === 'main-roads' && isMainRoad(roadClass));
    const hasChoice = edges.length > 1 && foot.gapM > ON_THE_ROAD_M;
    const kerbEdge = edges[foot.isOnLeft === graph.keepsLeft ? 0 : 1];
    const snap = this.snapAt(keepsToKerb && hasChoice ? [kerbEdge] : edges, foot);
    const positions = snap.positions.map((position) => {
      const walk = this.parking.walkFrom(position.edge, position.offsetM, door);
      return walk ? { ...position, walk } : position;
    });
    return { ...snap, positions };
  }

  nearest(
    graph: RoadGraph,
    place: LonLat,
    isUsable: (edge: number) => boolean,
    handicapOf: (road: Road) => number = () => 0,
  ): Snap | null {
    const best = this.best(place, (segment) => {
      const open = edgesOf(segment).filter((edge) => graph.isOpen(edge) && isUsable(edge));
      if (open.length === 0) return null;
      return {
        edges: open.filter((edge) => graph.networkOf(edge) === graph.networkOf(open[0])),
        foot: footOf(place, lineOf(this.map.segments, segment)),
        handicapM: handicapOf(roadOf(this.map, open[0])),
      };
    });
    return best && this.snapAt(best.edges, best.foot);
  }

  private parkingFor(
    graph: RoadGraph,
    network: number,
    segment: number,
    { door, address, withinM }: { door: LonLat; address: string; withinM: number },
  ): Candidate | null {
    const { parking, map } = this;
    const road = roadOf(map, 2 * segment);
    const reached = edgesOf(segment).filter(
      (edge) => graph.isOpen(edge) && graph.canReach(network, graph.workState[edge]),
    );
    if (reached.length === 0 || road.isTunnel) return null;
    const line = lineOf(map.segments, segment);
    let foot = footOf(door, line);
    const range = foot.gapM <= withinM && parking.rangeOn(segment);
    if (!range) return null;
    if (foot.alongM < range[0] || foot.alongM > range[1]) {
      foot = footOf(door, cutLine(line, ...range));
      foot.alongM += range[0];
    }
    if (parking.isDividedAt(segment, foot.at)) return null;
    const publicEdges = reached.filter((edge) => graph.networkOf(edge) === network);
    const isOwnStreet = mentionsStreet(address, road.name);
    return {
      edges: publicEdges.length > 0 ? publicEdges : reached,
      foot,
      handicapM:
        awkwardnessM(road) +
        (address === '' || isOwnStreet ? 0 : OWN_STREET_M) +
        (publicEdges.length > 0 || isOwnStreet ? 0 : PRIVATE_ROAD_M) +
        (parking.crossesBannedRoad(door, foot.at) ? CROSSING_M : 0),
    };
  }

  /** `candidateOn` may pass over a segment that is further off than `withinM`. */
  private best(
    place: LonLat,
    candidateOn: (segment: number, withinM: number) => Candidate | null,
  ): Candidate | null {
    let best: Candidate | null = null;
    let least = Infinity;
    for (const radiusM of SEARCH_RADII_M) {
      for (const segment of this.index.near(place, radiusM)) {
        const candidate = candidateOn(segment, Math.min(radiusM, least));
        if (!candidate || candidate.foot.gapM > radiusM) continue;
        const score = candidate.foot.gapM + candidate.handicapM;
        if (score < least) [best, least] = [candidate, score];
      }
      if (least <= radiusM) break;
    }
    return best;
  }

  private snapAt(edges: number[], { at, gapM, alongM }: Foot): Snap {
    const lengthM = this.map.segments.lengthM[segmentOf(edges[0])];
    const offsetM = Math.min(alongM, lengthM);
    const positions = edges.map((edge) => ({
      edge,
      offsetM: edge % 2 === 0 ? offsetM : lengthM - offsetM,
    }));
    return { positions, at, gapM };
  }
}

function awkwardnessM({ isBridge, isLink, isRoundabout, roadClass }: Road): number {
  return (isBridge ?? isLink ?? isRoundabout ?? roadClass === 'trunk') ? AWKWARD_ROAD_M : 0;
}
