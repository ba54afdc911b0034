import {
  formatCount,
  formatDistance,
  formatDuration,
  formatShare,
  formatTonnes,
} from '../base/units';
import type { Units } from '../base/units';
import type { Plan } from '../model/plan';
import {
  efficiencyOf,
  propertyCount,
  servedCount,
  tipCount,
  totalWeightKg,
} from '../model/plan-figures';
import type { Job } from '../model/project';

/** The headline figures of a plan, for the screen and the summary page. */
export function planTotals(plan: Plan, units: Units): [label: string, value: string][] {
  const served = servedCount(plan);
  const work: Record<Job, [string, string]> = {
    deliveries: ['Orders', `${served} of ${served + plan.unserved.length}`],
    gritting: ['Treated', formatDistance(plan.servedM, units)],
    refuse: ['Properties', formatCount(propertyCount(plan))],
  };
  const more: Record<Job, [string, string][]> = {
    deliveries: [],
    gritting: [
      ['Efficiency', formatShare(efficiencyOf(plan))],
      ['Salt', formatTonnes(totalWeightKg(plan))],
    ],
    refuse: [
      ['Waste', formatTonnes(totalWeightKg(plan))],
      ['Tips', String(tipCount(plan))],
    ],
  };
  return [
    [plan.job === 'refuse' ? 'Rounds' : 'Routes', String(plan.routes.length)],
    work[plan.job],
    ['Distance', formatDistance(plan.distanceM, units)],
    ['Total time', formatDuration(plan.durationS)],
    ...more[plan.job],
  ];
}
