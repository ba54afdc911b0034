import { DAY_S } from '../base/units';
import type { Depot, Job, Order, Project, ProjectVehicleType, Settings } from './project';

// What a project's figures mean, for the planner and the audit alike.

/** What going back for more, or to empty, is called in each job. */
export const RENEWAL_VERBS: Record<Job, string> = {
  deliveries: 'Reload',
  gritting: 'Refill',
  refuse: 'Tip',
};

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
export function windowOf(
  { fromS, toS, handedOverS }: Pick<Order, 'fromS' | 'toS'> & Partial<Order>,
  project: Project,
  { startS: firstStartS, endS: lastEndS } = workingHours(project),
): Period {
  const opensS = fromS ?? 0;
  let closesS = toS ?? Infinity;
  if (closesS < opensS) closesS += DAY_S;
  const isTomorrow = (toS === null ? opensS : closesS) < firstStartS && opensS + DAY_S < lastEndS;
  const laterS = isTomorrow ? DAY_S : 0;
  return {
    startS: Math.max(fromS === null ? 0 : opensS + laterS, handedOverS ?? 0),
    endS: closesS + laterS,
  };
}

/** When a vehicle may begin to tip or reload there. */
export function hoursOf({ hours }: Depot, project: Project): Period {
  return windowOf(hours ?? { fromS: null, toS: null }, project);
}

/** The soonest that the trip which carries an order may leave. */
export function readyTimeOf({ readyS, isCollection }: Order, project: Project): number {
  return readyS === null || isCollection
    ? 0
    : windowOf({ fromS: readyS, toS: null }, project).startS;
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
export function missingForPlan(project: Project): 'map' | 'depot' | 'vehicles' | 'work' | null {
  const { job, orders, streets } = project;
  if (job !== 'deliveries' && !project.map) return 'map';
  if (project.depots.length === 0) return 'depot';
  if (!project.vehicleTypes.some(({ count }) => count > 0)) return 'vehicles';
  return orders.length + streets.length === 0 ? 'work' : null;
}
