import type { PagePoint } from '../../cartography/polyline';
import { boundsOf, toPlane } from '../../geometry/geo';
import type { Bounds, LonLat } from '../../geometry/geo';

export const FRAME_MARGIN = 26;
/** A route of one nearby stop is not blown up beyond this. */
const MIN_EXTENT_M = 400;

/** A rectangle of paper, in points, fitted around some places. North is up. */
export class MapFrame {
  readonly pointsPerMetre: number;
  readonly bounds: Bounds;
  private readonly centre: LonLat;

  constructor(
    places: LonLat[],
    readonly width: number,
    readonly height: number,
    leastExtentM = MIN_EXTENT_M,
  ) {
    const [west, south, east, north] = boundsOf(places);
    const [lon, lat] = (this.centre = [(west + east) / 2, (south + north) / 2]);
    const [halfWidthM, halfHeightM] = toPlane([east, north], this.centre);
    this.pointsPerMetre = Math.min(
      (width - 2 * FRAME_MARGIN) / Math.max(2 * halfWidthM, leastExtentM),
      (height - 2 * FRAME_MARGIN) / Math.max(2 * halfHeightM, leastExtentM),
    );
    const [degreeEastM, degreeNorthM] = toPlane([lon + 1, lat + 1], this.centre);
    const dLon = width / 2 / this.pointsPerMetre / degreeEastM;
    const dLat = height / 2 / this.pointsPerMetre / degreeNorthM;
    this.bounds = [lon - dLon, lat - dLat, lon + dLon, lat + dLat];
  }

  project(place: LonLat): PagePoint {
    const [x, y] = toPlane(place, this.centre);
    return [this.width / 2 + x * this.pointsPerMetre, this.height / 2 - y * this.pointsPerMetre];
  }

  holds([x, y]: PagePoint, inset: number): boolean {
    return x >= inset && y >= inset && x <= this.width - inset && y <= this.height - inset;
  }
}
