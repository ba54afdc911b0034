import { METRES_PER_DEGREE } from '../../shared/geometry/geo';
import type { LatLon } from '../../shared/geometry/geo';

// Alderwick is invented: a bent grid of streets on a river, placed where there is only sea.

/** A spot in blocks, east and north of the town's south-west corner. */
export type GridPoint = [column: number, row: number];

export const COLUMNS = 22;
export const ROWS = 16;
/** The river runs between this row and the next. */
export const RIVER_ROW = 6;
export const ROUNDABOUT: GridPoint = [11, 10];
export const DEPOT_SPOT: GridPoint = [19, 3];

const BLOCK_M = 210;
const ORIGIN: LatLon = { lat: 54.7, lon: 2 };

export function placeOf([column, row]: GridPoint): LatLon {
  const east = column + 0.8 * Math.sin(row / 2.9 + 0.6) + 0.3 * Math.sin(column / 1.7 + row / 2.3);
  const north = row + 1.1 * Math.sin(column / 3.6 + 2) + 0.22 * Math.sin(row / 1.3 + column / 1.9);
  const lat = ORIGIN.lat + (north * BLOCK_M) / METRES_PER_DEGREE;
  const lon =
    ORIGIN.lon + (east * BLOCK_M) / METRES_PER_DEGREE / Math.cos((ORIGIN.lat * Math.PI) / 180);
  return { lat: Number(lat.toFixed(6)), lon: Number(lon.toFixed(6)) };
}

export function isBuiltUp([column, row]: GridPoint): boolean {
  const reach = Math.hypot((column - COLUMNS / 2) / (COLUMNS / 2), (row - ROWS / 2) / (ROWS / 2));
  return reach < 0.97 + 0.1 * Math.sin(column * 0.9 + row * 0.5);
}

export interface MainRoad {
  highway: string;
  name: string;
  ref?: string;
}

export const MAIN_ROWS = new Map<number, MainRoad>([
  [3, { highway: 'secondary', name: 'Dock Road', ref: 'B902' }],
  [10, { highway: 'primary', name: 'High Street', ref: 'A90' }],
  [13, { highway: 'tertiary', name: 'Ridge Way' }],
]);

/** Only these cross the river. */
export const MAIN_COLUMNS = new Map<number, MainRoad>([
  [4, { highway: 'tertiary', name: 'Mill Road' }],
  [11, { highway: 'primary', name: 'Bridge Street', ref: 'A91' }],
  [17, { highway: 'secondary', name: 'Ferry Road', ref: 'B907' }],
]);

/** Each fills two blocks by two, east and north of this corner. */
export const PARKS: GridPoint[] = [
  [6, 11],
  [13, 4],
  [1, 7],
  [18, 8],
  [7, 1],
];

export const DISTRICTS: [name: string, place: string, at: GridPoint][] = [
  ['Alderwick', 'town', [9, 8.6]],
  ['Northfield', 'suburb', [13.5, 14.4]],
  ['Millside', 'suburb', [2.5, 11.4]],
  ['Eastgate', 'suburb', [19, 11.5]],
  ['The Saltings', 'suburb', [6, 4.5]],
  ['Old Docks', 'suburb', [14.5, 1.6]],
];
