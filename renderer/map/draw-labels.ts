import { lineOf } from '../../shared/roads/lines';
import type { MapIndex } from '../../shared/roads/map-index';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import type { Point } from '../../shared/sheets/polyline';
import type { Palette } from './palette';
import type { View } from './view';

const DISTRICTS_FROM_ZOOM = 12;
const STREETS_FROM_ZOOM = 15;
const CELL = 12;

/** Writes names where there is room. The room is a grid of cells, each free or taken. */
export class Labeller {
  private readonly taken = new Set<number>();

  constructor(
    private readonly view: View,
    private readonly palette: Palette,
  ) {}

  reserve(at: Point): void {
    for (const cell of cellsAlong(at, 0, 0)) this.taken.add(cell);
  }

  places(index: MapIndex): void {
    const { view } = this;
    const townsFirst = index.map.scenery.places.toSorted(
      (a, b) => Number(b.isTown) - Number(a.isTown),
    );
    for (const { name, at, isTown } of townsFirst) {
      if (!isTown && view.zoom < DISTRICTS_FROM_ZOOM) continue;
      view.setFont(isTown ? 15 : 11.5, isTown ? 600 : 500);
      this.write(name, view.project(at), 0);
    }
  }

  /** Each name once, along a piece of its street that is long enough, main roads first. */
  streets(index: MapIndex): void {
    const { view } = this;
    if (view.zoom < STREETS_FROM_ZOOM) return;
    const { roads, segments } = index.map;
    const byClass = index.segmentsWithin(view.bounds(-150));
    const written = new Set<string>();
    view.setFont(10.5, 450);
    for (const segment of ROAD_CLASSES.flatMap((name) => byClass.get(name) ?? [])) {
      const { name } = roads[segments.road[segment]];
      if (name === '' || written.has(name)) continue;
      const line = lineOf(segments, segment).map(view.project);
      const [[x, y], [endX, endY]] = [line[0], line[line.length - 1]];
      const [dx, dy] = [endX - x, endY - y];
      const span = Math.hypot(dx, dy);
      const isStraight = line.every(
        ([px, py]) => Math.abs((px - x) * dy - (py - y) * dx) < 7 * span,
      );
      if (span < name.length * 4.5 || !isStraight) continue;
      // Beside the road, so that a route along it stays in view.
      const angle = Math.atan(dy / dx);
      const at: Point = [x + dx / 2 + 10 * Math.sin(angle), y + dy / 2 - 10 * Math.cos(angle)];
      if (this.write(name, at, angle)) written.add(name);
    }
  }

  private write(text: string, at: Point, angle: number): boolean {
    const { context } = this.view;
    if (!this.view.holds(at)) return false;
    const cells = cellsAlong(at, angle, context.measureText(text).width);
    if (cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    context.save();
    context.translate(...at);
    context.rotate(angle);
    Object.assign(context, {
      strokeStyle: this.palette.halo,
      fillStyle: this.palette.label,
      lineWidth: 3,
    });
    context.strokeText(text, 0, 0);
    context.fillText(text, 0, 0);
    context.restore();
    return true;
  }
}

function cellsAlong([x, y]: Point, angle: number, length: number): number[] {
  const cells: number[] = [];
  for (let along = -length / 2; along < length / 2 + CELL; along += CELL) {
    const column = Math.round((x + along * Math.cos(angle)) / CELL);
    const row = Math.round((y + along * Math.sin(angle)) / CELL);
    const cell = row * 4096 + column;
    cells.push(cell, cell - 1, cell - 4096, cell - 4097);
  }
  return cells;
}
