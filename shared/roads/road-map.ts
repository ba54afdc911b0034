import { pack, unpack } from '../base/packed';
import type { Bounds, LonLat } from '../geometry/geo';
import type { RoadClass } from './road-classes';
import type { DrivingSide } from './vehicle';

/** The tags that say who may pass and how fast. They are kept, because each vehicle reads them afresh. */
export type RuleTags = Partial<Record<string, string>>;

/** One OpenStreetMap way, or a road that the planner drew or changed. */
export interface Road {
  osmId: number;
  roadClass: RoadClass;
  name: string;
  /** Its number, such as A48. */
  ref: string;
  tags: RuleTags;
  isLink?: boolean;
  isRoundabout?: boolean;
  isTunnel?: boolean;
  isBridge?: boolean;
  /** Nobody may stop on it. */
  isClearway?: boolean;
  /** Never for through traffic, whatever its tags allow. */
  isLocalOnly?: boolean;
  plannersKmh?: number;
  lanes?: Lanes;
}

/** As far as the map gives them: in all, and those that run each way along the road's line. */
export type Lanes = Partial<Record<'all' | 'forward' | 'backward', number>>;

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
  /** The mean wait at its lights, crossings and humps. */
  delayS: Float32Array;
  /** By edge: the junction where it starts. */
  startJunction: Int32Array;
}

/** After driving the edges of `path`, a vehicle must not, or must only, take one of `exits`. */
export interface TurnRestriction {
  path: number[];
  exits: number[];
  tags: RuleTags;
}

/** Address a is `ADDRESS_FIELDS.length` indices into `texts`, from `fields[a * that]` on, and point a. */
export interface Addresses {
  texts: string[];
  fields: Int32Array;
  points: Int32Array;
}

export const ADDRESS_FIELDS = ['number', 'street', 'postcode', 'town', 'name'] as const;

export const SCENERY_KINDS = ['green', 'water', 'building', 'river', 'railway', 'walk'] as const;
export type SceneryKind = (typeof SCENERY_KINDS)[number];

/** Drawn under the roads. Feature f is the lines from `firstLine[f]` up to `firstLine[f + 1]`. */
export interface Scenery extends Lines {
  firstLine: Int32Array;
  /** Features are in the order of `SCENERY_KINDS`. The first three kinds are areas. */
  firstOfKind: Int32Array;
  places: { name: string; at: LonLat; isTown: boolean }[];
}

/** All that is kept of an extract. What one vehicle may do on it is worked out in a `RoadGraph`. */
export interface RoadMap {
  roads: Road[];
  segments: Segments;
  barriers: { junction: number; tags: RuleTags }[];
  restrictions: TurnRestriction[];
  /** The junctions that the planner has marked. */
  turningPlaces?: number[];
  drivingSide: DrivingSide;
  /** Around the largest group of connected roads. */
  bounds: Bounds;
  scenery: Scenery;
  addresses: Addresses;
}

/** Raise the version when the layout or the reading of tags changes: stored maps are then rebuilt. */
export const ROAD_MAP_FORMAT = { name: 'road map', version: 4 };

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

export function roadOf(map: Pick<RoadMap, 'roads' | 'segments'>, edge: number): Road {
  return map.roads[map.segments.road[segmentOf(edge)]];
}

export function edgeLengthM(map: RoadMap, edge: number): number {
  return map.segments.lengthM[segmentOf(edge)];
}

export function edgesOf(segment: number): number[] {
  return [2 * segment, 2 * segment + 1];
}

/** By junction: the edges that start there. */
export function edgesByJunction({ startJunction }: Segments): number[][] {
  const leaving: number[][] = [];
  for (let edge = 0; edge < startJunction.length; edge++)
    (leaving[startJunction[edge]] ??= []).push(edge);
  return leaving;
}

/** What a driver would call the road. */
export function roadLabel({ name, ref, isRoundabout, isLink, roadClass }: Road): string {
  if (name) return ref ? `${name} (${ref})` : name;
  if (isRoundabout) return 'Roundabout';
  if (isLink) return ref ? `${ref} slip road` : 'Slip road';
  return ref || (roadClass === 'service' ? 'Service road' : 'Unnamed road');
}

/** That of one of the roads that meet there. */
export function junctionLabel(map: RoadMap, junction: number): string {
  return roadLabel(roadOf(map, map.segments.startJunction.indexOf(junction)));
}
