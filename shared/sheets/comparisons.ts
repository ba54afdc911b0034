import { counted, formatDistance, formatMoney } from '../base/units';
import type { Units } from '../base/units';
import type { Plan } from '../model/plan';
import { costOfPlan, deadRunningM, servedCount } from '../model/plan-figures';
import type { Job, PlanAim, Settings } from '../model/project';

export const AIM_NAMES: Record<PlanAim, string> = {
  cost: 'Cheapest',
  vehicles: 'Fewest vehicles',
  even: 'Even work',
  compact: 'Tidy areas',
  finish: 'Earliest finish',
};

/** The aims that suit each job, with their names in its words. */
export const JOB_AIMS: Record<Job, Partial<Record<PlanAim, string>>> = {
  deliveries: AIM_NAMES,
  gritting: {
    cost: AIM_NAMES.cost,
    vehicles: 'Fewest lorries',
    finish: AIM_NAMES.finish,
    even: AIM_NAMES.even,
  },
  refuse: {
    even: 'Even, tidy rounds',
    compact: AIM_NAMES.compact,
    vehicles: 'Fewest rounds',
    cost: AIM_NAMES.cost,
  },
};

export function aimName(job: Job, aim: PlanAim): string {
  return JOB_AIMS[job][aim] ?? AIM_NAMES[aim];
}

/** Below this share of the cost, a difference is not worth a sentence. */
const SLIGHT = 0.001;

/** What the plan's aim adds to the cheapest plan that its search came by. */
export function costOfAim(plan: Plan, { currency }: Settings): string | null {
  if (!plan.cheapest) return null;
  const { aim, cost } = plan.cheapest;
  const added = (costOfPlan(plan) ?? cost) - cost;
  const amount =
    added > SLIGHT * cost ? `${formatMoney(added, currency)} (${percent(added / cost)})` : 'no';
  return `${aimName(plan.job, aim)}: ${amount} more than the cheapest plan found.`;
}

/** What planning saves on the routes in the file. */
export function savingOver(present: Plan, plan: Plan, { units, currency }: Settings): string {
  const [before, after] = [present, plan].map((own) => costOfPlan(own) ?? 0);
  const savedM = present.distanceM - plan.distanceM;
  const distance = `${formatDistance(Math.abs(savedM), units)} ${savedM >= 0 ? 'shorter' : 'longer'}`;
  const difference = Math.abs(before - after);
  const money = `${formatMoney(difference, currency)} (${percent(difference / (before || 1))})`;
  const rival = plan.job === 'deliveries' ? 'routes in the file' : 'present routes';
  const caveat =
    plan.job === 'deliveries' ? otherOrders(present, plan) : otherStreets(present, plan, units);
  return `This plan is ${distance} and ${money} ${after <= before ? 'cheaper' : 'dearer'} than the ${rival}.${caveat}`;
}

function otherOrders(present: Plan, plan: Plan): string {
  const [had, has] = [present, plan].map(servedCount);
  return had === has ? '' : ` They serve ${counted(had, 'order')}, and it serves ${has}.`;
}

function otherStreets(present: Plan, plan: Plan, units: Units): string {
  const [had, has] = [present, plan].map(({ servedM }) => formatDistance(servedM, units));
  const [was, is] = [present, plan].map(({ routes }) => routes.length);
  return (
    (was === is ? '' : ` It has ${counted(is, 'route')} in place of ${was}.`) +
    (had === has ? '' : ` They serve ${had} of street, and it serves ${has}.`)
  );
}

/** A plan's dead running beside what is out of reach, and what a textbook method gives. */
export function yardstickSentence(plan: Plan, units: Units): string | null {
  if (!plan.yardsticks) return null;
  const { leastDeadM, pathScanning } = plan.yardsticks;
  const distance = (metres: number): string => formatDistance(metres, units);
  const bound = `Dead running is ${distance(deadRunningM(plan))}. No plan can have less than ${distance(leastDeadM)}`;
  if (!pathScanning) return `${bound}.`;
  const { deadM, servedM } = pathScanning;
  const isSameWork = Math.abs(servedM - plan.servedM) <= SLIGHT * plan.servedM;
  return `${bound}, and path scanning, the textbook method, has ${distance(deadM)}${isSameWork ? '' : ` to treat ${distance(servedM)}`}.`;
}

function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
}
