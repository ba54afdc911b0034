import {
  formatClock,
  formatDistance,
  formatDuration,
  formatMoney,
  formatShare,
  formatWeight,
} from '../../../shared/base/units';
import type { Plan } from '../../../shared/model/plan';
import {
  co2OfPlan,
  costOfPlan,
  fillOfPlan,
  lastTreatedS,
} from '../../../shared/model/plan-figures';
import type { Settings } from '../../../shared/model/project';
import { lorriesNeeded } from '../../../shared/planning/days/collection-days';
import { planTotals } from '../../../shared/sheets/summary-sheet';

export type PlanFigure = [label: string, value: string];

/** While the search runs, a plan of streets may have come with only some of its visits. */
export function panelTotals(
  plan: Plan,
  { units, currency }: Settings,
  isLive: boolean,
): PlanFigure[] {
  const basics = planTotals(plan, units).slice(1);
  if (plan.job !== 'deliveries' && isLive) {
    return [
      [plan.job === 'gritting' ? 'Treated' : 'Collected', formatDistance(plan.servedM, units)],
      ['Distance', formatDistance(plan.distanceM, units)],
      ['Total time', formatDuration(plan.durationS)],
    ];
  }
  if (plan.job === 'refuse') return [...basics, ['Lorries a day', String(lorriesNeeded(plan))]];
  if (plan.job === 'gritting') {
    const endS = lastTreatedS(plan);
    return endS === null ? basics : [...basics, ['Last street done', formatClock(endS)]];
  }
  const [cost, co2Kg] = [costOfPlan(plan), co2OfPlan(plan)];
  if (cost === null || co2Kg === null) return basics;
  return [
    ...basics,
    ['Cost', formatMoney(cost, currency)],
    ['CO₂', formatWeight(co2Kg)],
    ['Fill', formatShare(fillOfPlan(plan))],
  ];
}
