import type { LonLat } from './geo';

/** Easting and northing, or longitude and latitude, in whatever system a file uses. */
export type Position = [x: number, y: number];

export interface Projection {
  name: string;
  isInDegrees: boolean;
  isInFeet: boolean;
  warnings: string[];
  /** Null for a position that is nowhere on Earth. */
  toLonLat(position: Position): LonLat | null;
}

export const WGS_84: Projection = {
  name: 'WGS 84',
  isInDegrees: true,
  isInFeet: false,
  warnings: [],
  toLonLat: ([lon, lat]) => (Math.abs(lon) <= 180 && Math.abs(lat) <= 90 ? [lon, lat] : null),
};
