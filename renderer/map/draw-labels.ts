import { groupBy } from '../../shared/base/collections';
import { arrowsAlong } from '../../shared/cartography/polyline';
import type { PagePoint } from '../../shared/cartography/polyline';
import { lineOf } from '../../shared/roads/lines';
import type { MapIndex } from '../../shared/roads/map-index';
import { isMainRoad, ROAD_CLASSES } from '../../shared/roads/road-classes';
import type { Palette } from './palette';
import type { View } from './view';

const DISTRICTS_FROM_ZOOM = 12;
const MAIN_ROADS_FROM_ZOOM = 14;
const STREETS_FROM_ZOOM = 15;
const CELL = 12;

/** Writes names without overlaps, by marking the cells of a grid as taken. */
export class Labeller {
  private readonly taken = new Set<number>();

  constructor(
    private readonly view: View,
    private readonly palette: Palette,
  ) {}

  reserve(at: PagePoint): void {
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
      this.write(name, view.project(at), 0, view.context.measureText(name).width);
    }
  }

  /** Each name once, along a part of its street that is straight enough, main roads first. */
  streets(index: MapIndex): void {
    const { view } = this;
    const { roads, segments } = index.map;
    const classes = ROAD_CLASSES.filter(
      (name) => view.zoom >= (isMainRoad(name) ? MAIN_ROADS_FROM_ZOOM : STREETS_FROM_ZOOM),
    );
    if (classes.length === 0) return;
    const byClass = index.segmentsWithin(view.bounds(-150));
    const labelOf = (segment: number): string =>
      roads[segments.road[segment]].name || roads[segments.road[segment]].ref;
    view.setFont(10.5, 450);
    for (const [label, own] of groupBy(
      classes.flatMap((name) => byClass.get(name) ?? []),
      labelOf,
    )) {
      if (label === '') continue;
      const lines = joined(
        own.sort((a, b) => a - b).map((segment) => lineOf(segments, segment).map(view.project)),
      );
      this.writeAlong(label, lines);
    }
  }

  private writeAlong(text: string, lines: PagePoint[][]): void {
    const { view } = this;
    const width = view.context.measureText(text).width;
    const steps = Math.ceil((0.9 * width) / CELL);
    const runs = lines.flatMap((line) => {
      const points = arrowsAlong(line, CELL).map(({ at }) => at);
      return points.slice(steps).map((_, first) => points.slice(first, first + steps + 1));
    });
    const offCentre = (run: PagePoint[]): number =>
      Math.hypot(run[steps >> 1][0] - view.size[0] / 2, run[steps >> 1][1] - view.size[1] / 2);
    for (const run of runs.sort((a, b) => offCentre(a) - offCentre(b))) {
      const [[x, y], [endX, endY]] = [run[0], run[steps]];
      const [dx, dy] = [endX - x, endY - y];
      const span = Math.hypot(dx, dy);
      if (
        span < 0.8 * width ||
        run.some(([px, py]) => Math.abs((px - x) * dy - (py - y) * dx) > 4 * span)
      )
        continue;
      // Beside the road, so that a route along it stays in view.
      const angle = Math.atan(dy / dx);
      const aside = 8 + 2 * Math.max(view.zoom - 15, 0);
      if (
        this.write(
          text,
          [x + dx / 2 + aside * Math.sin(angle), y + dy / 2 - aside * Math.cos(angle)],
          angle,
          width,
        )
      )
        return;
    }
  }

  private write(text: string, at: PagePoint, angle: number, width: number): boolean {
    const { context } = this.view;
    if (!this.view.holds(at)) return false;
    const cells = cellsAlong(at, angle, width);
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

/** Joins each line to the one before, where it starts at that one's end. */
function joined(lines: PagePoint[][]): PagePoint[][] {
  const whole: PagePoint[][] = [];
  for (const line of lines) {
    const last = whole.at(-1);
    if (last?.at(-1)?.join() === line[0].join()) last.push(...line.slice(1));
    else whole.push(line);
  }
  return whole;
}

function cellsAlong([x, y]: PagePoint, angle: number, length: number): number[] {
  const cells: number[] = [];
  for (let along = -length / 2; along < length / 2 + CELL; along += CELL) {
    const column = Math.round((x + along * Math.cos(angle)) / CELL);
    const row = Math.round((y + along * Math.sin(angle)) / CELL);
    const cell = row * 4096 + column;
    cells.push(cell, cell - 1, cell - 4096, cell - 4097);
  }
  return cells;
}
