import {
  formatClock,
  formatDuration,
  formatLength,
  formatWeight,
  formatWindow,
} from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import { lonLatOf } from '../../geometry/geo';
import type { PlanRoute, Visit } from '../../model/plan';
import { bold, muted } from './blocks';
import type { Block, PrintedRow, PrintedTable } from './blocks';
import type { Pack } from './pack';
import type { RouteMaps } from './route-maps';

/** A delivery route's lists, in the order that the driver needs them on the road. */
export function manifestLists(
  pack: Pack,
  route: PlanRoute,
  rows: RouteRow[],
  maps: RouteMaps,
): Block[] {
  return [
    ...(pack.prints('list') ? [stopList(route, maps)] : []),
    ...(pack.prints('loading') ? loadingLists(route) : []),
    ...(pack.prints('directions') && !pack.plan.isEstimate ? [directions(pack, route, rows)] : []),
  ];
}

export function haltText({ name, startS, endS }: Visit): string {
  return `${name}, ${formatDuration((endS ?? startS) - startS)}`;
}

function stopList({ visits }: PlanRoute, maps: RouteMaps): PrintedTable {
  const rows = visits.map((visit, at): PrintedRow => {
    const { kind, stop, startS, name, address, notes, ref, fromS, toS, quantityKg } = visit;
    const due = bold(formatClock(startS));
    if (kind !== 'order')
      return {
        cells: [
          '',
          due,
          bold(haltText(visit)),
          '',
          '',
          kind === 'renewal' ? formatWeight(quantityKg) : '',
        ],
        emphasis: 'halt',
      };
    // Orders at one door are one call, with a line each.
    const isFirst = at === 0 || visits[at - 1].stop !== stop;
    const letter = isFirst ? maps.letterAt(lonLatOf(visit)) : '';
    return {
      cells: [
        isFirst ? [bold(String(stop)), muted(letter && `Map ${letter}`)] : '',
        due,
        [bold(name), { text: address }, muted(notes && `Note: ${notes}`)],
        ref,
        formatWindow(fromS, toS),
        [bold(visit.isCollection ? 'Collect' : ''), { text: formatWeight(quantityKg) }],
        { box: 'signature' },
      ],
    };
  });
  return {
    kind: 'table',
    title: 'Stops',
    rows,
    isRoomy: true,
    columns: [
      { heading: 'Stop', width: 29 },
      { heading: 'Due', width: 27 },
      { heading: 'Customer' },
      { heading: 'Order', width: 52 },
      { heading: 'Window', width: 50 },
      { heading: 'Weight', width: 40, isNumber: true },
      { heading: 'Signature', width: 78 },
    ],
  };
}

/** What is delivered last goes in first. Each trip has its own. */
function loadingLists({ visits }: PlanRoute): PrintedTable[] {
  const trips: Visit[][] = [[]];
  for (const visit of visits) {
    if (visit.kind === 'renewal') trips.push([]);
    else if (visit.kind === 'order' && !visit.isCollection) trips[trips.length - 1].unshift(visit);
  }
  return trips.map((trip, at) => ({
    kind: 'table',
    isNarrow: true,
    title: `Loading list${trips.length > 1 ? ` for trip ${at + 1}` : ''}, last stop first`,
    columns: [
      { heading: '', width: 9 },
      { heading: 'Stop', width: 18, isNumber: true },
      { heading: 'Order', width: 52 },
      { heading: 'Customer' },
      { heading: 'Weight', width: 38, isNumber: true },
    ],
    rows: trip.map(({ stop, ref, name, quantityKg }) => ({
      cells: [{ box: 'tick' }, bold(String(stop)), ref, name, formatWeight(quantityKg)],
    })),
  }));
}

function directions(
  { project }: Pack,
  { startS, durationS }: PlanRoute,
  rows: RouteRow[],
): PrintedTable {
  const haltRows = ({ halts }: RouteRow): PrintedRow[] =>
    halts
      .filter(({ kind, stop }, at) => kind !== 'order' || at === 0 || halts[at - 1].stop !== stop)
      .map((visit) => ({
        cells:
          visit.kind === 'order'
            ? [
                bold(String(visit.stop)),
                bold(visit.name || visit.address),
                bold(formatClock(visit.startS)),
              ]
            : ['', bold(haltText(visit)), bold(formatClock(visit.startS))],
        emphasis: visit.kind === 'order' ? 'work' : 'halt',
      }));
  return {
    kind: 'table',
    title: 'Directions',
    isNarrow: true,
    columns: [
      { heading: '', width: 16 },
      { heading: 'Way' },
      { heading: 'For', width: 34, isNumber: true },
    ],
    rows: [
      ...rows.flatMap((row) => [
        {
          cells: [
            bold(row.arrow),
            row.instruction,
            formatLength(row.lengthM, project.settings.units),
          ],
        },
        ...haltRows(row),
      ]),
      { cells: ['', bold('Finish'), bold(formatClock(startS + durationS))], emphasis: 'halt' },
    ],
  };
}
