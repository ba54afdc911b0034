import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute } from '../../model/plan';
import type { MapMark } from '../maps/map-picture';
import type { LaneUse } from './lanes';
import type { Pack } from './pack';
import { nextStopTags, rowMarks, stopMarks } from './route-marks';

/** A route as it is drawn. `lanes` are by move. */
interface DrawnRoute {
  route: PlanRoute;
  rows: RouteRow[];
  moves: RouteRow[];
  lanes: LaneUse[];
  colour: string;
}

/** How a route's own maps are drawn. */
export interface RouteMapStyle {
  /** Printed under the overview. */
  key: string;
  dashesTravel: boolean;
  marks(drawn: DrawnRoute): MapMark[];
  /** The heights that a detail map may have, the preferred one first. */
  detailHeights(room: Pack['room']): number[];
  /** A detail map's caption lists its marks of this kind. Numbers no more than `gap` apart are one range. */
  caption: { noun: string; kind: MapMark['kind']; gap: number };
}

/** For a route that is followed from stop to stop. */
export const STOP_MAP: RouteMapStyle = {
  key: 'D is the depot, and numbers are stops. The line keeps to the driving side. Where a road is driven again, its tags say which stop comes next.',
  dashesTravel: false,
  marks: ({ route, moves, lanes, colour }) => [
    ...stopMarks(route, colour, String),
    ...nextStopTags(moves, lanes),
  ],
  detailHeights: ({ halfHeight }) => [halfHeight],
  caption: { noun: 'Stops', kind: 'stop', gap: 1 },
};

/** For a route that is followed row by row. The numbers are the rows', so a bin is marked B. */
export function rowMap(key: string): RouteMapStyle {
  return {
    key,
    dashesTravel: true,
    marks: ({ route, rows, colour }) => [
      ...stopMarks(route, colour, () => 'B'),
      ...rowMarks(rows, colour),
    ],
    detailHeights: ({ halfHeight, fullHeight }) => [halfHeight, fullHeight],
    // Rows of travel lie between those of work, so a range may skip some numbers.
    caption: { noun: 'Rows', kind: 'work', gap: 12 },
  };
}
