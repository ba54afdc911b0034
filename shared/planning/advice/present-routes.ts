import { groupBy, sumBy } from '../../base/collections';
import { availableVehicles, countOf, vehicleIdOf, vehiclesOf, withNames } from '../../model/fleet';
import { weightOf } from '../../model/loads';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';
import { dayName, withDays } from '../days/collection-days';
import type { PlanEditor } from '../editing/plan-editor';
import { rerouted } from '../editing/reroute';
import type { DraftVisit } from '../routes/draft';
import type { PlanningContext } from '../tasks/planning-context';

const ITERATIONS_PER_PASS = 150;
/** For all the routes together. */
const MOST_ITERATIONS = 300_000;

/** Among the warnings of a present plan that is better than its file says. */
export const REORDERED_NOTE = 'Routes with no sequence in the file were first put in a good order.';

interface PresentRoute {
  name: string;
  ids: string[];
  weightKg: number;
  day?: number;
  /** Whether the file gives the order of its visits. */
  isOrdered?: boolean;
}

/**
 * The routes that the file gives, costed as any plan is and under their own names. Null if it gives
 * none, or the day is under way and they can no longer be driven. Where it says what a route has but
 * not in which order, as a layer never does, the route is given the benefit of a good one.
 */
export function presentPlan(unnamed: PlanEditor): Plan | null {
  const { job, project } = unnamed.context;
  if (project.progress) return null;
  const given = job.streets ? streetRoutes(unnamed.context) : orderRoutes(project);
  const routes = byVehicle(project, withDistinctNames(unnamed.context, given));
  if (routes.size === 0) return null;
  const taken = new Set(vehiclesOf(project).map(({ name }) => name.toLowerCase()));
  const names = [...routes]
    .filter(([, { name }]) => !taken.has(name.toLowerCase()))
    .map(([vehicleId, { name }]) => [vehicleId, name] as const);
  const editor = names.length > 0 ? unnamed.edited(withNames(project, new Map(names))) : unnamed;

  const draft = [...routes].map(([vehicleId, { ids, isOrdered }]): [string, DraftVisit[]] => {
    const visits = ids.map((id) => ({ id, side: null }));
    if (isOrdered) return [vehicleId, visits];
    const vehicle = editor.context.vehicle(vehicleId);
    const reachable = visits.filter((visit) => editor.router.modesOf(vehicle, visit).length > 0);
    const iterations = Math.min(
      ITERATIONS_PER_PASS * ids.length,
      Math.ceil(MOST_ITERATIONS / routes.size),
    );
    return [vehicleId, rerouted(editor.router, vehicle, [], reachable, iterations)];
  });
  const plan = editor.planOf(
    editor.router.drivable(new Map(draft.filter(([, visits]) => visits.length > 0))),
  );
  const dated = {
    ...plan,
    routes: plan.routes.map((route) => {
      const day = routes.get(route.vehicleId ?? '')?.day;
      return day === undefined ? route : { ...route, day };
    }),
    warnings: given.every(({ isOrdered }) => isOrdered)
      ? plan.warnings
      : [...plan.warnings, REORDERED_NOTE],
  };
  return withDays(dated, job.cycleDays(project), dated);
}

/** A bare number is no name for a vehicle, and a name that is used on several days takes its day too. */
function withDistinctNames(
  { job, project }: PlanningContext,
  routes: PresentRoute[],
): PresentRoute[] {
  const namesakes = groupBy(routes, ({ name }) => name);
  return routes.map((route) => {
    const { name, day } = route;
    const own = /^\d+$/.test(name) ? `${job.words.Route} ${name}` : name;
    const isShared = day !== undefined && namesakes.get(name)?.length !== 1;
    return {
      ...route,
      name: isShared ? `${own} ${dayName(day, job.cycleDays(project) ?? 0)}` : own,
    };
  });
}

/** Each route goes to the vehicle of its name, or else the heaviest to the largest. */
function byVehicle(project: Project, routes: PresentRoute[]): Map<string, PresentRoute> {
  const free = availableVehicles(project).sort(
    (a, b) => weightOf(b.type.capacity) - weightOf(a.type.capacity),
  );
  if (free.length === 0) return new Map();
  const [{ type: largest }] = free;
  const take = (at: number): string | undefined =>
    at < 0 ? undefined : free.splice(at, 1).at(0)?.id;
  const namesakes = new Map(
    routes.map((route) => [
      route,
      take(free.findIndex(({ name }) => name.toLowerCase() === route.name.toLowerCase())),
    ]),
  );
  let beyondFleet = countOf(project, largest);
  return new Map(
    routes
      .toSorted((a, b) => b.weightKg - a.weightKg)
      .map((route) => [
        namesakes.get(route) ?? take(0) ?? vehicleIdOf(largest.id, ++beyondFleet),
        route,
      ]),
  );
}

function orderRoutes({ orders }: Project): PresentRoute[] {
  const routes = groupBy(
    orders.filter(({ present }) => present),
    ({ present }) => present?.route ?? '',
  );
  return [...routes].map(([name, own]) => ({
    name,
    isOrdered: own.every(({ present }) => present?.sequence !== null),
    ids: own
      .sort((a, b) => (a.present?.sequence ?? 0) - (b.present?.sequence ?? 0))
      .map(({ id }) => id),
    weightKg: sumBy(own, (order) => weightOf(order.load)),
  }));
}

function streetRoutes(context: PlanningContext): PresentRoute[] {
  const hasDays = context.job.cycleDays(context.project) !== null;
  const passes = [...context.passes.values()].filter(({ street }) => street.presentRoute);
  // A council may give its rounds the same names on every day.
  const routes = groupBy(passes, ({ street }) =>
    JSON.stringify([street.presentRoute, hasDays && street.presentDay]),
  );
  return [...routes.values()].map((own) => ({
    name: own[0].street.presentRoute ?? '',
    ids: own.map(({ id }) => id),
    weightKg: sumBy(own, ({ weightKg }) => weightKg),
    ...(hasDays && { day: own[0].street.presentDay }),
  }));
}
