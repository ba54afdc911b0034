import { leastBy } from '../../base/collections';
import type { FleetChange } from '../../model/day-schema';
import { vehicleWithId } from '../../model/fleet';
import { MAX_VEHICLES } from '../../model/fleet-schema';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';

const STEPS = [-1, 0, 1, 2, 4];
/** One step is about this share of the fleet. */
const STEP_SHARE = 0.08;

/** The vehicles that the plan uses, with some more or fewer of the commonest type. Null if it has too few. */
export function resizedFleet(
  project: Project,
  { routes }: Plan,
  added: number,
): FleetChange | null {
  const used = routes.map(({ vehicleId }) => vehicleWithId(project, vehicleId ?? '')?.type.id);
  const counts = project.vehicleTypes.map(({ id }) => ({
    typeId: id,
    count: used.filter((typeId) => typeId === id).length,
  }));
  const commonest = leastBy(counts, ({ count }) => -count);
  commonest.count += added;
  const isPossible = commonest.count >= 0 && commonest.count <= MAX_VEHICLES;
  return isPossible && counts.some(({ count }) => count > 0) ? { offRoad: [], counts } : null;
}

/** Fleets from a little smaller than the plan's to a good deal larger. */
export function fleetsAround(project: Project, plan: Plan): FleetChange[] {
  const step = Math.max(Math.round(STEP_SHARE * plan.routes.length), 1);
  return STEPS.flatMap((steps) => resizedFleet(project, plan, steps * step) ?? []);
}
