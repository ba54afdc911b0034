import type { PagePoint } from '../../shared/cartography/polyline';
import type { LonLat } from '../../shared/geometry/geo';
import type { Street } from '../../shared/model/street-schema';
import type { Palette } from './palette';
import type { View } from './view';

const KERB_PIXELS = 11;

/** Drawn on its own canvas under the routes, so that selecting does not redraw a large plan. */
export interface StreetSelection {
  streets: Street[];
  /** The corners that have been clicked so far. */
  sketch: LonLat[];
  palette: Palette;
}

export function* paintSelection(
  view: View,
  { streets, sketch, palette }: StreetSelection,
): Generator<void> {
  for (const lines of view.batchesOf(streets.map(({ line }) => line))) {
    view.stroke(lines, palette.highlight, Math.min(Math.max(2.5 * (view.zoom - 10.5), 5), 14));
    yield;
  }
  for (const [side, pixels] of [
    ['left', KERB_PIXELS],
    ['right', -KERB_PIXELS],
  ] as const) {
    const own = streets.filter(({ sides }) => sides === side).map(({ line }) => line);
    for (const lines of view.batchesOf(own)) {
      view.stroke(
        lines.map((line) => movedLeft(line, pixels)),
        palette.ink,
        2.5,
        [0.5, 5],
      );
      yield;
    }
  }
  const corners = sketch.map(view.project);
  view.faintly(0.12, () => view.fill([corners], palette.work));
  view.stroke([corners], palette.work, 2);
  corners.forEach((corner, at) => view.disc(corner, at === 0 ? 7 : 4, palette.work));
}

function movedLeft(line: PagePoint[], pixels: number): PagePoint[] {
  return line.map(([x, y], at) => {
    const [from, to] = [line[Math.max(at - 1, 0)], line[Math.min(at + 1, line.length - 1)]];
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    return [x + pixels * Math.sin(angle), y - pixels * Math.cos(angle)];
  });
}
