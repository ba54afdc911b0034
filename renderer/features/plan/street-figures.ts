import { largest, sumBy } from '../../../shared/base/collections';
import {
  counted,
  formatClock,
  formatCount,
  formatDistance,
  formatDuration,
  formatMoney,
  formatShare,
  formatWeight,
} from '../../../shared/base/units';
import { jobOf } from '../../../shared/jobs/jobs';
import { hasLoad } from '../../../shared/model/job';
import type { Job } from '../../../shared/model/job';
import type { Plan, PlanRoute } from '../../../shared/model/plan';
import {
  closeCount,
  co2OfPlan,
  costOfPlan,
  deadRunningM,
  efficiencyOf,
  lastTreatedS,
  tipCount,
} from '../../../shared/model/plan-figures';
import type { Project } from '../../../shared/model/project';
import type { Figure } from '../../../shared/sheets/figures/figure-job';

/** What any plan of streets comes to, beyond its headline figures. */
export function streetFigures(plan: Plan, project: Project): Figure[] {
  const { units, currency } = project.settings;
  const total = (key: 'uTurnCount' | 'deadEndCount'): string =>
    formatCount(sumBy(plan.routes, (route) => route[key] ?? 0));
  const longestS = largest(plan.routes.map(({ durationS }) => durationS));
  const overMean = (longestS * plan.routes.length) / (plan.durationS || 1) - 1;
  return [
    [
      `Longest ${jobOf(plan).words.route}`,
      `${formatDuration(longestS)}, ${formatShare(Math.max(overMean, 0))} over the mean`,
    ],
    ['Dead running', formatDistance(deadRunningM(plan), units)],
    ['U-turns at junctions', total('uTurnCount')],
    ['Turns at dead ends', total('deadEndCount')],
    ...closeFigures(plan),
    ['Cost', formatMoney(costOfPlan(plan) ?? 0, currency)],
    ['CO₂', formatWeight(co2OfPlan(plan) ?? 0)],
  ];
}

function closeFigures(plan: Plan): Figure[] {
  const counts = {
    'Closes walked out': closeCount(plan, 'walk'),
    'Closes reversed into': closeCount(plan, 'reverse'),
  };
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([label, count]) => [label, formatCount(count)]);
}

export function describeStreetRoute(job: Job, route: PlanRoute): string {
  return [
    `${formatShare(efficiencyOf(route))} efficient`,
    ...(hasLoad(job) ? [counted(tipCount(route), job.words.Renewal.toLowerCase())] : []),
    counted(route.uTurnCount ?? 0, 'U-turn'),
    counted(route.deadEndCount ?? 0, 'dead end'),
  ].join(' · ');
}

/** Empty unless the job goes by priority. */
export function describeFirstPriority(route: PlanRoute): string {
  const first = route.visits.find(({ priority }) => priority)?.priority;
  const endS = lastTreatedS(route, ({ priority }) => priority === first);
  return first && endS !== null ? `Priority ${first} until ${formatClock(endS)}` : '';
}
