import type { Day, FleetChange } from './day-schema';
import { countOf, withCount, withNames } from './fleet';
import { isStale } from './input-hash';
import type { Plan } from './plan';
import type { Project } from './project';

/** The fleet as it is, so that a plan can later be taken up with the vehicles that it was made for. */
export function fleetAsItIs(day: Day): FleetChange {
  const counts = day.vehicleTypes.map((type) => ({ typeId: type.id, count: countOf(day, type) }));
  return { offRoad: day.offRoad, counts };
}

export function withFleet(
  day: Day,
  { offRoad, counts }: FleetChange,
): Pick<Day, 'offRoad' | 'vehicles'> {
  let { vehicles } = day;
  for (const { typeId, count } of counts)
    ({ vehicles } = withCount({ ...day, vehicles }, typeId, count));
  return { offRoad, vehicles };
}

/** The vehicles that go with a plan that is taken up: those that it was made for, under the names that it gives them. */
export function fleetFor(project: Project, plan: Plan): Pick<Day, 'offRoad' | 'vehicles'> {
  const kept = project.keptPlans.find(({ id }) => id === plan.id)?.fleet;
  const fleet = withFleet(project, kept ?? fleetAsItIs(project));
  const madeFor = { ...project, ...fleet };
  // Its names may be those of a type that has since been renamed.
  if (isStale(plan, madeFor)) return fleet;
  const names = plan.routes.flatMap(({ vehicleId, vehicle }) =>
    vehicleId === null ? [] : [[vehicleId, vehicle] as const],
  );
  return { ...fleet, ...withNames(madeFor, new Map(names)) };
}

/** Once a day is under way, only a plan that was made for it as it now stands is sure to keep what has happened. */
export function canTakeUp(project: Project, plan: Plan): boolean {
  return !project.progress || !isStale(plan, { ...project, ...fleetFor(project, plan) });
}
