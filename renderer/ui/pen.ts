import type { PagePoint } from '../../shared/cartography/polyline';

/** Clears a canvas to a size in CSS pixels, and draws the few shapes that the map and the Lab need. */
export class Pen {
  readonly context: CanvasRenderingContext2D;

  constructor(
    canvas: HTMLCanvasElement,
    readonly size: PagePoint,
  ) {
    canvas.width = size[0] * devicePixelRatio;
    canvas.height = size[1] * devicePixelRatio;
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The picture cannot be drawn.');
    context.scale(devicePixelRatio, devicePixelRatio);
    this.context = Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  }

  faintly(opacity: number, draw: () => void): void {
    this.context.globalAlpha = opacity;
    draw();
    this.context.globalAlpha = 1;
  }

  stroke(lines: PagePoint[][], colour: string, width: number, dashes: number[] = []): void {
    this.trace(lines);
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width });
    this.context.setLineDash(dashes);
    this.context.stroke();
    this.context.setLineDash([]);
  }

  fill(rings: PagePoint[][], colour: string): void {
    this.trace(rings);
    this.context.fillStyle = colour;
    this.context.fill('evenodd');
  }

  disc([x, y]: PagePoint, radius: number, colour: string): void {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  diamond([x, y]: PagePoint, radius: number, colour: string): void {
    this.trace([
      [
        [x - radius, y],
        [x, y - radius],
        [x + radius, y],
        [x, y + radius],
      ],
    ]);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  setFont(size: number, weight: number): void {
    const font = `${weight} ${size}px "Inter Variable", sans-serif`;
    Object.assign(this.context, { font, textAlign: 'center', textBaseline: 'middle' });
  }

  private trace(lines: PagePoint[][]): void {
    this.context.beginPath();
    for (const line of lines) {
      line.forEach(([x, y], at) =>
        at === 0 ? this.context.moveTo(x, y) : this.context.lineTo(x, y),
      );
    }
  }
}
