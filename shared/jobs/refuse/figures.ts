import { formatCount, formatTonnes } from '../../base/units';
import { sumOfLoads, weightOf } from '../../model/loads';
import type { Plan, PlanRoute } from '../../model/plan';
import { estimatedPropertyCount, propertyCount, tipCount, workOf } from '../../model/plan-figures';
import { lorriesNeeded } from '../../planning/days/collection-days';
import { streetDifferences } from '../../sheets/figures/comparisons';
import type { Figure, JobFigures } from '../../sheets/figures/figure-job';
import { otherMeasureFigures } from '../../sheets/figures/measures';

export const REFUSE_FIGURES: JobFigures = {
  work: properties,
  totals: (plan) => [...waste(plan.routes, plan), tips(plan)],
  screenTotals: (plan) => [['Lorries a day', String(lorriesNeeded(plan))]],
  ofRoute: (route, plan) => [properties(route), ...waste([route], plan), tips(route)],
  presentRoutes: 'present routes',
  workDifferences: streetDifferences,
};

function properties(subject: Plan | PlanRoute): Figure {
  const count = formatCount(propertyCount(subject));
  return ['Properties', estimatedPropertyCount(subject) > 0 ? `c. ${count}` : count];
}

function waste(routes: PlanRoute[], plan: Plan): Figure[] {
  const total = sumOfLoads(routes.flatMap(workOf).map(({ load }) => load));
  return [['Waste', formatTonnes(weightOf(total))], ...otherMeasureFigures(total, plan)];
}

function tips(subject: Plan | PlanRoute): Figure {
  return ['Tips', String(tipCount(subject))];
}
