import { largest, sumBy } from '../../../shared/base/collections';
import { formatCount, formatDistance, formatDuration, formatMoney, formatShare, formatWeight } from '../../../shared/base/units';
import { jobOf } from '../../../shared/jobs/jobs';
import type { Plan } from '../../../shared/model/plan';
import { co2OfPlan, costOfPlan, deadRunningM, efficiencyOf, fillOfPlan, lastTreatedS, propertyCount, servedCount, tipCount } from '../../../shared/model/plan-figures';
import type { Project } from '../../../shared/model/project';
import { lorriesNeeded } from '../../../shared/planning/days/collection-days';

type Compared = [
  label: string,
  valueOf: (plan: Plan) => number,
  format: (amount: number) => string,
];

/** From the first lorry's leaving to the end of the last street. */
function treatmentS(plan: Plan): number {
  const endS = lastTreatedS(plan);
  return endS === null ? 0 : endS - Math.min(...plan.routes.map(({ startS }) => startS));
}

function binCount({ routes }: Plan): number {
  return sumBy(routes, ({ visits }) => visits.filter(({ kind }) => kind === 'order').length);
}

export function comparedFigures({
  job,
  orders,
  settings: { units, currency },
}: Project): Compared[] {
  const distance = (metres: number): string => formatDistance(metres, units);
  const work: Record<string, Compared> = {
    deliveries: ['Orders served', servedCount, String],
    gritting: ['Treated', (plan) => plan.servedM, distance],
    refuse: ['Properties', propertyCount, formatCount],
  };
  const own: Record<string, Compared[]> = {
    deliveries: [
      ['CO₂', (plan) => co2OfPlan(plan) ?? 0, formatWeight],
      ['Fill', fillOfPlan, formatShare],
    ],
    gritting: [
      ['Dead running', deadRunningM, distance],
      ['Efficiency', efficiencyOf, formatShare],
      ['Last street done after', treatmentS, formatDuration],
    ],
    refuse: [
      ['Lorries a day', lorriesNeeded, String],
      ['Tips', tipCount, String],
      ['U-turns', (plan) => sumBy(plan.routes, ({ uTurnCount = 0 }) => uTurnCount), formatCount],
    ],
  };
  const bins: Compared[] =
    job === 'refuse' && orders.length > 0 ? [['Bins and trade', binCount, String]] : [];
  return [
    [jobOf({ job }).words.Routes, (plan) => plan.routes.length, String],
    work[job],
    ...bins,
    ['Broken rules', (plan) => plan.breaches.length, String],
    ['Distance', (plan) => plan.distanceM, distance],
    ['Total time', (plan) => plan.durationS, formatDuration],
    [
      `Longest ${jobOf({ job }).words.route}`,
      (plan) => largest(plan.routes.map(({ durationS }) => durationS)),
      formatDuration,
    ],
    ['Cost', (plan) => costOfPlan(plan) ?? 0, (amount) => formatMoney(amount, currency)],
    ...own[job],
  ];
}
