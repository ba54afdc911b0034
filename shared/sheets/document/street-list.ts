import { distinct } from '../../base/collections';
import { formatClock, formatLength } from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import type { Visit } from '../../model/plan';
import { pointAlong } from '../../roads/lines';
import { amountText, measuresInUse } from '../figures/measures';
import { bold, muted } from './blocks';
import type { PrintedCell, PrintedColumn, PrintedRow, PrintedTable, Text } from './blocks';
import { pauseText } from './route-sheet';
import type { RouteSheet } from './route-sheet';

/** A column that a job adds to its list of streets. */
export interface StreetListColumn extends PrintedColumn {
  ofRow(row: RouteRow, next: RouteRow | undefined): PrintedCell;
  ofVisit?(visit: Visit): PrintedCell;
}

export interface StreetListStyle {
  title: string;
  /** What a row of work tells the driver to do. */
  action: string;
  columns: StreetListColumn[];
}

/** Numbered rows of work and travel, with the renewals, bins and breaks between them. */
export function streetList({ pack, rows, maps }: RouteSheet, style: StreetListStyle): PrintedTable {
  const { job, plan, project } = pack;
  const mapColumn = maps.hasDetails ? [{ heading: 'Map', width: 17 }] : [];
  const roadRow = (row: RouteRow, at: number): PrintedRow => {
    const strong = (text: string): Text => ({ text, isBold: row.isServed });
    return {
      cells: [
        strong(String(row.number)),
        strong(formatClock(row.startS)),
        strong(row.isServed ? style.action : 'TRAVEL'),
        bold(row.arrow),
        [strong(row.instruction), ...remarksOn(row.streets)],
        ...style.columns.map((column) => column.ofRow(row, rows.at(at + 1))),
        formatLength(row.lengthM, project.settings.units),
        ...mapColumn.map(() => maps.letterAt(pointAlong(row.line, 0.5))),
      ],
      ...(row.isServed && { emphasis: 'work' }),
    };
  };
  const visitRow = (visit: Visit): PrintedRow => {
    const isBin = visit.kind === 'order';
    const pause = visit.kind === 'break' ? 'Break' : job.words.Renewal;
    const action = isBin ? 'BIN' : pause.toUpperCase();
    const measures = visit.kind === 'break' ? [] : measuresInUse(plan);
    const amounts = measures.map((measure) => amountText(visit.load, measure));
    const what = isBin
      ? [visit.ref, visit.name, visit.address].filter(Boolean).join(', ')
      : pauseText(visit);
    return {
      cells: [
        '',
        bold(formatClock(visit.startS)),
        bold(action),
        '',
        [bold([what, ...amounts].join(', ')), ...remarksOn([visit])],
        ...style.columns.map((column) => column.ofVisit?.(visit) ?? ''),
      ],
      emphasis: isBin ? 'work' : 'pause',
    };
  };
  return {
    kind: 'table',
    title: style.title,
    columns: [
      { heading: 'Row', width: 18, isNumber: true },
      { heading: 'Time', width: 26 },
      { heading: 'Action', width: 39 },
      { heading: '', width: 9 },
      { heading: 'Way' },
      ...style.columns,
      { heading: 'Length', width: 33, isNumber: true },
      ...mapColumn,
    ],
    rows: rows.flatMap((row, at) => [roadRow(row, at), ...row.visitsAtEnd.map(visitRow)]),
  };
}

function remarksOn(visits: Visit[]): Text[] {
  const all = (textOf: (visit: Visit) => string | undefined): string =>
    distinct(visits.map(textOf).filter(Boolean)).join('; ');
  const [hazards, notes] = [all((visit) => visit.hazards), all((visit) => visit.notes)];
  return [bold(hazards && `⚠ ${hazards}`), muted(notes && `Note: ${notes}`)];
}
