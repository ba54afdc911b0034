import type { Bounds, LonLat } from '../geo';
import { pack, unpack } from '../packed';
import type { RoadClass } from './road-classes';

/** One OpenStreetMap way. */
export interface Road {
  osmId: number;
  roadClass: RoadClass;
  name: string;
  /** Its number, such as A48. */
  ref: string;
  speedKmh: number;
  isLink: boolean;
  isRoundabout: boolean;
  isTunnel: boolean;
  /** Signed for access only. */
  isLocalOnly: boolean;
}

/** Line i is the points from `firstPoint[i]` up to, but not including, `firstPoint[i + 1]`. */
export interface Lines {
  firstPoint: Int32Array;
  /** Longitude and latitude in turn, in OpenStreetMap's whole units. */
  points: Int32Array;
}

/** Roads cut at their junctions. Segment s is driven forwards by edge 2s, backwards by 2s + 1. */
export interface Segments extends Lines {
  road: Int32Array;
  lengthM: Float64Array;
  /** By edge: the junction where it starts. */
  startJunction: Int32Array;
  /** By edge: 1 if it may be driven. */
  isOpen: Uint8Array;
}

export const TURN_KINDS = ['straight', 'turn', 'u-turn', 'dead-end'] as const;
export type TurnKind = (typeof TURN_KINDS)[number];

/** The turns allowed at the end of edge e are those from `first[e]` up to `first[e + 1]`. */
export interface Turns {
  first: Int32Array;
  toEdge: Int32Array;
  /** An index into `TURN_KINDS`. */
  kind: Uint8Array;
}

export const SCENERY_KINDS = ['green', 'water', 'river', 'railway'] as const;
export type SceneryKind = (typeof SCENERY_KINDS)[number];

/** Drawn under the roads. Feature f is the lines from `firstLine[f]` up to `firstLine[f + 1]`. */
export interface Scenery extends Lines {
  firstLine: Int32Array;
  /** An index into `SCENERY_KINDS`. Green and water are areas; the others are lines. */
  kind: Uint8Array;
  places: { name: string; at: LonLat; isTown: boolean }[];
}

/** The routing graph and base map. Edges are its vertices and turns its arcs. */
export interface RoadMap {
  roads: Road[];
  segments: Segments;
  turns: Turns;
  /** By edge. Edges with the same number can each be reached from the other. */
  network: Int32Array;
  /** Around the largest network. */
  bounds: Bounds;
  scenery: Scenery;
}

/** Raise the version when the layout or the reading of tags changes: stored maps are then rebuilt. */
export const ROAD_MAP_FORMAT = { name: 'road map', version: 1 };

export function packRoadMap(map: RoadMap): Uint8Array<ArrayBuffer> {
  return pack(ROAD_MAP_FORMAT, map);
}

export function unpackRoadMap(bytes: Uint8Array): RoadMap {
  return unpack(ROAD_MAP_FORMAT, bytes) as RoadMap;
}

export function segmentOf(edge: number): number {
  return edge >> 1;
}

export function reverseOf(edge: number): number {
  return edge ^ 1;
}

export function roadOf(map: RoadMap, edge: number): Road {
  return map.roads[map.segments.road[segmentOf(edge)]];
}

export function edgeLengthM(map: RoadMap, edge: number): number {
  return map.segments.lengthM[segmentOf(edge)];
}

/** Null where the turn is not allowed. */
export function turnBetween({ turns }: RoadMap, fromEdge: number, toEdge: number): TurnKind | null {
  for (let turn = turns.first[fromEdge]; turn < turns.first[fromEdge + 1]; turn++) {
    if (turns.toEdge[turn] === toEdge) return TURN_KINDS[turns.kind[turn]];
  }
  return null;
}

/** What a driver would call the road. */
export function roadLabel({ name, ref, isRoundabout, isLink, roadClass }: Road): string {
  if (name) return ref ? `${name} (${ref})` : name;
  if (isRoundabout) return 'Roundabout';
  if (isLink) return ref ? `${ref} slip road` : 'Slip road';
  return ref || (roadClass === 'service' ? 'Service road' : 'Unnamed road');
}
