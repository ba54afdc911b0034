import { counted, formatDistance, formatMoney } from '../../base/units';
import type { Units } from '../../base/units';
import { aimName } from '../../model/aims';
import type { Job } from '../../model/job';
import type { Plan } from '../../model/plan';
import { costOfPlan, deadRunningM } from '../../model/plan-figures';
import type { Settings } from '../../model/settings-schema';
import { REORDERED_NOTE } from '../../planning/advice/present-routes';
import type { FigureJob } from './figure-job';

/** Below this share of the cost, a difference is not worth a sentence. */
const SLIGHT = 0.001;

/** What the plan's aim adds to the cheapest plan that its search found. */
export function costOfAim(job: Job, plan: Plan, { currency, units }: Settings): string | null {
  if (!plan.cheapest) return null;
  const { aim, cost, distanceM, isSearched, hasLocks } = plan.cheapest;
  const locked = hasLocks ? ' with the same locks' : '';
  const name = aimName(job, aim);
  const added = (costOfPlan(plan) ?? cost) - cost;
  if (added <= SLIGHT * cost)
    return isSearched ? `${name}: no more than the cheapest plan found${locked}.` : null;
  const money = `${formatMoney(added, currency)} (${percent(added / cost)})`;
  const [own, other] = [plan.distanceM, distanceM].map((metres) => formatDistance(metres, units));
  return isSearched
    ? `${name}: ${money} more than the cheapest plan found${locked}, and ${own} against its ${other}.`
    : `${name}: at least ${money} more than the cheapest plan${locked}, and ${own} against ${other} for the cheapest found.`;
}

/** What planning saves on the routes that are driven today. */
export function savingOver(
  { figures }: FigureJob,
  present: Plan,
  plan: Plan,
  { units, currency }: Settings,
): string {
  const [before, after] = [present, plan].map((own) => costOfPlan(own) ?? 0);
  const savedM = present.distanceM - plan.distanceM;
  const distance = `${formatDistance(Math.abs(savedM), units)} ${savedM >= 0 ? 'shorter' : 'longer'}`;
  const difference = Math.abs(before - after);
  const money = `${formatMoney(difference, currency)} (${percent(difference / (before || 1))})`;
  return [
    `This plan is ${distance} and ${money} ${after <= before ? 'cheaper' : 'dearer'} than the ${figures.presentRoutes}.`,
    ...present.warnings.filter((warning) => warning === REORDERED_NOTE),
    ...figures.workDifferences(present, plan, units),
  ].join(' ');
}

/** The `workDifferences` of a job that serves streets. */
export function streetDifferences(present: Plan, plan: Plan, units: Units): string[] {
  const [had, has] = [present, plan].map(({ servedM }) => formatDistance(servedM, units));
  const [was, is] = [present, plan].map(({ routes }) => routes.length);
  return [
    ...(was === is ? [] : [`It has ${counted(is, 'route')} in place of ${was}.`]),
    ...(had === has ? [] : [`They serve ${had} of street, and it serves ${has}.`]),
  ];
}

/** A plan's dead running beside its lower bound, and beside path scanning's. */
export function yardstickSentence(plan: Plan, units: Units): string | null {
  if (!plan.yardsticks) return null;
  const { leastDeadM, pathScanning } = plan.yardsticks;
  const distance = (metres: number): string => formatDistance(metres, units);
  const bound = `Dead running is ${distance(deadRunningM(plan))}. No plan can have less than ${distance(leastDeadM)}`;
  if (!pathScanning) return `${bound}.`;
  const { deadM, servedM } = pathScanning;
  const isSameWork = Math.abs(servedM - plan.servedM) <= SLIGHT * plan.servedM;
  return `${bound}, and always driving to the nearest untreated street gives ${distance(deadM)}${isSameWork ? '' : ` to treat ${distance(servedM)}`}.`;
}

function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
}
