export interface LatLon {
  lat: number;
  lon: number;
}

/** GeoJSON's order. */
export type LonLat = [lon: number, lat: number];
/** On a plane, such as the one that `toPlane` gives. */
export type Point = [x: number, y: number];
export type Bounds = [west: number, south: number, east: number, north: number];

const EARTH_RADIUS_M = 6_371_008.8;
const RADIANS = Math.PI / 180;
export const METRES_PER_DEGREE = EARTH_RADIUS_M * RADIANS;

export function lonLatOf({ lat, lon }: LatLon): LonLat {
  return [lon, lat];
}

export function latLonOf([lon, lat]: LonLat): LatLon {
  return { lat, lon };
}

/** Along the great circle. */
export function distanceM([lonA, latA]: LonLat, [lonB, latB]: LonLat): number {
  const across = Math.cos(latA * RADIANS) * Math.cos(latB * RADIANS);
  const haversine =
    Math.sin(((latB - latA) * RADIANS) / 2) ** 2 +
    across * Math.sin(((lonB - lonA) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS_M * Math.asin(Math.sqrt(Math.min(haversine, 1)));
}

export function lineLengthM(line: LonLat[]): number {
  let length = 0;
  for (let at = 1; at < line.length; at++) length += distanceM(line[at - 1], line[at]);
  return length;
}

/** Metres east and north of the origin: true enough across a town. */
export function toPlane([lon, lat]: LonLat, origin: LonLat): Point {
  const shrink = Math.cos(origin[1] * RADIANS);
  return [(lon - origin[0]) * shrink * METRES_PER_DEGREE, (lat - origin[1]) * METRES_PER_DEGREE];
}

/** In degrees clockwise from north. */
export function bearing(from: LonLat, to: LonLat): number {
  return Math.atan2(...toPlane(to, from)) / RADIANS;
}

export function interpolate([lonA, latA]: LonLat, [lonB, latB]: LonLat, share: number): LonLat {
  return [lonA + (lonB - lonA) * share, latA + (latB - latA) * share];
}

export function boundsOf(points: Iterable<LonLat>): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of points) {
    bounds[0] = Math.min(bounds[0], lon);
    bounds[1] = Math.min(bounds[1], lat);
    bounds[2] = Math.max(bounds[2], lon);
    bounds[3] = Math.max(bounds[3], lat);
  }
  return bounds;
}

export function centreOf([west, south, east, north]: Bounds): LatLon {
  return { lat: (south + north) / 2, lon: (west + east) / 2 };
}

/** The square that reaches so far from a place in each direction. */
export function boundsAround([lon, lat]: LonLat, radiusM: number): Bounds {
  const dLat = radiusM / METRES_PER_DEGREE;
  const dLon = dLat / Math.cos(lat * RADIANS);
  return [lon - dLon, lat - dLat, lon + dLon, lat + dLat];
}

/** From one bearing to another: between -180 and 180 degrees, and positive to the right. */
export function turnAngle(from: number, to: number): number {
  return ((((to - from) % 360) + 540) % 360) - 180;
}

/** Reads "51.5698, -2.9456". */
export function parseLatLon(text: string): LatLon | null {
  const match = /^\s*([-+]?\d+(?:\.\d+)?)\s*[,;\s]\s*([-+]?\d+(?:\.\d+)?)\s*$/.exec(text);
  if (!match) return null;
  const [lat, lon] = [Number(match[1]), Number(match[2])];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}

/** By counting how often a ray from the point crosses the loop, on a plane or in degrees. */
export function isInside([x, y]: [number, number], loop: [number, number][]): boolean {
  const crossings = loop.filter(([fromX, fromY], at) => {
    const [toX, toY] = loop[(at + 1) % loop.length];
    return fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX);
  });
  return crossings.length % 2 === 1;
}
