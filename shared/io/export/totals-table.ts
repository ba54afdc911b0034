import { sumBy } from '../../base/collections';
import { lineLengthM } from '../../geometry/geo';
import { amountOf, limitOf } from '../../model/loads';
import type { Unserved } from '../../model/plan';
import { estimatedPropertyCount, workOf } from '../../model/plan-figures';
import { heldWorkOf } from '../../sheets/figures/cautions';
import type { IndexedMeasure } from '../../sheets/figures/measures';
import { clock, dataTable, distanceColumn, rounded } from './data-table';
import type { DataTable } from './data-table';
import { plannedDayColumns } from './day-columns';
import { measureHeading, roundedAmount, unitHeading } from './measure-columns';
import type { Subject } from './plan-export';
import { summed } from './totals-columns';
import type { RouteGroup, TotalsColumn } from './totals-columns';

/** A row for each route, and then one for them all. */
export function totalsTable(subject: Subject): DataTable {
  const { job, project, plan, measures, heldRows } = subject;
  const { units, currency } = project.settings;
  const ifKnown =
    (figure: 'cost' | 'co2Kg'): TotalsColumn[1] =>
    ({ routes }) =>
      routes.some((route) => route[figure] === null)
        ? null
        : rounded(
            sumBy(routes, (route) => route[figure] ?? 0),
            2,
          );
  const groups: RouteGroup[] = [
    ...plan.routes.map((only) => ({ only, routes: [only] })),
    { routes: plan.routes },
  ];
  const [weight, ...others] = measures;
  const estimates: TotalsColumn = ['Estimated properties', summed(estimatedPropertyCount)];
  const held: TotalsColumn = ['Rows still to mend', ({ only }) => (only ? null : heldRows.length)];
  return dataTable('Totals', groups, [
    ['Route', ({ only }) => only?.vehicle ?? 'Total'],
    ['Leaves', ({ only }) => clock(only?.startS)],
    ['Finishes', ({ only }) => clock(only && only.startS + only.durationS)],
    [
      'Duration',
      ({ routes }) => ({ durationS: Math.round(sumBy(routes, ({ durationS }) => durationS)) }),
    ],
    distanceColumn(
      plan.isEstimate ? 'Estimated distance' : 'Distance',
      units,
      summed(({ distanceM }) => distanceM),
    ),
    ...job.exports.totals(units),
    ...loadColumns(weight, measures),
    [`Cost (${currency})`, ifKnown('cost')],
    ['CO2 (kg)', ifKnown('co2Kg')],
    ...others.flatMap((measure) => loadColumns(measure, measures)),
    ...plannedDayColumns<RouteGroup>(subject, ({ only }) => only),
    ...(job.streets?.servesProperties ? [estimates] : []),
    ...(heldRows.length > 0 ? [held] : []),
  ]);
}

function loadColumns(measure: IndexedMeasure, measures: IndexedMeasure[]): TotalsColumn[] {
  const { index } = measure;
  const carried = summed((route) => sumBy(workOf(route), ({ load }) => amountOf(load, index)));
  const limit = summed(({ capacity }) => limitOf(capacity, index));
  return [
    [measureHeading(measure.name, measure), (group) => roundedAmount(carried(group), measure)],
    [
      unitHeading('Most on board', measure, measures),
      ({ only }) => only && roundedAmount(amountOf(only.peakLoad, index), measure),
    ],
    [
      unitHeading('Capacity', measure, measures),
      (group) => (limit(group) === Infinity ? null : limit(group)),
    ],
  ];
}

type UnservedRow = Omit<Unserved, 'id' | 'reason'>;

export function unservedTable({ job, project, plan, heldRows }: Subject): DataTable {
  const length = distanceColumn<UnservedRow>('Length', project.settings.units, ({ shape }) =>
    shape.length > 1 ? lineLengthM(shape) : undefined,
  );
  const held = heldRows.map((row): UnservedRow => ({
    ...heldWorkOf(row),
    remedies: [],
    shape: [],
  }));
  return dataTable(
    'Unserved',
    [...plan.unserved, ...held],
    [
      ['Reference', ({ ref }) => ref],
      ['Name', ({ name }) => name],
      ...(job.streets ? [length] : []),
      ['Reason', ({ message }) => message],
      ['Remedies', ({ remedies }) => remedies.join(' ')],
    ],
  );
}
