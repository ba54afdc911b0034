import type { Bounds, LonLat } from '../../shared/geo';
import type { Point } from '../../shared/sheets/polyline';

const TILE_SIZE = 256;

/** A canvas laid over part of the Web Mercator map, with the few things that are drawn on one. */
export class View {
  readonly context: CanvasRenderingContext2D;
  private readonly worldSize: number;

  /** `origin` is the canvas's top left corner, in the whole map's pixels at this zoom. */
  constructor(
    canvas: HTMLCanvasElement,
    readonly zoom: number,
    private readonly origin: Point,
    readonly size: Point,
  ) {
    canvas.width = size[0] * devicePixelRatio;
    canvas.height = size[1] * devicePixelRatio;
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The map cannot be drawn.');
    context.scale(devicePixelRatio, devicePixelRatio);
    this.context = Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
    this.worldSize = TILE_SIZE * 2 ** zoom;
  }

  // Leaflet's own projection allocates several objects a point, too slow for whole road networks.
  readonly project = ([lon, lat]: LonLat): Point => [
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

  holds([x, y]: Point): boolean {
    return x >= 0 && y >= 0 && x <= this.size[0] && y <= this.size[1];
  }

  stroke(lines: Point[][], colour: string, width: number, dashes: number[] = []): void {
    this.trace(lines);
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width });
    this.context.setLineDash(dashes);
    this.context.stroke();
    this.context.setLineDash([]);
  }

  fill(rings: Point[][], colour: string): void {
    this.trace(rings);
    this.context.fillStyle = colour;
    this.context.fill('evenodd');
  }

  disc([x, y]: Point, radius: number, colour: string): void {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  setFont(size: number, weight: number): void {
    const font = `${weight} ${size}px "Inter Variable", sans-serif`;
    Object.assign(this.context, { font, textAlign: 'center', textBaseline: 'middle' });
  }

  private trace(lines: Point[][]): void {
    this.context.beginPath();
    for (const line of lines) {
      line.forEach(([x, y], at) =>
        at === 0 ? this.context.moveTo(x, y) : this.context.lineTo(x, y),
      );
    }
  }
}
