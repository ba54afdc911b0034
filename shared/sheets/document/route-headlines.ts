import {
  formatClock,
  formatCount,
  formatDistance,
  formatDuration,
  formatShare,
  formatTonnes,
  formatWeight,
} from '../../base/units';
import type { Units } from '../../base/units';
import { stopCount } from '../../cartography/route-parts';
import type { PlanRoute } from '../../model/plan';
import {
  efficiencyOf,
  propertyCount,
  tipCount,
  tonnesAtRates,
  totalWeightKg,
} from '../../model/plan-figures';
import type { Job } from '../../model/project';
import { dayName } from '../../planning/days/collection-days';
import type { Block, Figure } from './blocks';
import type { Pack } from './pack';

// What is said of a route both on its own first sheet and in the summary.

export function figuresOf(job: Job, route: PlanRoute, units: Units): Figure[] {
  const work: Record<Job, () => Figure[]> = {
    deliveries: () => [
      ['Stops', String(stopCount(route))],
      ['Load', formatWeight(route.loadKg)],
    ],
    gritting: () => [
      ['Treated', formatDistance(route.servedM, units)],
      ['Efficiency', formatShare(efficiencyOf(route))],
    ],
    refuse: () => [
      ['Properties', formatCount(propertyCount(route))],
      ['Waste', formatTonnes(totalWeightKg(route))],
      ['Tips', String(tipCount(route))],
    ],
  };
  return [
    ...work[job](),
    ['Distance', formatDistance(route.distanceM, units)],
    ['Leave', formatClock(route.startS)],
    ['Back', formatClock(route.startS + route.durationS)],
    ['Time', formatDuration(route.durationS)],
  ];
}

/** For one route, or the whole plan. None unless it is gritting. */
export function saltFigures({ plan }: Pack, route?: PlanRoute): Block[] {
  const entries = tonnesAtRates(plan, route).map(({ rateGm2, tonnes }): Figure => [
    `Salt at ${rateGm2} g/m²`,
    formatTonnes(1000 * tonnes),
  ]);
  if (entries.length === 0) return [];
  return [
    {
      kind: 'figures',
      entries: route ? [...entries, ['Lorry holds', formatTonnes(route.capacityKg)]] : entries,
    },
  ];
}

export function titleOf({ project }: Pack, { vehicle, day }: PlanRoute): string {
  return day === undefined
    ? vehicle
    : `${vehicle}, ${dayName(day, project.settings.collectionDays)}`;
}
