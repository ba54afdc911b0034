import { distinct, sumBy } from '../../base/collections';
import { formatClock, formatCount, formatLength, formatWeight } from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import type { Visit } from '../../model/plan';
import { RENEWAL_VERBS } from '../../model/work';
import { bold, muted } from './blocks';
import type { PrintedCell, PrintedColumn, PrintedRow, PrintedTable, Text } from './blocks';
import { haltText } from './manifest';
import type { Pack } from './pack';
import { pointAlong } from './route-maps';
import type { RouteMaps } from './route-maps';

const KERBS = { both: 'Both', left: 'Left', right: 'Right' };

/** What differs between a gritting card and a round's sheet. */
interface Kind {
  title: string;
  action: string;
  columns: PrintedColumn[];
  cellsOf(row: RouteRow, next: RouteRow | undefined): PrintedCell[];
  haltCells(visit: Visit): PrintedCell[];
}

const GRITTING: Kind = {
  title: 'Route card',
  action: 'SALT',
  columns: [{ heading: 'As far as', width: 90 }],
  cellsOf: (row, next) => [row.isServed ? endOf(row, next) : ''],
  haltCells: () => [''],
};

const REFUSE: Kind = {
  title: 'Round',
  action: 'COLLECT',
  columns: [
    { heading: 'Side', width: 22 },
    { heading: 'Props', width: 28, isNumber: true },
    { heading: 'On board', width: 43, isNumber: true },
  ],
  cellsOf({ streets }) {
    const last = streets.at(-1);
    if (!last) return ['', '', ''];
    const count = formatCount(Math.round(sumBy(streets, ({ properties = 0 }) => properties)));
    return [
      KERBS[last.kerb ?? 'both'],
      streets.some(({ isEstimate }) => isEstimate) ? `c. ${count}` : count,
      onBoard(last),
    ];
  },
  haltCells: (visit) => ['', '', onBoard(visit)],
};

/** Numbered rows of work and travel, with the tips, refills, bins and break between them. */
export function streetList(
  { plan, project }: Pack,
  rows: RouteRow[],
  maps: RouteMaps,
): PrintedTable {
  const kind = plan.job === 'refuse' ? REFUSE : GRITTING;
  const mapColumn = maps.hasDetails ? [{ heading: 'Map', width: 17 }] : [];
  const roadRow = (row: RouteRow, at: number): PrintedRow => {
    const strong = (text: string): Text => ({ text, isBold: row.isServed });
    return {
      cells: [
        strong(String(row.number)),
        strong(formatClock(row.startS)),
        strong(row.isServed ? kind.action : 'TRAVEL'),
        bold(row.arrow),
        [strong(row.instruction), ...remarksOn(row.streets)],
        ...kind.cellsOf(row, rows.at(at + 1)),
        formatLength(row.lengthM, project.settings.units),
        ...mapColumn.map(() => maps.letterAt(pointAlong(row.line, 0.5))),
      ],
      ...(row.isServed && { emphasis: 'work' }),
    };
  };
  const haltRow = (visit: Visit): PrintedRow => {
    const isBin = visit.kind === 'order';
    const pause = visit.kind === 'break' ? 'Break' : RENEWAL_VERBS[plan.job];
    const action = isBin ? 'BIN' : pause.toUpperCase();
    const weight = visit.kind === 'break' ? '' : `, ${formatWeight(visit.quantityKg)}`;
    const what = isBin
      ? [visit.ref, visit.name, visit.address].filter(Boolean).join(', ')
      : haltText(visit);
    return {
      cells: [
        '',
        bold(formatClock(visit.startS)),
        bold(action),
        '',
        [bold(what + weight), ...remarksOn([visit])],
        ...kind.haltCells(visit),
      ],
      emphasis: isBin ? 'work' : 'halt',
    };
  };
  return {
    kind: 'table',
    title: kind.title,
    columns: [
      { heading: 'Row', width: 18, isNumber: true },
      { heading: 'Time', width: 26 },
      { heading: 'Action', width: 39 },
      { heading: '', width: 9 },
      { heading: 'Way' },
      ...kind.columns,
      { heading: 'Length', width: 33, isNumber: true },
      ...mapColumn,
    ],
    rows: rows.flatMap((row, at) => [roadRow(row, at), ...row.halts.map(haltRow)]),
  };
}

function remarksOn(visits: Visit[]): Text[] {
  const all = (textOf: (visit: Visit) => string | undefined): string =>
    distinct(visits.map(textOf).filter(Boolean)).join('; ');
  const [hazards, notes] = [all((visit) => visit.hazards), all((visit) => visit.notes)];
  return [bold(hazards && `⚠ ${hazards}`), muted(notes && `Note: ${notes}`)];
}

function onBoard({ onBoardKg }: Visit): string {
  return onBoardKg === null ? '' : formatWeight(Math.round(onBoardKg));
}

/** Where the spreader is switched off, or the next row takes over. */
function endOf({ road }: RouteRow, next: RouteRow | undefined): string {
  if (!next) return 'The depot';
  if (next.turn === 'dead-end') return 'The dead end';
  if (next.turn === 'exit' && next.instruction.startsWith('Roundabout')) return 'The roundabout';
  return next.road === road ? (next.junction ?? 'The next junction') : next.road;
}
