import type { LonLat } from '../../geometry/geo';

// What the planner knows better than the map. Each edit holds the line of its road, not its number,
// so that it can be found again on a newer map.

/** Forwards is the order of the edit's line. */
export const ROAD_DIRECTIONS = ['both', 'forward', 'backward'] as const;

/** Null leaves a thing as the map has it. A limit of zero lifts the map's. */
export interface RoadChange {
  id: string;
  name: string;
  line: LonLat[];
  access: 'open' | 'closed' | null;
  direction: (typeof ROAD_DIRECTIONS)[number] | null;
  speedKmh: number | null;
  weightKg: number | null;
  heightM: number | null;
  widthM: number | null;
  lengthM: number | null;
}

/** Both lines run as they are driven. */
export interface TurnBan {
  id: string;
  name: string;
  from: LonLat[];
  to: LonLat[];
}

export interface DrawnRoad {
  id: string;
  name: string;
  line: LonLat[];
}

/** A spot on a road where vehicles may turn round. */
export interface TurningPlace {
  id: string;
  name: string;
  at: LonLat;
}

export interface RoadEdits {
  changes: RoadChange[];
  turnBans: TurnBan[];
  drawnRoads: DrawnRoad[];
  turningPlaces?: TurningPlace[];
}

/** A turning place that is this near to a junction is at it. */
export const TURNING_PLACE_M = 15;

export const NO_EDITS: RoadEdits = { changes: [], turnBans: [], drawnRoads: [] };

export const NO_CHANGE = {
  access: null,
  direction: null,
  speedKmh: null,
  weightKg: null,
  heightM: null,
  widthM: null,
  lengthM: null,
} satisfies Partial<RoadChange>;

export function editCount({
  changes,
  turnBans,
  drawnRoads,
  turningPlaces = [],
}: RoadEdits): number {
  return changes.length + turnBans.length + drawnRoads.length + turningPlaces.length;
}
