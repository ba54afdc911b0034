import { byId, groupBy, sumBy } from '../../base/collections';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute, Visit } from '../../model/plan';
import { clock, dataTable, distanceColumn, rounded } from './data-table';
import type { DataTable, ExportColumn } from './data-table';
import type { Subject } from './plan-export';
import { actionOf, haltTitle, joined, stepsOf } from './route-steps';

interface Line {
  route: PlanRoute;
  action: string;
  row?: RouteRow;
  /** The streets of a row, or the one halt. */
  visits: Visit[];
}

/** The drive row by row, numbered as on the sheets, with its halts between. */
export function streetsTable({ project, plan }: Subject): DataTable {
  const { job } = plan;
  const streets = byId(project.streets);
  const lines = plan.routes.flatMap((route) =>
    stepsOf(route).map((step): Line => {
      const own =
        'row' in step ? { row: step.row, visits: step.row.streets } : { visits: [step.halt] };
      return { route, action: actionOf(step, job), ...own };
    }),
  );
  const total = ({ visits }: Line, figure: 'quantityKg' | 'properties'): number | null =>
    rounded(
      sumBy(visits, (visit) => (visit.kind === 'renewal' ? 0 : (visit[figure] ?? 0))) || null,
      1,
    );
  const text = ({ visits }: Line, field: 'kerb' | 'hazards' | 'notes'): string =>
    joined(visits.map((visit) => visit[field]));
  const forRefuse = (...own: ExportColumn<Line>[]): ExportColumn<Line>[] =>
    job === 'refuse' ? own : [];
  const columns: ExportColumn<Line>[] = [
    ['Route', ({ route }) => route.vehicle],
    ...forRefuse(['Day', ({ route }) => route.day]),
    ['Row', ({ row }) => row?.number],
    ['Action', ({ action }) => action],
    ['Street', ({ row }) => row?.road],
    ['Instruction', ({ row, visits }) => row?.instruction ?? haltTitle(visits[0])],
    distanceColumn('Length', project.settings.units, ({ row }) => row?.lengthM),
    ['Planned start', ({ row, visits }) => clock((row ?? visits[0]).startS)],
    ['Planned weight (kg)', (line) => total(line, 'quantityKg')],
    ['Planned load (kg)', ({ visits }) => rounded(visits.at(-1)?.onBoardKg, 1)],
    ...forRefuse(
      ['Side', (line) => text(line, 'kerb')],
      ['Properties', (line) => total(line, 'properties')],
    ),
    ['Hazards', (line) => text(line, 'hazards')],
    ['Notes', (line) => text(line, 'notes')],
  ];
  return dataTable('Streets', lines, columns, ({ visits }) => {
    const pairs = visits.flatMap(({ ref }) => streets.get(ref)?.extra ?? []);
    return [...groupBy(pairs, ([heading]) => heading)].map(([heading, own]) => [
      heading,
      joined(own.map(([, value]) => value)),
    ]);
  });
}
