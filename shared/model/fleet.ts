import { groupBy, largest, sumBy } from '../base/collections';
import { oncePerRecord } from '../base/memo';
import type { Day } from './day-schema';
import type { Depot, ProjectVehicle, ProjectVehicleType } from './fleet-schema';
import type { Job } from './job';
import { limitOf } from './loads';
import type { Load } from './loads';
import type { Project } from './project';

export type DayFleet = Pick<Day, 'vehicleTypes' | 'vehicles'>;

/** A vehicle, with what follows from its place in the day's fleet. */
export interface FleetVehicle {
  id: string;
  name: string;
  /** What it is called unless it has a name of its own: its type's name and its number. */
  usualName: string;
  type: ProjectVehicleType;
  typeIndex: number;
  /** Among all the vehicles, from 0. */
  index: number;
  /** False if it is off the road today, has broken down, or has been removed. */
  isAvailable: boolean;
}

export function vehicleIdOf(typeId: string, number: number): string {
  return `${typeId}/${number}`;
}

export function typeIdOf(vehicleId: string): string {
  return vehicleId.slice(0, vehicleId.lastIndexOf('/'));
}

function numberOf(vehicleId: string): number {
  return Number(vehicleId.slice(vehicleId.lastIndexOf('/') + 1));
}

const byType = oncePerRecord((vehicles: ProjectVehicle[]) =>
  groupBy(vehicles, ({ id }) => typeIdOf(id)),
);

function vehiclesOfType({ vehicles }: DayFleet, typeId: string): ProjectVehicle[] {
  return byType(vehicles).get(typeId) ?? [];
}

/** How many vehicles a type has, on the road or not. */
export function countOf(fleet: DayFleet, { id }: ProjectVehicleType): number {
  return vehiclesOfType(fleet, id).length;
}

/** A type with no vehicles plays no part in a plan. */
export function typesInUse(fleet: DayFleet): ProjectVehicleType[] {
  return fleet.vehicleTypes.filter((type) => countOf(fleet, type) > 0);
}

/** Null if its type no longer exists. */
export function vehicleWithId(day: Day, id: string): FleetVehicle | null {
  const typeIndex = day.vehicleTypes.findIndex((type) => type.id === typeIdOf(id));
  if (typeIndex < 0) return null;
  const type = day.vehicleTypes[typeIndex];
  const before = day.vehicleTypes.slice(0, typeIndex);
  const lastNumber = (own: ProjectVehicleType): number =>
    largest(vehiclesOfType(day, own.id).map((vehicle) => numberOf(vehicle.id)));
  // Types that share a name are numbered as one.
  const earlier = sumBy(before, (other) => (other.name === type.name ? lastNumber(other) : 0));
  const usualName = `${type.name} ${earlier + numberOf(id)}`;
  const stored = vehiclesOfType(day, type.id).find((vehicle) => vehicle.id === id);
  return {
    id,
    name: stored?.name ?? usualName,
    usualName,
    type,
    typeIndex,
    index: sumBy(before, lastNumber) + numberOf(id) - 1,
    isAvailable: stored !== undefined && !day.offRoad.includes(id) && !hasBrokenDown(day, id),
  };
}

export function hasBrokenDown({ progress }: Day, vehicleId: string): boolean {
  return progress?.breakdowns.some((breakdown) => breakdown.vehicleId === vehicleId) ?? false;
}

/** All of them, on the road or not, type by type. */
export function vehiclesOf(day: Day): FleetVehicle[] {
  return day.vehicleTypes.flatMap((type) =>
    vehiclesOfType(day, type.id).flatMap(({ id }) => vehicleWithId(day, id) ?? []),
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

/** A vehicle that breaks down does not come home. */
export function endOfRoute({ id, type }: FleetVehicle, project: Project): Depot | null {
  return hasBrokenDown(project, id) ? null : endOf(type, project);
}

/** How long a vehicle that usually makes one trip takes to load goods after a breakdown. */
const FETCHING_S = 10 * 60;

export function reloadSecondsOf(job: Job, { reloadS }: ProjectVehicleType): number {
  return reloadS ?? (job.usesTips ? 0 : FETCHING_S);
}

/** Where it may reload, refill or tip. After a breakdown, any vehicle may come back for goods. */
export function reloadDepotsOf(
  job: Job,
  { depots, tips, progress }: Project,
  type: ProjectVehicleType,
): Depot[] {
  if (job.usesTips) return tips.length > 0 ? tips : depots;
  const mayReload = type.reloadS !== null || Boolean(progress?.breakdowns.length);
  return mayReload ? depots.filter(({ hasGoods }) => hasGoods) : [];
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

/** The last of the type's vehicles go, or new ones take the lowest free numbers. */
export function withCount(
  fleet: DayFleet,
  typeId: string,
  count: number,
): Pick<DayFleet, 'vehicles'> {
  const own = vehiclesOfType(fleet, typeId).slice(0, count);
  const taken = new Set(own.map(({ id }) => id));
  for (let number = 1; own.length < count; number++) {
    const id = vehicleIdOf(typeId, number);
    if (!taken.has(id)) own.push({ id, driverId: null });
  }
  own.sort((a, b) => numberOf(a.id) - numberOf(b.id));
  return {
    vehicles: fleet.vehicleTypes.flatMap(({ id }) =>
      id === typeId ? own : vehiclesOfType(fleet, id),
    ),
  };
}

/** Gives vehicles these names, by id. Any other that had one of them goes back to its usual name. */
export function withNames(day: Day, names: Map<string, string>): Pick<Day, 'vehicles'> {
  const given = new Set(names.values());
  return {
    vehicles: day.vehicles.map(({ name: was, ...vehicle }) => {
      const name = names.get(vehicle.id) ?? (was && !given.has(was) ? was : '');
      const isOwn = name !== '' && name !== vehicleWithId(day, vehicle.id)?.usualName;
      return isOwn ? { ...vehicle, name } : vehicle;
    }),
  };
}

export function withNewType(fleet: DayFleet, type: ProjectVehicleType, count: number): DayFleet {
  const vehicleTypes = [...fleet.vehicleTypes, type];
  return { vehicleTypes, ...withCount({ ...fleet, vehicleTypes }, type.id, count) };
}

export function withoutType(fleet: DayFleet, typeId: string): DayFleet {
  return {
    vehicleTypes: fleet.vehicleTypes.filter(({ id }) => id !== typeId),
    ...withCount(fleet, typeId, 0),
  };
}

/** The least that any type carries, in each measure. */
export function smallestCapacity(project: Project): Load {
  return project.measures.map((_, measure) =>
    Math.min(...typesInUse(project).map(({ capacity }) => limitOf(capacity, measure))),
  );
}
