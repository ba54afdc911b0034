import { formatClock, formatDistance, formatShare } from '../../base/units';
import type { Plan, PlanRoute } from '../../model/plan';
import { efficiencyOf, lastTreatedS } from '../../model/plan-figures';
import { STREET_PRIORITIES } from '../../model/street-schema';
import { streetDifferences } from '../../sheets/figures/comparisons';
import type { Figure, JobFigures } from '../../sheets/figures/figure-job';

export const PLOUGHING_FIGURES: JobFigures = {
  work: ({ servedM }, units) => ['Lanes ploughed', formatDistance(servedM, units)],
  totals: (plan) =>
    prioritiesOf(plan).map((priority) => [`Priority ${priority} ends`, endOf(plan, priority)]),
  screenTotals: () => [],
  ofRoute: (route, plan, units) => [
    ['Lanes', formatDistance(route.servedM, units)],
    ['Efficiency', formatShare(efficiencyOf(route))],
    ...prioritiesOf(plan).map((priority): Figure => [`P${priority} ends`, endOf(route, priority)]),
  ],
  presentRoutes: 'present routes',
  workDifferences: streetDifferences,
};

/** When the last of its passes of a priority is over. Null if it has none. */
export function priorityEndS(subject: Plan | PlanRoute, priority: number): number | null {
  return lastTreatedS(subject, (visit) => visit.priority === priority);
}

function prioritiesOf(plan: Plan): number[] {
  return STREET_PRIORITIES.filter((priority) => priorityEndS(plan, priority) !== null);
}

function endOf(subject: Plan | PlanRoute, priority: number): string {
  const endS = priorityEndS(subject, priority);
  return endS === null ? '–' : formatClock(endS);
}
