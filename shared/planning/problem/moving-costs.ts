import { leastBy, sumBy } from '../../base/collections';
import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Plan } from '../../model/plan';
import { ownersOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { PlanningContext } from '../tasks/planning-context';
import type { Task } from '../tasks/task';
import type { VehicleGroup } from './vehicle-groups';

/** In metres of driving: for moving a street, and for each of its households. */
const TO_ANOTHER_ROUTE = { street: 1500, household: 100 };
const TO_ANOTHER_DAY = { street: 6000, household: 1500 };

/**
 * What it costs to give each task to each group, where every vehicle is a group of its own. A route
 * that is new takes the day of the street that lies nearest to the new work.
 */
export function surchargesForMoving(
  context: PlanningContext,
  tasks: Task[],
  groups: VehicleGroup[],
  before: Draft,
  days: Map<string, number>,
): Int32Array {
  const { passes } = context;
  const ownerOf = ownersOf(before);
  const owners = tasks.map(({ ids }) => ownerOf.get(ids[0]));
  const placeOf = (task: number): LonLat => tasks[task].modes.flat()[0].at;
  const newcomer = owners.indexOf(undefined);
  const gaps = owners.map((owner, task) =>
    owner === undefined || newcomer < 0 ? Infinity : distanceM(placeOf(task), placeOf(newcomer)),
  );
  const nearest = tasks.length > 0 ? leastBy([...tasks.keys()], (task) => gaps[task]) : 0;
  const dayOf = (vehicleId: string): number | undefined =>
    days.get(vehicleId) ?? days.get(owners[nearest] ?? '');

  const surcharges = new Int32Array(tasks.length * groups.length);
  owners.forEach((owner, task) => {
    if (owner === undefined) return;
    const households = sumBy(tasks[task].ids, (id) => passes.get(id)?.properties ?? 1);
    groups.forEach(({ vehicles: [{ id }] }, group) => {
      const price = dayOf(id) === dayOf(owner) ? TO_ANOTHER_ROUTE : TO_ANOTHER_DAY;
      if (id !== owner)
        surcharges[task * groups.length + group] = price.street + households * price.household;
    });
  });
  return surcharges;
}

/** As `daysOfVehicles`, but routes that have no day, as a gritter's has not, all share the first. */
export function daysByVehicle({ routes }: Plan): Map<string, number> {
  return new Map(routes.map(({ vehicleId, day = 1 }) => [vehicleId ?? '', day]));
}
