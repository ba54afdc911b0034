import type { PagePoint } from '../../cartography/polyline';
import type { Box } from '../canvas/canvas';

/** In points. */
const CELL = 1.5;
// What a cell holds, if anything. A line may be written over, at a price of 1.
const LINE = 1;
const TAKEN = 2;

/** Which parts of a map are still free to write on. */
export class LabelSpace {
  private readonly across: number;
  private readonly cells: Uint8Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.across = Math.ceil(width / CELL);
    this.cells = new Uint8Array(this.across * Math.ceil(height / CELL));
  }

  /** How much of the route a box would hide, turned about its middle. Infinity if it is not free. */
  priceOf(box: Box, angle = 0): number {
    let hidden = 0;
    const isFree = this.everyCell(box, angle, (cell) => {
      hidden += this.cells[cell];
      return cell >= 0 && this.cells[cell] !== TAKEN;
    });
    return isFree ? hidden : Infinity;
  }

  take(box: Box, angle = 0): void {
    this.everyCell(box, angle, (cell) => {
      if (cell >= 0) this.cells[cell] = TAKEN;
      return true;
    });
  }

  noteRoute(line: PagePoint[]): void {
    for (let at = 1; at < line.length; at++) {
      const [[x, y], [endX, endY]] = [line[at - 1], line[at]];
      const steps = Math.ceil(Math.hypot(endX - x, endY - y) / CELL);
      for (let step = 0; step < steps; step++) {
        const cell = this.cellAt(x + ((endX - x) * step) / steps, y + ((endY - y) * step) / steps);
        if (cell >= 0) this.cells[cell] ||= LINE;
      }
    }
  }

  private everyCell(
    { x, y, width, height }: Box,
    angle: number,
    holds: (cell: number) => boolean,
  ): boolean {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [middleX, middleY] = [x + width / 2, y + height / 2];
    const [columns, rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
    for (let column = 0; column <= columns; column++) {
      const along = (column / columns - 0.5) * width;
      for (let row = 0; row <= rows; row++) {
        const aside = (row / rows - 0.5) * height;
        const cell = this.cellAt(
          middleX + along * cos - aside * sin,
          middleY + along * sin + aside * cos,
        );
        if (!holds(cell)) return false;
      }
    }
    return true;
  }

  private cellAt(x: number, y: number): number {
    const isInside = x >= 0 && y >= 0 && x < this.width && y < this.height;
    return isInside ? Math.floor(y / CELL) * this.across + Math.floor(x / CELL) : -1;
  }
}
