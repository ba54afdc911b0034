import { groupBy } from '../../base/collections';
import { arrowhead, arrowsAlong, lengthOf, shifted, thinned } from '../../cartography/polyline';
import type { PagePoint } from '../../cartography/polyline';
import { boundsOf } from '../../geometry/geo';
import type { Bounds } from '../../geometry/geo';
import { INK } from '../canvas/canvas';
import type { Canvas } from '../canvas/canvas';
import type { LabelSpace } from './label-space';
import type { MapPicture } from './map-picture';

// Sizes are in points.
const LANE_WIDTH = 3;
const ARROW_SPACING = 60;
const SHORTEST_WITH_ARROW = 16;
/** Bends finer than this would throw a line's lane from side to side. */
const FINEST_BEND = 2.5;
const SOLID = { width: 1.9, dashes: [], arrow: 3.6 };
const DASHED = { width: 0.9, dashes: [1.6, 2.2], arrow: 2.7 };
const DOTTED = { width: 2.2, dashes: [0.01, 2.9], arrow: 0 };

/** Each line in its lane, with arrows along it. */
export function drawRouteLines(
  canvas: Canvas,
  { frame, lines, keepsLeft }: MapPicture,
  space: LabelSpace,
): void {
  const heads: PagePoint[][] = [];
  const drawn: { colour: string; style: typeof DASHED; points: PagePoint[] }[] = [];
  let lastEnd: PagePoint | undefined;
  for (const { line, lane, colour, isDashed, isDotted } of lines) {
    const driven = isDashed ? DASHED : SOLID;
    const style = isDotted ? DOTTED : driven;
    if (areApart(boundsOf(line), frame.bounds)) {
      lastEnd = undefined;
      continue;
    }
    const projected = line.map((place) => frame.project(place));
    const aside = Math.max(lane - 0.5, 0) * LANE_WIDTH * (keepsLeft ? -1 : 1);
    const points = shifted(thinned(projected, FINEST_BEND), aside);
    if (lane > 0) {
      heads.push(...arrowheadsOn(points, style.arrow));
      // Two lanes do not meet at a junction, so each line starts from the end of the last.
      if (lastEnd) points.unshift(lastEnd);
    }
    lastEnd = points.at(-1);
    space.noteRoute(points);
    drawn.push({ colour, style, points });
  }
  for (const alike of groupBy(drawn, ({ colour, style }) => `${colour} ${style.width}`).values()) {
    const [{ colour, style }] = alike;
    const paths = alike.map(({ points }) => points);
    canvas.stroke(paths, colour, style.width, style.dashes);
  }
  for (const head of heads.filter(([tip]) => frame.holds(tip, 0))) canvas.fill([head], INK);
}

function arrowheadsOn(points: PagePoint[], size: number): PagePoint[][] {
  const length = lengthOf(points);
  if (length <= SHORTEST_WITH_ARROW) return [];
  const spacing = length / Math.ceil(length / ARROW_SPACING);
  return arrowsAlong(points, spacing).map((arrow) => arrowhead(arrow, size));
}

function areApart([west, south, east, north]: Bounds, other: Bounds): boolean {
  const [otherWest, otherSouth, otherEast, otherNorth] = other;
  return west > otherEast || south > otherNorth || east < otherWest || north < otherSouth;
}
