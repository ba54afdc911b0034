import { groupBy } from '../../base/collections';
import type { RouteMove } from '../../cartography/route-moves';
import type { RouteRow } from '../../cartography/route-parts';
import { lonLatOf } from '../../geometry/geo';
import type { PlanRoute, Visit } from '../../model/plan';
import { isTransferSite } from '../../model/progress';
import { pointAlong } from '../../roads/lines';
import type { MapMark } from '../maps/map-picture';
import type { LaneUse } from './lanes';
import { TRANSFER_LETTER } from './pack';

/** A row this short gets no number unless it is work. */
const LEAST_SIGNPOSTED_M = 60;
const SIGNPOST = '#333333';
const TAGS_PER_LEG = 2;
/** How far along a row its mark may stand, best first. None is the middle, where the marks of a drive out and a drive back would meet. */
const NUMBER_SHARES = [0.4, 0.25, 0.7];
const TAG_SHARES = [0.25, 0.4, 0.12, 0.6];

export function stopMarks(
  { visits }: PlanRoute,
  colour: string,
  labelOf: (stop: number) => string,
): MapMark[] {
  const stops = groupBy(
    visits.filter(({ kind }) => kind === 'order'),
    ({ stop }) => stop,
  );
  return [...stops].map(([stop, [visit]]) => ({
    label: labelOf(stop),
    colour,
    spots: [lonLatOf(visit)],
    kind: 'stop',
  }));
}

export function rowMarks(rows: RouteRow[], colour: string): MapMark[] {
  return rows
    .filter(({ isServed, lengthM }) => isServed || lengthM >= LEAST_SIGNPOSTED_M)
    .map(({ number, line, isServed }) => ({
      label: String(number),
      colour: isServed ? colour : SIGNPOST,
      kind: isServed ? 'work' : 'signpost',
      spots: NUMBER_SHARES.map((share) => pointAlong(line, share)),
    }));
}

function markOf({ kind, stop, depotId }: Visit): string {
  if (kind === 'order') return String(stop);
  return isTransferSite(depotId) ? TRANSFER_LETTER : 'D';
}

/** Where a road is driven again, tags on the longest such rows of each leg say which stop comes next. */
export function nextStopTags(rows: RouteMove[], lanes: LaneUse[]): MapMark[] {
  let label = 'to D';
  const legs = groupBy(
    rows.toReversed().flatMap((row) => {
      const visit = row.visitsAtEnd.find(({ kind }) => kind !== 'break');
      if (visit) label = `to ${markOf(visit)}`;
      return lanes[row.number - 1].isShared && row.lengthM >= LEAST_SIGNPOSTED_M
        ? [{ row, label }]
        : [];
    }),
    (tag) => tag.label,
  );
  return [...legs].flatMap(([own, tags]) =>
    tags
      .sort((a, b) => b.row.lengthM - a.row.lengthM)
      .slice(0, TAGS_PER_LEG)
      .map(({ row }): MapMark => ({
        label: own,
        colour: SIGNPOST,
        kind: 'signpost',
        spots: TAG_SHARES.map((share) => pointAlong(row.line, share)),
      })),
  );
}
