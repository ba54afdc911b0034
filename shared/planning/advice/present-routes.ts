import { groupBy, sumBy } from '../../base/collections';
import { availableVehicles, countOf, vehicleIdOf } from '../../model/fleet';
import { weightOf } from '../../model/loads';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';
import { withDays } from '../days/collection-days';
import type { PlanEditor } from '../editing/plan-editor';
import { rerouted } from '../editing/reroute';
import type { DraftVisit } from '../routes/draft';
import type { PlanningContext } from '../tasks/planning-context';

const ITERATIONS_PER_PASS = 150;
/** For all the routes together. */
const MOST_ITERATIONS = 300_000;

interface PresentRoute {
  name: string;
  ids: string[];
  weightKg: number;
  day?: number;
  /** Whether the file gives the order of its visits. */
  isOrdered?: boolean;
}

/**
 * The routes that the file gives, costed as any plan is. Each goes to the vehicle of its name, or
 * else the heaviest to the largest. Null if the file gives none. Where it says what a route has but
 * not in which order, as a layer never does, the route is given the benefit of a good one.
 */
export function presentPlan(editor: PlanEditor): Plan | null {
  const { job, project } = editor.context;
  const routes = job.streets ? streetRoutes(editor.context) : orderRoutes(project);
  const free = availableVehicles(project).sort(
    (a, b) => weightOf(b.type.capacity) - weightOf(a.type.capacity),
  );
  if (routes.length === 0 || free.length === 0) return null;
  const [{ type: largest }] = free;
  const take = (at: number): string | undefined =>
    at < 0 ? undefined : free.splice(at, 1).at(0)?.id;
  const named = routes.map((route) => ({
    ...route,
    vehicleId: take(free.findIndex(({ name }) => name.toLowerCase() === route.name.toLowerCase())),
  }));
  let beyondFleet = countOf(project, largest);
  const days = new Map<string | null, number | undefined>();
  const draft = named
    .sort((a, b) => b.weightKg - a.weightKg)
    .map(({ ids, vehicleId: own, day, isOrdered }): [string, DraftVisit[]] => {
      const vehicleId = own ?? take(0) ?? vehicleIdOf(largest.id, ++beyondFleet);
      const visits = ids.map((id) => ({ id, side: null }));
      days.set(vehicleId, day);
      if (isOrdered) return [vehicleId, visits];
      const vehicle = editor.context.vehicle(vehicleId);
      const reachable = visits.filter((visit) => editor.router.modesOf(vehicle, visit).length > 0);
      const iterations = Math.min(
        ITERATIONS_PER_PASS * ids.length,
        Math.ceil(MOST_ITERATIONS / routes.length),
      );
      return [vehicleId, rerouted(editor.router, vehicle, [], reachable, iterations)];
    });
  const plan = editor.planOf(
    editor.router.drivable(new Map(draft.filter(([, visits]) => visits.length > 0))),
  );
  const dated = plan.routes.map((route) => {
    const day = days.get(route.vehicleId);
    return day === undefined ? route : { ...route, day };
  });
  const given = { ...plan, routes: dated };
  return withDays(given, job.cycleDays(project), given);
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
