import { distinct, groupBy, leastBy, sumBy } from '../../base/collections';
import { counted } from '../../base/units';
import { lonLatOf, toPlane } from '../../geometry/geo';
import type { Point } from '../../geometry/geo';
import { typeIdOf } from '../../model/fleet';
import type { Job } from '../../model/job';
import type { Plan, PlanRoute, Visit } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import type { Project } from '../../model/project';
import type { Frequency } from '../../model/street-schema';
import { streetIdOf, visitToWhole, wholeStreetFinder } from '../../model/streets';
import { compactGroups, meanOf, squaredGap } from './compact-groups';
import { CYCLE_WEEKS, routesOfEachDay, withEvenDays } from './frequency-days';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Weekdays where the cycle is one week or two alike, and otherwise numbers. */
export function dayName(day: number, dayCount: number, frequency?: Frequency): string {
  if (frequency) return recurringDayName(day, dayCount / CYCLE_WEEKS, frequency);
  if (day > dayCount) return `Day ${day}`;
  if (dayCount <= WEEKDAYS.length) return WEEKDAYS[day - 1];
  if (dayCount % 2 === 1) return `Day ${day}`;
  const perWeek = dayCount / 2;
  return `${WEEKDAYS[(day - 1) % perWeek]}, week ${Math.ceil(day / perWeek)}`;
}

function recurringDayName(day: number, perWeek: number, frequency: Frequency): string {
  const weekday = WEEKDAYS[(day - 1) % perWeek];
  if (frequency === 'monthly') return `${weekday}, week ${Math.ceil(day / perWeek)}`;
  return frequency === 'weekly' ? `Every ${weekday}` : 'Every working day';
}

/** When a route is driven. Empty if it has no day. */
export function routeDayName(
  job: Job,
  project: Project,
  { day, frequency }: Pick<PlanRoute, 'day' | 'frequency'>,
): string {
  return day === undefined ? '' : dayName(day, job.cycleDays(project) ?? 0, frequency);
}

/**
 * Gives each route its day in the cycle, if there is one: afresh, or keeping to the days of the plan
 * `before`. Afresh, routes that share a piece of work by `pieceOf` are given the same day.
 */
export function withDays(
  plan: Plan,
  dayCount: number | null,
  before: Plan | null,
  pieceOf: (id: string) => unknown = (id) => id,
): Plan {
  if (dayCount === null) return plan;
  if (plan.routes.some(({ frequency }) => frequency)) return withEvenDays(plan, dayCount, before);
  const origin = lonLatOf(plan.depot);
  const centres = plan.routes.map((route) =>
    meanOf(workOf(route).map((visit) => toPlane(lonLatOf(visit), origin))),
  );
  const days =
    (before && keptDays(plan.routes, centres, before, dayCount)) ??
    compactGroups(centres, plan.routes.map(typeOfRoute), dayCount, sharersOf(plan, pieceOf)).map(
      (group) => group + 1,
    );
  return { ...plan, routes: plan.routes.map((route, at) => ({ ...route, day: days[at] })) };
}

/** For each piece of work that is on several routes: their indexes. */
function sharersOf({ routes }: Plan, pieceOf: (id: string) => unknown): number[][] {
  const served = routes.flatMap((route, at) => workOf(route).map(({ id }) => ({ id, at })));
  return [...groupBy(served, ({ id }) => pieceOf(id)).values()]
    .map((own) => distinct(own.map(({ at }) => at)))
    .filter(({ length }) => length > 1);
}

/** By vehicle id. */
function daysOfVehicles({ routes }: Plan): Map<string, number> {
  return new Map(
    routes.flatMap(({ vehicleId, day }) => (vehicleId && day ? [[vehicleId, day] as const] : [])),
  );
}

/** Tells on which day a plan serves a visit. A pass that it lacks takes the day of its street, or of what that was split from. */
export function dayFinder(plan: Plan): (visit: Visit) => number | undefined {
  const wholeOf = wholeStreetFinder(plan);
  const days = new Map(
    plan.routes.flatMap((route) => workOf(route).map(({ id }) => [id, route.day])),
  );
  return (visit) => {
    const day = days.get(visit.id) ?? days.get(streetIdOf(visit.id));
    const whole = wholeOf(visit.splitFrom);
    return day ?? (whole.length > 0 ? days.get(visitToWhole(visit, whole).id) : undefined);
  };
}

/** Each type needs as many lorries as it has routes on its busiest day. */
export function lorriesNeeded({ routes, cycleDays }: Plan): number {
  return sumBy(groupBy(routes, typeOfRoute).values(), (own) => {
    const days = cycleDays
      ? routesOfEachDay(own, cycleDays)
      : groupBy(own, ({ day }) => day).values();
    return Math.max(...[...days].map(({ length }) => length));
  });
}

function typeOfRoute({ vehicleId }: PlanRoute): string {
  return typeIdOf(vehicleId ?? '');
}

/** Null if the earlier plan has no day to give to any route. */
function keptDays(
  routes: PlanRoute[],
  centres: Point[],
  before: Plan,
  dayCount: number,
): number[] | null {
  const [ofVehicle, dayOf] = [daysOfVehicles(before), dayFinder(before)];
  const inCycle = (day?: number): number | undefined => (day && day <= dayCount ? day : undefined);
  const commonest = (route: PlanRoute): number | undefined =>
    [...groupBy(workOf(route), (visit) => inCycle(dayOf(visit)))]
      .filter(([day]) => day !== undefined)
      .sort((a, b) => b[1].length - a[1].length)
      .at(0)?.[0];
  const days = routes.map(
    (route) => inCycle(ofVehicle.get(route.vehicleId ?? '')) ?? commonest(route),
  );
  const dated = days.flatMap((day, at) =>
    day ? [{ day, type: typeOfRoute(routes[at]), centre: centres[at] }] : [],
  );
  if (dated.length === 0) return null;
  return days.map((kept, at) => {
    if (kept) return kept;
    // A route of only new work goes where a lorry is spare, and of such days to the nearest.
    const type = typeOfRoute(routes[at]);
    const outOn = (day: number): number =>
      dated.filter((own) => own.day === day && own.type === type).length;
    const busiest = Math.max(...dated.map(({ day }) => outOn(day)));
    const spare = dated.filter(({ day }) => outOn(day) < busiest);
    const { day } = leastBy(spare.length > 0 ? spare : dated, ({ centre }) =>
      squaredGap(centre, centres[at]),
    );
    dated.push({ day, type, centre: centres[at] });
    return day;
  });
}

/** Says so if fitting in took further routes, or more lorries a day. */
export function growthWarnings({ words }: Job, before: Plan, after: Plan): string[] {
  const known = new Set(before.routes.map(({ vehicle }) => vehicle));
  const added = after.routes.map(({ vehicle }) => vehicle).filter((name) => !known.has(name));
  if (added.length === 0) return [];
  const [was, is] = [before, after].map(lorriesNeeded);
  const hasDays = after.routes.some(({ day, frequency }) => day && !frequency);
  const lorries =
    hasDays && is > was ? ` That takes ${is} lorries a day, where it took ${was}.` : '';
  const routes = counted(added.length, `further ${words.route}`, `further ${words.routes}`);
  return [`The new streets needed ${routes}: ${added.join(', ')}.${lorries}`];
}
