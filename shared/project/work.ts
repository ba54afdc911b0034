import { DAY_S } from '../units';
import type { Order, Project, ProjectVehicleType, Settings } from './project';

// What a project's figures mean, for the planner and the audit alike.

/** In seconds from midnight at the start of the plan's day. */
export interface Period {
  startS: number;
  endS: number;
}

export function shiftOf({ shiftStartS, shiftEndS }: ProjectVehicleType): Period {
  return { startS: shiftStartS, endS: shiftEndS > shiftStartS ? shiftEndS : shiftEndS + DAY_S };
}

/** From the first shift's start to the last one's end. */
export function workingHours({ vehicleTypes }: Project): Period {
  const shifts = vehicleTypes.filter(({ count }) => count > 0).map(shiftOf);
  return {
    startS: Math.min(...shifts.map((shift) => shift.startS)),
    endS: Math.max(...shifts.map((shift) => shift.endS)),
  };
}

/** When service may start. For a night shift, a window in the small hours means the next day's. */
export function windowOf({ fromS, toS }: Order, project: Project): Period {
  const { startS: firstStartS, endS: lastEndS } = workingHours(project);
  const startS = fromS ?? 0;
  const endS = toS === null ? Infinity : toS < startS ? toS + DAY_S : toS;
  const isTomorrow = (toS === null ? startS : endS) < firstStartS && startS + DAY_S < lastEndS;
  return isTomorrow
    ? { startS: fromS === null ? 0 : startS + DAY_S, endS: endS + DAY_S }
    : { startS, endS };
}

export function serviceSecondsOf(order: Order, settings: Settings): number {
  return order.serviceS ?? settings.serviceS;
}

export function saltKg(lengthM: number, { spreadWidthM, spreadRateGm2 }: Settings): number {
  return (lengthM * spreadWidthM * spreadRateGm2) / 1000;
}

export function addressOf({ address, postcode }: Order): string {
  return [address, postcode].filter(Boolean).join(', ');
}

/** What must be done before the project can be planned, or null if nothing. */
export function missingForPlan(project: Project): 'map' | 'depot' | 'vehicles' | 'work' | null {
  const isGritting = project.job === 'gritting';
  if (isGritting && !project.map) return 'map';
  if (project.depots.length === 0) return 'depot';
  if (!project.vehicleTypes.some(({ count }) => count > 0)) return 'vehicles';
  return (isGritting ? project.streets : project.orders).length === 0 ? 'work' : null;
}
