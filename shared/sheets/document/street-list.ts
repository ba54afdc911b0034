import { distinct } from '../../base/collections';
import { formatClock, formatLength } from '../../base/units';
import type { Units } from '../../base/units';
import { briefFor } from '../../cartography/directions';
import type { RouteMove } from '../../cartography/route-moves';
import type { RouteRow } from '../../cartography/route-parts';
import { extentOf } from '../../cartography/route-rows';
import { distanceM, lonLatOf } from '../../geometry/geo';
import type { Visit } from '../../model/plan';
import { timesOfVisit } from '../../model/streets';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import { amountText, measuresInUse } from '../figures/measures';
import { bold, muted } from './blocks';
import type { PrintedCell, PrintedColumn, PrintedRow, PrintedTable, Text } from './blocks';
import type { Pack } from './pack';
import { pauseText } from './route-sheet';
import type { RouteSheet } from './route-sheet';
import { RowMaps } from './row-maps';

/** A column that a job adds to its list of streets. */
export interface StreetListColumn extends PrintedColumn {
  /** `last` is the visit that has just been made when the next line begins. */
  ofStreets(streets: Visit[], last: Visit): PrintedCell;
  ofVisit?(visit: Visit): PrintedCell;
}

export interface StreetListStyle {
  title: string;
  /** What a row of work tells the driver to do. */
  action: string;
  columns: StreetListColumn[];
  /** What is added to a turn, about the streets that are worked after it. */
  turnNote?(streets: Visit[], sheet: RouteSheet): string;
}

/** Numbered rows of work and travel, with the renewals, bins and breaks between them. Each page is followed by its map. */
export function streetList(sheet: RouteSheet, style: StreetListStyle): PrintedTable {
  const { pack, rows } = sheet;
  const { units } = pack.project.settings;
  const roadRow = (row: RouteRow): PrintedRow => {
    const { number, startS, isServed, moves, streets, lengthM } = row;
    const last = streets.at(-1);
    const strong = (text: string): Text => ({ text, isBold: isServed });
    const noted = (text: string, move: RouteMove): string => {
      const note = style.turnNote?.(move.streets, sheet);
      return note ? `${text} (${note})` : text;
    };
    const turns = moves.map((move, at) => ({
      arrow: move.arrow,
      text: noted(move.instruction, move),
      brief: noted(briefFor(move, at > 0 ? moves[at - 1] : undefined), move),
      aside: moves.length > 1 ? formatLength(move.lengthM, units) : '',
    }));
    return {
      cells: [
        bold(String(number)),
        [strong(isServed ? style.action : 'TRAVEL'), muted(isServed ? formatClock(startS) : '')],
        [{ headline: headlineOf(row, units) }, { turns }, ...remarksOn(streets)],
        ...style.columns.map((column) => (last ? column.ofStreets(streets, last) : '')),
        strong(lengthM > 0 ? formatLength(lengthM, units) : ''),
      ],
      ...(isServed && { emphasis: 'work' }),
    };
  };
  const visitRow = (visit: Visit): PrintedRow => ({
    cells: [
      '',
      bold(actionOf(visit, pack).toUpperCase()),
      [bold(`${formatClock(visit.startS)} ${visitText(visit, pack)}`), ...remarksOn([visit])],
      ...style.columns.map((column) => column.ofVisit?.(visit) ?? ''),
    ],
    emphasis: visit.kind === 'order' ? 'work' : 'pause',
  });
  const owners = rows.flatMap((row) => [row, ...row.visitsAtEnd.map(() => null)]);
  const maps = new RowMaps(sheet);
  return {
    kind: 'table',
    title: style.title,
    columns: [
      { heading: 'Row', width: 17, isNumber: true },
      { heading: 'Action', width: 39 },
      { heading: 'Each turn, and how far to go after it' },
      ...style.columns,
      { heading: 'Length', width: 35, isNumber: true },
    ],
    rows: [
      ...rows.flatMap((row) => [roadRow(row), ...row.visitsAtEnd.map(visitRow)]),
      finishRow(sheet),
    ],
    afterPage: (first, end) => maps.details(owners.slice(first, end).filter((row) => row !== null)),
  };
}

function finishRow({ pack, route }: RouteSheet): PrintedRow {
  const { startS, durationS, path } = route;
  const end = path.at(-1);
  const isHome = [pack.plan.depot, ...pack.plan.otherDepots].some(
    (depot) => end && distanceM(end, lonLatOf(depot)) <= MAX_SNAP_M,
  );
  const text = isHome ? 'Arrive at the depot' : 'End of the route';
  return {
    cells: ['', bold('FINISH'), bold(`${formatClock(startS + durationS)} ${text}`)],
    emphasis: 'pause',
  };
}

/** At the kerb, the street matters more than its ends. */
function headlineOf(row: RouteRow, units: Units): string[] {
  const extent = extentOf(row, units);
  if (row.streets.at(0)?.kerb === undefined) return extent;
  const rest = extent.join(' ').replace(/^./, (first) => first.toLowerCase());
  return rest === '' ? [row.road] : [`${row.road},`, rest];
}

function actionOf({ kind }: Visit, { job }: Pack): string {
  if (kind === 'order') return job.words.order;
  return kind === 'break' ? 'Break' : job.words.Renewal;
}

/** For a bin, a renewal or a break. */
export function visitText(visit: Visit, { plan }: Pack): string {
  const { kind, ref, name, address, load } = visit;
  const measures = kind === 'break' ? [] : measuresInUse(plan);
  const what = kind === 'order' ? [ref, name, address] : [pauseText(visit)];
  return [...what, ...measures.map((measure) => amountText(load, measure))]
    .filter(Boolean)
    .join(', ');
}

/** Hazards, times and notes. Among several streets, each says which it is for. */
export function remarksOn(visits: Visit[]): Text[] {
  const isOneStreet = visits.every(({ name }) => name === visits[0].name);
  const all = (textOf: (visit: Visit) => string | undefined): string =>
    distinct(
      visits.flatMap((visit) => {
        const text = textOf(visit);
        return text ? [isOneStreet ? text : `${visit.name}: ${text}`] : [];
      }),
    ).join('; ');
  const [hazards, notes] = [all((visit) => visit.hazards), all((visit) => visit.notes)];
  return [
    bold(hazards && `⚠ ${hazards}`),
    bold(all(timesOfVisit)),
    muted(notes && `Note: ${notes}`),
  ];
}
