import { byId, groupBy } from '../../base/collections';
import { counted, formatClock, formatDistance, formatShare, formatTonnes } from '../../base/units';
import type { Units } from '../../base/units';
import type { Plan, PlanRoute } from '../../model/plan';
import { efficiencyOf, lastTreatedS, totalWeightKg, workOf } from '../../model/plan-figures';
import type { Project } from '../../model/project';
import { streetIdOf } from '../../model/streets';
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

/**
 * When each priority is done. None is called done while one of its streets is left out, wholly or in
 * part, or is newer than the plan. Empty where all streets have the same priority.
 */
export function priorityFigures(plan: Plan, { streets }: Pick<Project, 'streets'>): Figure[] {
  const byPriority = [...groupBy(streets, ({ priority = 1 }) => priority)].sort(
    ([a], [b]) => a - b,
  );
  if (byPriority.length < 2) return [];
  const done = new Set(plan.routes.flatMap(workOf).map(({ ref }) => ref));
  for (const { id } of plan.unserved) done.delete(streetIdOf(id));
  return byPriority.map(([priority, own]) => {
    const ids = byId(own);
    const endS = lastTreatedS(plan, ({ ref }) => ids.has(ref));
    if (endS === null) return [`Priority ${priority}`, 'Not treated'];
    const time = formatClock(endS);
    const leftOut = own.filter(({ id }) => !done.has(id)).length;
    return leftOut === 0
      ? [`Priority ${priority} done`, time]
      : [`Priority ${priority}`, `${counted(leftOut, 'street')} not treated, the rest by ${time}`];
  });
}

function treated({ servedM }: Plan | PlanRoute, units: Units): Figure {
  return ['Treated', formatDistance(servedM, units)];
}

function efficiency(subject: Plan | PlanRoute): Figure {
  return ['Efficiency', formatShare(efficiencyOf(subject))];
}
