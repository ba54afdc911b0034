import { sumBy } from '../../base/collections';
import type { Plan } from '../../model/plan';
import { ownersOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { PlanningContext } from '../tasks/planning-context';
import type { Task } from '../tasks/task';
import type { Estate } from './estates';
import type { ProblemParts } from './vehicle-groups';

/** In metres of driving: for moving a street, and for each of its households. */
const TO_ANOTHER_ROUTE = { street: 1500, household: 100 };
const TO_ANOTHER_DAY = { street: 6000, household: 1500 };

/** An estate is not given another day merely to spare as many other households a change. */
const ESTATE_FACTOR = 2;

/**
 * What it costs to give each task to each group, where every vehicle is a group of its own. An
 * estate belongs on the day of its neighbours, and a route that is new takes the first estate's.
 */
export function surchargesForMoving(
  context: PlanningContext,
  { tasks, groups }: ProblemParts,
  before: Draft,
  days: Map<string, number>,
  estates: Estate[],
): Int32Array {
  const ownerOf = ownersOf(before);
  const neighbourOf = new Map(
    estates.flatMap(({ tasks: own, neighbourId }) => own.map((task) => [task, neighbourId])),
  );
  const dayOf = (vehicleId: string): number | undefined =>
    days.get(vehicleId) ?? days.get(estates.at(0)?.neighbourId ?? '');

  const surcharges = new Int32Array(tasks.length * groups.length);
  tasks.forEach((task, at) => {
    const [owner, neighbour] = [ownerOf.get(task.ids[0]), neighbourOf.get(task)];
    const toAnotherDay = priceOf(context, [task], TO_ANOTHER_DAY);
    const toAnotherRoute = priceOf(context, [task], TO_ANOTHER_ROUTE);
    const priceOn = (id: string): number => {
      if (neighbour !== undefined)
        return days.has(id) && dayOf(id) !== dayOf(neighbour) ? ESTATE_FACTOR * toAnotherDay : 0;
      if (owner === undefined || id === owner) return 0;
      return dayOf(id) === dayOf(owner) ? toAnotherRoute : toAnotherDay;
    };
    groups.forEach(
      ({ vehicles }, group) => (surcharges[at * groups.length + group] = priceOn(vehicles[0].id)),
    );
  });
  return surcharges;
}

/** What each further route that has part of an estate pays: as much as moving its like to another route. */
export function priceOfSplitting(context: PlanningContext, { tasks }: Estate): number {
  return Math.round(priceOf(context, tasks, TO_ANOTHER_ROUTE));
}

function priceOf({ passes }: PlanningContext, tasks: Task[], price: typeof TO_ANOTHER_DAY): number {
  const households = sumBy(
    tasks.flatMap(({ ids }) => ids),
    (id) => passes.get(id)?.properties ?? 1,
  );
  return tasks.length * price.street + households * price.household;
}

/** As `daysOfVehicles`, but routes that have no day, as a gritter's has not, all share the first. */
export function daysByVehicle({ routes }: Plan): Map<string, number> {
  return new Map(routes.map(({ vehicleId, day = 1 }) => [vehicleId ?? '', day]));
}
