import { byId, largest, sumBy } from '../../../shared/base/collections';
import { counted, formatClock, formatCount, formatDistance, formatDuration, formatMoney, formatShare, formatTonnes, formatWeight } from '../../../shared/base/units';
import { jobOf } from '../../../shared/jobs/jobs';
import type { Job } from '../../../shared/model/job';
import type { Plan, PlanRoute } from '../../../shared/model/plan';
import { co2OfPlan, costOfPlan, deadRunningM, efficiencyOf, lastTreatedS, tipCount, tonnesAtRates } from '../../../shared/model/plan-figures';
import type { Project } from '../../../shared/model/project';
import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
import type { Figure } from '../../../shared/sheets/figures/figure-job';

/** What a plan of streets comes to, beyond its headline figures. */
export function streetFigures(plan: Plan, project: Project): Figure[] {
  const { units, currency } = project.settings;
  const total = (key: 'uTurnCount' | 'deadEndCount'): string =>
    formatCount(sumBy(plan.routes, (route) => route[key] ?? 0));
  const longestS = largest(plan.routes.map(({ durationS }) => durationS));
  const overMean = (longestS * plan.routes.length) / (plan.durationS || 1) - 1;
  const own: Figure[] =
    plan.job === 'gritting'
      ? [
          ...priorityTimes(plan, project),
          ...tonnesAtRates(plan).map(({ rateGm2, tonnes }): Figure => [
            `Salt at ${rateGm2} g/m²`,
            formatTonnes(1000 * tonnes),
          ]),
          ['Refills', String(tipCount(plan))],
        ]
      : [['Efficiency', formatShare(efficiencyOf(plan))]];
  return [
    ...own,
    [
      `Longest ${jobOf(plan).words.route}`,
      `${formatDuration(longestS)}, ${formatShare(Math.max(overMean, 0))} over the mean`,
    ],
    ['Dead running', formatDistance(deadRunningM(plan), units)],
    ['U-turns at junctions', total('uTurnCount')],
    ['Turns at dead ends', total('deadEndCount')],
    ['Cost', formatMoney(costOfPlan(plan) ?? 0, currency)],
    ['CO₂', formatWeight(co2OfPlan(plan) ?? 0)],
  ];
}

/** None where all roads have the same priority. */
function priorityTimes(plan: Plan, project: Project): Figure[] {
  const streets = byId(project.streets);
  const times = STREET_PRIORITIES.flatMap((priority): Figure[] => {
    const endS = lastTreatedS(plan, ({ ref }) => (streets.get(ref)?.priority ?? 1) === priority);
    return endS === null ? [] : [[`Priority ${priority} done`, formatClock(endS)]];
  });
  return times.length > 1 ? times : [];
}

export function describeStreetRoute({ words }: Job, route: PlanRoute): string {
  return [
    `${formatShare(efficiencyOf(route))} efficient`,
    counted(tipCount(route), words.Renewal.toLowerCase()),
    counted(route.uTurnCount ?? 0, 'U-turn'),
    counted(route.deadEndCount ?? 0, 'dead end'),
  ].join(' · ');
}
