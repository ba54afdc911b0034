import { groupBy } from '../../base/collections';
import { endOf, reloadDepotsOf, reloadSecondsOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Depot } from '../../model/fleet-schema';
import type { PlanningContext } from '../tasks/planning-context';
import type { Task } from '../tasks/task';

/** A depot as a route uses it. A null depot is wherever an open route ends. */
export interface Site {
  depot: Depot | null;
  /** Null where it is a start or an end. */
  reloadS: number | null;
}

/** Vehicles that the solver may tell apart from others, but not from each other. Places are indexes of sites. */
export interface VehicleGroup {
  vehicles: FleetVehicle[];
  start: number;
  end: number;
  reloads: number[];
}

/** What a problem is built from, in the order in which it numbers them. */
export interface ProblemParts {
  tasks: Task[];
  groups: VehicleGroup[];
  sites: Site[];
}

/** One group for each type, and one for each vehicle that has work locked to it. */
export function groupsOf(
  { job, project }: PlanningContext,
  vehicles: FleetVehicle[],
  hasLocks: (vehicleId: string) => boolean,
): { groups: VehicleGroup[]; sites: Site[] } {
  const sites: Site[] = [];
  const siteAt = (depot: Depot | null, reloadS: number | null = null): number => {
    const known = sites.findIndex((site) => site.depot === depot && site.reloadS === reloadS);
    return known >= 0 ? known : sites.push({ depot, reloadS }) - 1;
  };
  const alike = groupBy(vehicles, ({ id, type }) => (hasLocks(id) ? id : type.id));
  const groups = [...alike.values()].map((own): VehicleGroup => {
    const [{ type }] = own;
    return {
      vehicles: own,
      start: siteAt(startOf(type, project)),
      end: siteAt(endOf(type, project)),
      reloads: reloadDepotsOf(job, project, type).map((depot) =>
        siteAt(depot, reloadSecondsOf(job, type)),
      ),
    };
  });
  return { groups, sites };
}
