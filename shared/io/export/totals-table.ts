import { sumBy } from '../../base/collections';
import { lineLengthM } from '../../geometry/geo';
import type { PlanRoute, Unserved } from '../../model/plan';
import {
  deadRunningM,
  propertyCount,
  tipCount,
  totalWeightKg,
  workOf,
} from '../../model/plan-figures';
import type { Job } from '../../model/project';
import { clock, dataTable, distanceColumn, rounded } from './data-table';
import type { DataTable, ExportColumn } from './data-table';
import type { Subject } from './plan-export';

/** One route, or all of them. */
interface Group {
  only?: PlanRoute;
  routes: PlanRoute[];
}

/** A row for each route, and then one for them all. */
export function totalsTable({ project, plan }: Subject): DataTable {
  const { units, currency } = project.settings;
  const sum =
    (figureOf: (route: PlanRoute) => number | null) =>
    ({ routes }: Group): number =>
      sumBy(routes, (route) => figureOf(route) ?? 0);
  const ifKnown =
    (figure: 'cost' | 'co2Kg'): ExportColumn<Group>[1] =>
    (group) =>
      group.routes.some((route) => route[figure] === null)
        ? null
        : rounded(sum((route) => route[figure])(group), 2);
  const distance = (title: string, metresOf: (route: PlanRoute) => number): ExportColumn<Group> =>
    distanceColumn(title, units, sum(metresOf));
  const lengths = [
    distance('Served', ({ servedM }) => servedM),
    distance('Dead running', deadRunningM),
  ];
  const byJob: Record<Job, ExportColumn<Group>[]> = {
    deliveries: [
      ['Orders', sum((route) => workOf(route).length)],
      ['Reloads', sum(tipCount)],
    ],
    gritting: [...lengths, ['Refills', sum(tipCount)]],
    refuse: [
      ...lengths,
      ['Properties', sum(propertyCount)],
      ['Tips', sum(tipCount)],
      ['Day', ({ only }) => only?.day],
    ],
  };
  const groups: Group[] = [
    ...plan.routes.map((only) => ({ only, routes: [only] })),
    { routes: plan.routes },
  ];
  return dataTable('Totals', groups, [
    ['Route', ({ only }) => only?.vehicle ?? 'Total'],
    ['Leaves', ({ only }) => clock(only?.startS)],
    ['Finishes', ({ only }) => clock(only && only.startS + only.durationS)],
    ['Duration', (group) => ({ durationS: Math.round(sum(({ durationS }) => durationS)(group)) })],
    distance(plan.isEstimate ? 'Estimated distance' : 'Distance', ({ distanceM }) => distanceM),
    ...byJob[plan.job],
    ['Weight (kg)', (group) => rounded(sum(totalWeightKg)(group), 1)],
    ['Most on board (kg)', ({ only }) => rounded(only?.loadKg, 1)],
    ['Capacity (kg)', sum(({ capacityKg }) => capacityKg)],
    [`Cost (${currency})`, ifKnown('cost')],
    ['CO2 (kg)', ifKnown('co2Kg')],
  ]);
}

export function unservedTable({ project, plan }: Subject): DataTable {
  const length = distanceColumn<Unserved>('Length', project.settings.units, ({ shape }) =>
    shape.length > 1 ? lineLengthM(shape) : undefined,
  );
  return dataTable('Unserved', plan.unserved, [
    ['Reference', ({ ref }) => ref],
    ['Name', ({ name }) => name],
    ...(plan.job === 'deliveries' ? [] : [length]),
    ['Reason', ({ message }) => message],
    ['Remedies', ({ remedies }) => remedies.join(' ')],
  ]);
}
