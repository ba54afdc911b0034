import { sumBy } from '../../base/collections';
import { formatDistance, formatTonnes } from '../../base/units';
import type { Units } from '../../base/units';
import { sumOfLoads, weightOf } from '../../model/loads';
import type { Plan, PlanRoute } from '../../model/plan';
import { tipCount, workOf } from '../../model/plan-figures';
import { lorriesNeeded } from '../../planning/days/collection-days';
import { daysOf } from '../../planning/days/frequency-days';
import { streetDifferences } from '../../sheets/figures/comparisons';
import type { Figure, JobFigures } from '../../sheets/figures/figure-job';
import { otherMeasureFigures } from '../../sheets/figures/measures';

export const SWEEPING_FIGURES: JobFigures = {
  work: ({ servedM }, units) => ['Kerb swept', formatDistance(servedM, units)],
  totals: (plan) => [...loads(plan.routes, plan), ['Sweepers', String(lorriesNeeded(plan))]],
  screenTotals: () => [],
  ofRoute: (route, plan, units) => [
    ['Kerb', formatDistance(route.servedM, units)],
    ...loads([route], plan),
    ['Tips', String(tipCount(route))],
  ],
  presentRoutes: 'present routes',
  workDifferences: streetDifferences,
};

/** A plan's own totals count each route once. This counts it each time that it is driven. */
export function overCycle(
  { routes, cycleDays = 0 }: Plan,
  figureOf: (route: PlanRoute) => number,
): number {
  return sumBy(routes, (route) => figureOf(route) * daysOf(route, cycleDays).length);
}

export function cycleFigures(plan: Plan, units: Units): Figure[] {
  const inCycle = (figure: 'servedM' | 'distanceM'): string =>
    formatDistance(
      overCycle(plan, (route) => route[figure]),
      units,
    );
  return [
    ['Swept in four weeks', inCycle('servedM')],
    ['Driven in four weeks', inCycle('distanceM')],
    ['Shifts in four weeks', String(overCycle(plan, () => 1))],
  ];
}

function loads(routes: PlanRoute[], plan: Plan): Figure[] {
  const total = sumOfLoads(routes.flatMap(workOf).map(({ load }) => load));
  return [['Sweepings', formatTonnes(weightOf(total))], ...otherMeasureFigures(total, plan)];
}
