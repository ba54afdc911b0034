import { sumBy } from '../base/collections';
import { DAY_S } from '../base/units';
import type { Depot, Project, ProjectVehicleType } from './project';
import { shiftOf } from './work';
import type { Period } from './work';

/** One vehicle of a type. */
export interface FleetVehicle {
  id: string;
  name: string;
  type: ProjectVehicleType;
  typeIndex: number;
  /** Among all the vehicles, from 0. */
  index: number;
  /** False if it is off the road today, or its number is above the type's count. */
  isAvailable: boolean;
}

export function vehicleIdOf(type: ProjectVehicleType, number: number): string {
  return `${type.id}/${number}`;
}

export function typeIdOf(vehicleId: string): string {
  return vehicleId.slice(0, vehicleId.lastIndexOf('/'));
}

/** Null if its type no longer exists. */
export function vehicleWithId({ vehicleTypes, offRoad }: Project, id: string): FleetVehicle | null {
  const typeId = typeIdOf(id);
  const typeIndex = vehicleTypes.findIndex((type) => type.id === typeId);
  if (typeIndex < 0) return null;
  const type = vehicleTypes[typeIndex];
  const number = Number(id.slice(typeId.length + 1));
  const before = vehicleTypes.slice(0, typeIndex);
  const index = sumBy(before, ({ count }) => count) + number - 1;
  // Types that share a name are numbered as one.
  const earlier = sumBy(before, (other) => (other.name === type.name ? other.count : 0));
  const isAvailable = number <= type.count && !offRoad.includes(id);
  return { id, name: `${type.name} ${earlier + number}`, type, typeIndex, index, isAvailable };
}

/** All of them, on the road or not. */
export function vehiclesOf(project: Project): FleetVehicle[] {
  return project.vehicleTypes.flatMap((type) =>
    Array.from({ length: type.count }, (_, at) => vehicleIdOf(type, at + 1)).flatMap(
      (id) => vehicleWithId(project, id) ?? [],
    ),
  );
}

export function availableVehicles(project: Project): FleetVehicle[] {
  return vehiclesOf(project).filter(({ isAvailable }) => isAvailable);
}

export function startOf(type: ProjectVehicleType, { depots }: Project): Depot {
  return depots.find(({ id }) => id === type.startDepotId) ?? depots[0];
}

/** Null if the route ends at its last stop. */
export function endOf(type: ProjectVehicleType, project: Project): Depot | null {
  if (type.endsAtLastStop) return null;
  return project.depots.find(({ id }) => id === type.endDepotId) ?? startOf(type, project);
}

/** Where it may reload, refill or tip. */
export function reloadDepotsOf(type: ProjectVehicleType, { job, depots, tips }: Project): Depot[] {
  if (job === 'refuse') return tips.length > 0 ? tips : depots;
  return type.reloadS === null ? [] : depots.filter(({ hasGoods }) => hasGoods);
}

/** When the break may start. On a night shift, times in the small hours mean the next day's. */
export function breakOf(type: ProjectVehicleType): (Period & { durationS: number }) | null {
  if (!type.break) return null;
  const { fromS, toS, durationS } = type.break;
  const endS = toS < fromS ? toS + DAY_S : toS;
  const laterS = endS < shiftOf(type).startS && fromS + DAY_S < shiftOf(type).endS ? DAY_S : 0;
  return { startS: fromS + laterS, endS: endS + laterS, durationS };
}

/** Those of the needed skills that a type does not have. Case does not matter. */
export function lackedSkills(type: ProjectVehicleType, needed: string[]): string[] {
  return needed.filter(
    (skill) => !type.skills.some((own) => own.toLowerCase() === skill.toLowerCase()),
  );
}

export function withType(
  { vehicleTypes }: Project,
  id: string,
  changes: Partial<ProjectVehicleType>,
): Pick<Project, 'vehicleTypes'> {
  return {
    vehicleTypes: vehicleTypes.map((type) => (type.id === id ? { ...type, ...changes } : type)),
  };
}
