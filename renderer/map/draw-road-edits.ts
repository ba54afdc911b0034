import { arrowhead, arrowsAlong, lengthOf } from '../../shared/cartography/polyline';
import type { PagePoint } from '../../shared/cartography/polyline';
import type { LonLat } from '../../shared/geometry/geo';
import type { RoadEdits } from '../../shared/roads/edits/road-edits';
import { cutLine } from '../../shared/roads/lines';
import type { Palette } from './palette';
import type { View } from './view';

/** The length of each road that is drawn to show a banned turn. */
const TURN_ARM_M = 25;

/** The planner's changes lie over the base map, which stays as it was imported. */
export function drawRoadEdits(
  view: View,
  palette: Palette,
  { changes, turnBans, drawnRoads, turningPlaces = [] }: RoadEdits,
  draft: LonLat[],
): void {
  const width = Math.min(Math.max(2 * (view.zoom - 13), 3), 9);
  const projected = (line: LonLat[]): PagePoint[] => line.map(view.project);
  const drawn = drawnRoads.map(({ line }) => projected(line));
  view.stroke(drawn, palette.edit, width + 1);
  view.stroke(drawn, palette.minorRoad, width - 2);

  for (const { line, access, direction } of changes) {
    const points = projected(direction === 'backward' ? line.toReversed() : line);
    view.stroke([points], access === 'closed' ? palette.unserved : palette.edit, width);
    if (access === 'closed') drawNoEntry(view, palette, middleOf(points));
    else if (direction === 'forward' || direction === 'backward')
      for (const arrow of arrowsAlong(points, 26))
        view.fill([arrowhead(arrow, width / 2)], palette.paper);
  }
  for (const { from, to } of turnBans) {
    const arm = (line: LonLat[]): PagePoint[] => projected(cutLine(line, 0, TURN_ARM_M));
    const turn = [...arm(from.toReversed()).reverse(), ...arm(to)];
    view.stroke([turn], palette.unserved, 3);
    const [[x, y], end] = turn.slice(-2);
    view.fill(
      [arrowhead({ at: end, angle: Math.atan2(end[1] - y, end[0] - x) }, 6)],
      palette.unserved,
    );
    drawNoEntry(view, palette, view.project(to[0]));
  }
  for (const { at } of turningPlaces) drawTurningPlace(view, palette, view.project(at));

  view.stroke([projected(draft)], palette.edit, 3, [6, 6]);
  for (const point of projected(draft)) view.disc(point, 4, palette.edit);
}

/** A sign with an arrow that turns back. */
function drawTurningPlace(view: View, palette: Palette, [x, y]: PagePoint): void {
  view.disc([x, y], 10.5, palette.paper);
  view.disc([x, y], 9, palette.edit);
  const bend = Array.from({ length: 7 }, (_, step): PagePoint => {
    const angle = (Math.PI * step) / 6;
    return [x - 0.5 - 3 * Math.cos(angle), y - 1.5 - 3 * Math.sin(angle)];
  });
  view.stroke([[[x - 3.5, y + 4.5], ...bend, [x + 2.5, y + 1.5]]], palette.paper, 1.8);
  view.fill([arrowhead({ at: [x + 2.5, y + 2.5], angle: Math.PI / 2 }, 3)], palette.paper);
}

function drawNoEntry(view: View, palette: Palette, [x, y]: PagePoint): void {
  view.disc([x, y], 8.5, palette.paper);
  view.disc([x, y], 7, palette.unserved);
  view.stroke(
    [
      [
        [x - 3.5, y],
        [x + 3.5, y],
      ],
    ],
    palette.paper,
    2.4,
  );
}

function middleOf(points: PagePoint[]): PagePoint {
  return arrowsAlong(points, lengthOf(points)).at(0)?.at ?? points[0];
}
