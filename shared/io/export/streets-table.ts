import { byId, groupBy, sumBy } from '../../base/collections';
import { landmarkText } from '../../cartography/directions';
import { houseRangesOn } from '../../cartography/house-ranges';
import type { RouteRow } from '../../cartography/route-parts';
import { directionsOf, roadsOf } from '../../cartography/route-rows';
import { hasLoad } from '../../model/job';
import { amountOf } from '../../model/loads';
import type { PlanRoute, Visit } from '../../model/plan';
import { heldWorkOf } from '../../sheets/figures/cautions';
import { timesOfVisit } from '../../model/streets';
import type { IndexedMeasure } from '../../sheets/figures/measures';
import { clock, dataTable, distanceColumn, rounded } from './data-table';
import type { DataTable, ExportColumn } from './data-table';
import { plannedDayColumns } from './day-columns';
import { onBoardOf, plannedHeading, roundedAmount, unitHeading } from './measure-columns';
import type { Subject } from './plan-export';
import { actionOf, visitTitle, joined, cardEntriesOf } from './card-entries';

interface Line {
  route: PlanRoute;
  action: string;
  row?: RouteRow;
  /** The streets of a row, or the one visit between two rows. */
  visits: Visit[];
}

/** The drive row by row, numbered as on the sheets, with its other visits between. */
export function streetsTable(subject: Subject): DataTable {
  const { job, project, plan, measures, heldRows } = subject;
  const { units } = project.settings;
  const streets = byId(project.streets);
  const lines = plan.routes.flatMap((route) =>
    cardEntriesOf(route).map((entry): Line => {
      const own =
        'row' in entry ? { row: entry.row, visits: entry.row.streets } : { visits: [entry.visit] };
      return { route, action: actionOf(entry, job), ...own };
    }),
  );
  const total = ({ visits }: Line, figureOf: (visit: Visit) => number): number | null =>
    sumBy(visits, (visit) => (visit.kind === 'renewal' ? 0 : figureOf(visit))) || null;
  const text = ({ visits }: Line, field: 'kerb' | 'hazards' | 'notes'): string =>
    joined(visits.map((visit) => visit[field]));
  const loadColumns = (measure: IndexedMeasure): ExportColumn<Line>[] => [
    [
      plannedHeading(measure),
      (line) =>
        roundedAmount(
          total(line, ({ load }) => amountOf(load, measure.index)),
          measure,
        ),
    ],
    [
      unitHeading('Planned load', measure, measures),
      ({ visits }) => roundedAmount(onBoardOf(visits.at(-1), measure), measure),
    ],
  ];
  const day: ExportColumn<Line> = ['Day', ({ route }) => route.day];
  const kerbColumns: ExportColumn<Line>[] = [
    ['Side', (line) => text(line, 'kerb')],
    [
      'Properties',
      (line) =>
        rounded(
          total(line, ({ properties = 0 }) => properties),
          1,
        ),
    ],
  ];
  const estimates: ExportColumn<Line> = [
    'Estimated properties',
    (line) =>
      rounded(
        total(line, ({ properties = 0, isEstimate }) => (isEstimate ? properties : 0)),
        1,
      ),
  ];
  const rangesOf = houseRangesOn(plan.routes);
  const houses: ExportColumn<Line> = ['Planned house numbers', ({ visits }) => rangesOf(visits)];
  const ends: ExportColumn<Line>[] = [
    ['Planned from', ({ row }) => row?.to && row.landmark && landmarkText(row.landmark, units)],
    ['Planned to', ({ row }) => row?.to && landmarkText(row.to, units)],
  ];
  // Every line is part of a drive, so what is on no route is named beside the first.
  const held: ExportColumn<Line> = [
    'Rows still to mend',
    (line) => (line === lines[0] ? joined(heldRows.map((row) => heldWorkOf(row).title)) : null),
  ];
  const priority: ExportColumn<Line> = ['Priority', ({ visits }) => visits.at(0)?.priority];
  const times: ExportColumn<Line> = ['Times', ({ visits }) => joined(visits.map(timesOfVisit))];
  const [weight, ...others] = measures;
  const columns: ExportColumn<Line>[] = [
    ['Route', ({ route }) => route.vehicle],
    ...(job.cycleDays(project) === null ? [] : [day]),
    ['Row', ({ row }) => row?.number],
    ['Action', ({ action }) => action],
    ['Street', ({ row }) => row && joined(roadsOf(row))],
    ['Instruction', ({ row, visits }) => (row ? directionsOf(row, units) : visitTitle(visits[0]))],
    distanceColumn('Length', units, ({ row }) => row?.lengthM),
    ['Planned start', ({ row, visits }) => clock((row ?? visits[0]).startS)],
    ...(hasLoad(job) ? loadColumns(weight) : []),
    ...(job.streets?.servesProperties ? kerbColumns : []),
    ['Hazards', (line) => text(line, 'hazards')],
    ['Notes', (line) => text(line, 'notes')],
    ...others.flatMap(loadColumns),
    ...plannedDayColumns<Line>(subject, ({ route }) => route),
    ...(job.streets?.servesProperties ? [estimates, houses] : []),
    ...(job.streets ? ends : []),
    ...(heldRows.length > 0 ? [held] : []),
    ...(job.streets?.worksEachKerb ? kerbColumns.slice(0, 1) : []),
    ...(job.streets?.goesByPriority ? [priority] : []),
    ...(lines.some(({ visits }) => visits.some(timesOfVisit)) ? [times] : []),
  ];
  return dataTable('Streets', lines, columns, ({ visits }) => {
    const pairs = visits.flatMap(({ ref }) => streets.get(ref)?.extra ?? []);
    return [...groupBy(pairs, ([heading]) => heading)].map(([heading, own]) => [
      heading,
      joined(own.map(([, value]) => value)),
    ]);
  });
}
