import { formatClock, formatLength } from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import { lonLatOf } from '../../geometry/geo';
import { progressOf } from '../../model/progress';
import { formatWindows } from '../../model/windows';
import { parkingNote } from '../figures/parking-note';
import { bold, muted } from './blocks';
import type { PrintedRow, PrintedTable } from './blocks';
import { loadHeading, loadLines } from './load-cells';
import { loadingLists } from './loading-lists';
import { RouteMaps } from './route-maps';
import { pauseText } from './route-sheet';
import type { RouteSheet } from './route-sheet';
import type { SheetLayout } from './sheet-job';

/** The maps and lists of a route of orders, in the order that the driver needs them on the road. */
export const MANIFEST: SheetLayout = {
  sections: [
    ['list', 'List of stops'],
    ['loading', 'Loading list'],
    ['directions', 'Directions'],
  ],
  lists(sheet) {
    const { prints, plan } = sheet.pack;
    const maps = new RouteMaps(sheet);
    return [
      ...maps.overview(),
      ...(prints('list') ? [stopList(sheet, maps)] : []),
      ...(prints('loading') ? loadingLists(sheet) : []),
      ...(prints('directions') && !plan.isEstimate ? [directions(sheet)] : []),
      ...maps.detailMaps(),
    ];
  },
};

function stopList(
  { pack: { plan, project }, route: { visits } }: RouteSheet,
  maps: RouteMaps,
): PrintedTable {
  const { nowS, servers } = progressOf(project);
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
        servers.has(visit.id) && (visit.endS ?? startS) <= nowS
          ? muted('Done')
          : { box: 'signature' },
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

function directions({ pack: { project }, route, rows }: RouteSheet): PrintedTable {
  const { startS, durationS } = route;
  const brokeAtS = project.progress?.breakdowns.find(
    (own) => own.vehicleId === route.vehicleId,
  )?.atS;
  const end = [
    brokeAtS === undefined ? 'Finish' : 'Broke down',
    formatClock(brokeAtS ?? startS + durationS),
  ];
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
      { cells: ['', ...end.map((text) => bold(text))], emphasis: 'pause' },
    ],
  };
}
