import type { Units } from '../base/units';
import type { LonLat } from '../geometry/geo';
import type { Landmark, PlanRoute } from '../model/plan';
import { landmarkText, sideOf } from './directions';
import { movesOf } from './route-moves';
import type { RouteMove } from './route-moves';
import type { RouteRow } from './route-rows';

export const REVERSE_NAMES = {
  close: 'Reverse in',
  'dead-end': 'Turn at a dead end',
  junction: 'Turn in a junction',
  'turning-place': 'Turn at a turning place',
  'map-edge': 'Turn beyond the map’s edge',
  'main-road': 'Turn on a main road',
};

/** What a landmark calls a junction that has no name. A spur's own side says more. */
const JUNCTION_MARK = /^the (T-junction|fork|[a-z ]+ on the (left|right))/;

/** A place where a vehicle backs, or may have to. */
export interface Reverse {
  kind: keyof typeof REVERSE_NAMES;
  row: RouteRow;
  road: string;
  landmark: Landmark | undefined;
  /** For a close: the road that it is off, if that has another name. */
  off: string | undefined;
  /** For a close: where the driver finds it, as the directions say. */
  side?: string;
  at: LonLat;
  startS: number;
  /** For a close that is reversed into. */
  lengthM?: number;
  /** Those of the streets that are served on the way in and out. */
  hazards: string[];
}

/** In the order of the drive. */
export function reversesOf(route: PlanRoute, rows: RouteRow[]): Reverse[] {
  const moves = movesOf(route);
  return moves.flatMap((move, at): Reverse[] => {
    const before = moves.findLast(({ method }, own) => own < at && method !== 'walk');
    const kind = kindOf(move, before);
    if (!kind) return [];
    const { road, landmark, line, startS, lengthM, streets, number } = move;
    const passed =
      kind === 'close' ? streets : [...(before?.streets.slice(-1) ?? []), ...streets.slice(0, 1)];
    return [
      {
        ...{ kind, road, landmark, startS, at: line[0] },
        row: rows.findLast(({ moves: [first] }) => first.number <= number) ?? rows[0],
        off: kind === 'close' && before?.road !== road ? before?.road : undefined,
        hazards: passed.flatMap(({ hazards }) => hazards ?? []),
        ...(kind === 'close' && { lengthM, side: sideOf(move.turn) }),
      },
    ];
  });
}

/** Where on its road it is. */
export function placeOfReverse({ off, side, landmark }: Reverse, units: Units): string {
  if (off) return `off ${off}`;
  const place = landmark ? landmarkText(landmark, units) : '';
  if (side === undefined) return place;
  const rest = place.replace(JUNCTION_MARK, '');
  return `the spur ${side}${rest === place && place !== '' ? ` (at ${place})` : rest}`;
}

/** A vehicle that has backed into a close drives straight out of it. */
function kindOf(move: RouteMove, before: RouteMove | undefined): Reverse['kind'] | null {
  if (move.method === 'reverse') return 'close';
  if (!move.startsWithUTurn || before?.method === 'reverse') return null;
  return move.turnsAt ?? (move.turn === 'dead-end' ? 'dead-end' : 'junction');
}
