import type { LonLat } from './geo';

const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS = Math.PI / 180;

/** On the WGS 84 ellipsoid, as a GIS measures it. Plans use a sphere, which differs by up to 0.5%. */
export function surveyedLengthM(line: LonLat[]): number {
  let lengthM = 0;
  for (let at = 1; at < line.length; at++) {
    const [[lonA, latA], [lonB, latB]] = [line[at - 1], line[at]];
    const lat = ((latA + latB) / 2) * RADIANS;
    const squash = 1 - ECCENTRICITY_SQUARED * Math.sin(lat) ** 2;
    const east = (lonB - lonA) * Math.cos(lat);
    const north = ((latB - latA) * (1 - ECCENTRICITY_SQUARED)) / squash;
    lengthM += (Math.hypot(east, north) * RADIANS * EQUATOR_RADIUS_M) / Math.sqrt(squash);
  }
  return lengthM;
}
