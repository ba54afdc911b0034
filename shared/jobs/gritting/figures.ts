import { formatClock, formatDistance, formatShare, formatTonnes } from '../../base/units';
import type { Units } from '../../base/units';
import type { Plan, PlanRoute } from '../../model/plan';
import { efficiencyOf, lastTreatedS, totalWeightKg } from '../../model/plan-figures';
import { streetDifferences } from '../../sheets/figures/comparisons';
import type { Figure, JobFigures } from '../../sheets/figures/figure-job';

export const GRITTING_FIGURES: JobFigures = {
  work: treated,
  totals: (plan) => [efficiency(plan), ['Salt', formatTonnes(totalWeightKg(plan))]],
  screenTotals(plan) {
    const endS = lastTreatedS(plan);
    return endS === null ? [] : [['Last street done', formatClock(endS)]];
  },
  ofRoute: (route, _plan, units) => [treated(route, units), efficiency(route)],
  presentRoutes: 'present routes',
  workDifferences: streetDifferences,
};

function treated({ servedM }: Plan | PlanRoute, units: Units): Figure {
  return ['Treated', formatDistance(servedM, units)];
}

function efficiency(subject: Plan | PlanRoute): Figure {
  return ['Efficiency', formatShare(efficiencyOf(subject))];
}
