import { thinned } from '../../shared/cartography/polyline';
import type { PagePoint } from '../../shared/cartography/polyline';
import type { Bounds, LonLat } from '../../shared/geometry/geo';
import { cachedBounds } from '../state/line-facts';
import { Pen } from '../ui/pen';

const TILE_SIZE = 256;
const POINTS_AT_ONCE = 1500;

/** A canvas laid over part of the Web Mercator map. */
export class View extends Pen {
  private readonly worldSize: number;

  /** `origin` is the canvas's top left corner, in the whole map's pixels at this zoom. */
  constructor(
    canvas: HTMLCanvasElement,
    readonly zoom: number,
    private readonly origin: PagePoint,
    size: PagePoint,
  ) {
    super(canvas, size);
    this.worldSize = TILE_SIZE * 2 ** zoom;
  }

  // Leaflet's own projection allocates several objects a point, too slow for whole road networks.
  readonly project = ([lon, lat]: LonLat): PagePoint => [
    (lon / 360 + 0.5) * this.worldSize - this.origin[0],
    (0.5 - Math.atanh(Math.sin((lat * Math.PI) / 180)) / (2 * Math.PI)) * this.worldSize -
      this.origin[1],
  ];

  /** What the canvas covers, with a margin in pixels. */
  bounds(margin: number): Bounds {
    const lonAt = (x: number): number => ((x + this.origin[0]) / this.worldSize - 0.5) * 360;
    const latAt = (y: number): number =>
      (Math.atan(Math.sinh((0.5 - (y + this.origin[1]) / this.worldSize) * 2 * Math.PI)) * 180) /
      Math.PI;
    return [
      lonAt(-margin),
      latAt(this.size[1] + margin),
      lonAt(this.size[0] + margin),
      latAt(-margin),
    ];
  }

  /** The lines that are in view, projected, in batches that are each quick to draw. */
  *batchesOf(lines: LonLat[][]): Generator<PagePoint[][]> {
    const [west, south, east, north] = this.bounds(10);
    let batch: PagePoint[][] = [];
    let pointCount = 0;
    for (const line of lines) {
      const own = cachedBounds(line);
      if (own[0] > east || own[1] > north || own[2] < west || own[3] < south) continue;
      batch.push(thinned(line.map(this.project), 1));
      pointCount += line.length;
      if (pointCount < POINTS_AT_ONCE) continue;
      yield batch;
      [batch, pointCount] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  holds([x, y]: PagePoint): boolean {
    return x >= 0 && y >= 0 && x <= this.size[0] && y <= this.size[1];
  }
}
