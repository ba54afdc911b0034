import { formatClock, formatLength } from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import { lonLatOf } from '../../geometry/geo';
import type { Load } from '../../model/loads';
import type { Plan, Visit } from '../../model/plan';
import { formatWindows } from '../../model/windows';
import { amountText, measuresInUse } from '../figures/measures';
import { parkingNote } from '../figures/parking-note';
import { bold, muted } from './blocks';
import type { Block, PrintedRow, PrintedTable, Text } from './blocks';
import { pauseText } from './route-sheet';
import type { RouteSheet } from './route-sheet';

/** The lists of a route of orders, in the order that the driver needs them on the road. */
export function manifestLists(sheet: RouteSheet): Block[] {
  const { prints, plan } = sheet.pack;
  return [
    ...(prints('list') ? [stopList(sheet)] : []),
    ...(prints('loading') ? loadingLists(sheet) : []),
    ...(prints('directions') && !plan.isEstimate ? [directions(sheet)] : []),
  ];
}

function loadHeading(plan: Plan): string {
  const measures = measuresInUse(plan);
  return measures.length === 1 ? measures[0].name : 'Load';
}

/** A line for each measure, so that any number of them fits in one column. */
function loadLines(load: Load, plan: Plan): Text[] {
  return measuresInUse(plan).map((measure) => ({ text: amountText(load, measure) }));
}

function stopList({ pack: { plan, project }, route: { visits }, maps }: RouteSheet): PrintedTable {
  const rows = visits.map((visit, at): PrintedRow => {
    const { kind, stop, startS, name, address, notes, ref, windows, load } = visit;
    const due = bold(formatClock(startS));
    if (kind !== 'order')
      return {
        cells: [
          '',
          due,
          bold(pauseText(visit)),
          '',
          '',
          kind === 'renewal' ? loadLines(load, plan) : '',
        ],
        emphasis: 'pause',
      };
    // Orders at one door are one stop, with a line each.
    const isFirst = at === 0 || visits[at - 1].stop !== stop;
    const letter = isFirst ? maps.letterAt(lonLatOf(visit)) : '';
    return {
      cells: [
        isFirst ? [bold(String(stop)), muted(letter && `Map ${letter}`)] : '',
        due,
        [
          bold(name),
          { text: address },
          bold(isFirst ? parkingNote(visit, project.settings.units) : ''),
          muted(notes && `Note: ${notes}`),
        ],
        ref,
        windows.length === 0 ? '' : windows.map((own) => ({ text: formatWindows([own]) })),
        [bold(visit.isCollection ? 'Collect' : ''), ...loadLines(load, plan)],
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
      { heading: loadHeading(plan), width: 40, isNumber: true },
      { heading: 'Signature', width: 78 },
    ],
  };
}

/** What is delivered last goes in first. Each trip has its own. */
function loadingLists({ pack: { plan }, route: { visits } }: RouteSheet): PrintedTable[] {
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
      { heading: loadHeading(plan), width: 38, isNumber: true },
    ],
    rows: trip.map(({ stop, ref, name, load }) => ({
      cells: [{ box: 'tick' }, bold(String(stop)), ref, name, loadLines(load, plan)],
    })),
  }));
}

function directions({ pack: { project }, route, rows }: RouteSheet): PrintedTable {
  const { startS, durationS } = route;
  const visitRows = ({ visitsAtEnd }: RouteRow): PrintedRow[] =>
    visitsAtEnd
      .filter(
        ({ kind, stop }, at) => kind !== 'order' || at === 0 || visitsAtEnd[at - 1].stop !== stop,
      )
      .map((visit) => ({
        cells:
          visit.kind === 'order'
            ? [
                bold(String(visit.stop)),
                bold(visit.name || visit.address),
                bold(formatClock(visit.startS)),
              ]
            : ['', bold(pauseText(visit)), bold(formatClock(visit.startS))],
        emphasis: visit.kind === 'order' ? 'work' : 'pause',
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
        ...visitRows(row),
      ]),
      { cells: ['', bold('Finish'), bold(formatClock(startS + durationS))], emphasis: 'pause' },
    ],
  };
}
