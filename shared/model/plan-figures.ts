import { largest, sumBy } from '../base/collections';
import { shareOfCapacity, weightOf } from './loads';
import type { CloseMethod, Plan, PlanRoute, Visit } from './plan';
import { isTransferSite } from './progress';

/** A route's orders or streets, without its reloads and its break. */
export function workOf({ visits }: PlanRoute): Visit[] {
  return visits.filter(({ kind }) => kind === 'order' || kind === 'street');
}

export function servedCount({ routes }: Plan): number {
  return sumBy(routes, (route) => workOf(route).length);
}

/** Null for a plan of an earlier version, which did not count it. */
function total({ routes }: Plan, figure: 'cost' | 'co2Kg'): number | null {
  return routes.some((route) => route[figure] === null)
    ? null
    : sumBy(routes, (route) => route[figure] ?? 0);
}

export function costOfPlan(plan: Plan): number | null {
  return total(plan, 'cost');
}

export function co2OfPlan(plan: Plan): number | null {
  return total(plan, 'co2Kg');
}

/** How full a vehicle is at its fullest, in the measure where that is most. */
export function fillOf({ peakLoad, capacity }: PlanRoute): number {
  return shareOfCapacity(peakLoad, capacity);
}

/** Weighted by what each vehicle carries. */
export function fillOfPlan({ routes }: Plan): number {
  return (
    sumBy(routes, (route) => fillOf(route) * weightOf(route.capacity)) /
    (sumBy(routes, (route) => weightOf(route.capacity)) || 1)
  );
}

export function deadRunningM({ distanceM, servedM }: Plan | PlanRoute): number {
  return Math.max(distanceM - servedM, 0);
}

/** The share of the distance that is work. */
export function efficiencyOf({ distanceM, servedM }: Plan | PlanRoute): number {
  return servedM / (distanceM || 1);
}

function visitsOf(subject: Plan | PlanRoute, ...kinds: Visit['kind'][]): Visit[] {
  const routes = 'routes' in subject ? subject.routes : [subject];
  return routes.flatMap(({ visits }) => visits.filter(({ kind }) => kinds.includes(kind)));
}

/** The salt spread or the waste collected, over all trips. */
export function totalWeightKg(subject: Plan | PlanRoute): number {
  return sumBy(visitsOf(subject, 'street', 'order'), ({ load }) => weightOf(load));
}

/** Tips, or refills of salt. */
export function tipCount(subject: Plan | PlanRoute): number {
  return visitsOf(subject, 'renewal').length;
}

/** Where goods are taken from a vehicle that has broken down. Such a place is not among the plan's depots. */
export function transfersOf(subject: Plan | PlanRoute): Visit[] {
  return visitsOf(subject, 'renewal').filter(({ depotId }) => isTransferSite(depotId));
}

/** The pieces of one close follow each other, and each gives its whole length. */
export function closeCount(subject: Plan | PlanRoute, method: CloseMethod): number {
  const closes = visitsOf(subject, 'street').map(({ close }) => close);
  return closes.filter(
    (close, at) => close?.method === method && close.lengthM !== closes[at - 1]?.lengthM,
  ).length;
}

export function propertyCount(subject: Plan | PlanRoute): number {
  return Math.round(sumBy(visitsOf(subject, 'street'), ({ properties = 0 }) => properties));
}

export function estimatedPropertyCount(subject: Plan | PlanRoute): number {
  const estimates = visitsOf(subject, 'street').filter(({ isEstimate }) => isEstimate);
  return Math.round(sumBy(estimates, ({ properties = 0 }) => properties));
}

/** When the last road is done, or the last of those that `counts` accepts. Null if there is none. */
export function lastTreatedS(
  subject: Plan | PlanRoute,
  counts: (visit: Visit) => boolean = () => true,
): number | null {
  const streets = visitsOf(subject, 'street').filter(counts);
  return streets.length === 0 ? null : largest(streets.map(({ startS, endS }) => endS ?? startS));
}

export const SPREAD_RATES_GM2 = [10, 15, 20, 40];

/** The salt for a plan, or one of its routes, at each rate. Empty if the plan gives no rate. */
export function tonnesAtRates(
  plan: Plan,
  subject: Plan | PlanRoute = plan,
  ratesGm2 = SPREAD_RATES_GM2,
): { rateGm2: number; tonnes: number }[] {
  if (!plan.spreadRateGm2) return [];
  const tonnesPerRate = totalWeightKg(subject) / 1000 / plan.spreadRateGm2;
  return ratesGm2.map((rateGm2) => ({ rateGm2, tonnes: rateGm2 * tonnesPerRate }));
}

/** How often the spreader is switched on. */
export function spreadCount({ routes }: Plan): number {
  return sumBy(
    routes,
    ({ stretches }) =>
      stretches.filter(({ isServed }, at) => isServed && (at === 0 || !stretches[at - 1].isServed))
        .length,
  );
}

/** The gaps that are worked through, though they need no work. */
export function runOnLengthM({ routes }: Plan): number {
  return sumBy(
    routes.flatMap(({ stretches }) => stretches),
    ({ runOnM = 0 }) => runOnM,
  );
}

/** Whether a plan's warnings advise marking a turning place. */
export function wantsTurningPlace(routes: PlanRoute[]): boolean {
  return routes.some(({ stretches }) =>
    stretches.some(({ turnsAt }) => turnsAt === 'map-edge' || turnsAt === 'main-road'),
  );
}
