import { largest, sumBy } from '../../base/collections';
import type { Depot, Order, Project, ProjectVehicleType } from '../../model/project';
import {
  hoursOf,
  isSameDoor,
  readyTimeOf,
  serviceSecondsOf,
  windowOf,
  workingHours,
} from '../../model/work';
import type { Pass } from '../../streets/passes';
import { timetable } from './timetable';
import type { TimedVisit, Timetable } from './timetable';

/** Where a route does something: an order, a pass of a street, or with neither a renewal. */
export interface Halt {
  order: Order | null;
  street?: { pass: Pass; workS: number };
  /** Where a renewal is. */
  site?: Depot;
  /** From the halt before. */
  driveS: number;
}

export function isRenewal({ order, street }: Halt): boolean {
  return !order && !street;
}

/** The work of each trip, between renewals. */
function tripsOf(halts: Halt[]): Halt[][] {
  const trips: Halt[][] = [[]];
  for (const halt of halts) {
    if (isRenewal(halt)) trips.push([]);
    else trips[trips.length - 1].push(halt);
  }
  return trips;
}

export function timeHalts(
  project: Project,
  type: ProjectVehicleType,
  halts: Halt[],
  homeS: number,
): Timetable {
  const ready = tripsOf(halts).map((trip) =>
    largest(trip.map(({ order }) => (order ? readyTimeOf(order, project) : 0))),
  );
  let trip = 0;
  const hours = workingHours(project);
  let atDoor: Order[] = [];
  const calls = halts.map(({ order, street, site, driveS }, at): TimedVisit => {
    if (!order) atDoor = [];
    if (street) {
      const { pass, workS } = street;
      return {
        driveS,
        window: { startS: 0, endS: pass.dueS - workS },
        durationS: workS,
        avoid: pass.avoid,
      };
    }
    if (!order) {
      const window = site ? hoursOf(site, project) : { startS: 0, endS: Infinity };
      return { driveS, window, durationS: type.reloadS ?? 0, holdUntilS: ready[++trip] };
    }
    const durationS = serviceSecondsOf(order, atDoor, project.settings);
    const next = halts.at(at + 1)?.order;
    const sharesDoor = Boolean(next && isSameDoor(next, order));
    atDoor = sharesDoor ? [...atDoor, order] : [];
    return { driveS, window: windowOf(order, project, hours), durationS, sharesDoor };
  });
  // A vehicle cannot have set out for an order before it was handed over.
  const handedOverS = halts.at(0)?.order?.handedOverS ?? 0;
  return timetable(type, Math.max(ready[0], handedOverS), calls, homeS);
}

/** What is on board on setting out, and then after each halt. */
export function loadsAlong(
  halts: Halt[],
  measure: 'weightKg' | 'volumeM3',
  collectsStreets = false,
): number[] {
  const changeAt = ({ order, street }: Halt): number => {
    const amount = order?.[measure] ?? (measure === 'weightKg' ? street?.pass.weightKg : 0) ?? 0;
    return (order?.isCollection ?? collectsStreets) ? amount : -amount;
  };
  const loaded = tripsOf(halts).map((trip) => sumBy(trip, (halt) => Math.max(-changeAt(halt), 0)));
  const loads = [loaded[0]];
  let trip = 0;
  for (const halt of halts)
    loads.push(
      isRenewal(halt) ? loaded[++trip] : Math.max(loads[loads.length - 1] + changeAt(halt), 0),
    );
  return loads;
}
