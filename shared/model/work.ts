import { DAY_S } from '../base/units';
import { typesInUse } from './fleet';
import type { DayFleet } from './fleet';
import type { ProjectVehicleType } from './fleet-schema';
import type { Job } from './job';
import type { Order } from './order-schema';
import type { Project } from './project';
import type { Settings } from './settings-schema';
import { openPeriodsOf, periodOf } from './windows';
import type { Period } from './windows';

// What a project's figures mean, for the planner and the audit alike.

export interface DueBreak extends Period {
  durationS: number;
}

export function shiftOf({ shiftStartS, shiftEndS }: ProjectVehicleType): Period {
  return { startS: shiftStartS, endS: shiftEndS > shiftStartS ? shiftEndS : shiftEndS + DAY_S };
}

/** From the first shift's start to the last one's end. */
export function workingHours(project: DayFleet): Period {
  const shifts = typesInUse(project).map(shiftOf);
  return {
    startS: Math.min(...shifts.map((shift) => shift.startS)),
    endS: Math.max(...shifts.map((shift) => shift.endS)),
  };
}

/** When each break may start, earliest first. On a night shift, times in the small hours mean the next day's. */
export function breaksOf(type: ProjectVehicleType): DueBreak[] {
  return type.breaks
    .map((own) => ({ ...periodOf(own, shiftOf(type)), durationS: own.durationS }))
    .sort((a, b) => a.startS - b.startS);
}

/** When an order's service may start, given the fleet's working hours. */
export function servicePeriodsOf({ windows, handedOverS }: Order, hours: Period): Period[] {
  return openPeriodsOf(windows, hours).map(({ startS, endS }) => ({
    startS: Math.max(startS, handedOverS ?? 0),
    endS,
  }));
}

/** The soonest that the trip which carries an order may leave. */
export function readyTimeOf({ readyS, isCollection }: Order, hours: Period): number {
  return readyS === null || isCollection ? 0 : periodOf({ fromS: readyS, toS: null }, hours).startS;
}

/** `earlier` are the orders served just before at the same door, which have paid for stopping. */
export function serviceSecondsOf(order: Order, earlier: Order[], settings: Settings): number {
  const usualS = earlier.some(({ serviceS }) => serviceS === null) ? 0 : settings.serviceS;
  return (earlier.length === 0 ? settings.parkingS : 0) + (order.serviceS ?? usualS);
}

export function isSameDoor({ location: a }: Order, { location: b }: Order): boolean {
  return a?.lat === b?.lat && a?.lon === b?.lon;
}

export function addressOf({ address, postcode }: Pick<Order, 'address' | 'postcode'>): string {
  return [address, postcode].filter(Boolean).join(', ');
}

/** What must be done before the project can be planned, or null if nothing. */
export function missingForPlan(
  job: Job,
  project: Project,
): 'map' | 'depot' | 'vehicles' | 'work' | null {
  if (job.streets && !project.map) return 'map';
  if (project.depots.length === 0) return 'depot';
  if (project.vehicles.length === 0) return 'vehicles';
  return project.orders.length + project.streets.length === 0 ? 'work' : null;
}
