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
  { changes, turnBans, drawnRoads }: RoadEdits,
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

  view.stroke([projected(draft)], palette.edit, 3, [6, 6]);
  for (const point of projected(draft)) view.disc(point, 4, palette.edit);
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
