import { distinct } from '../../base/collections';
import { formatLength } from '../../base/units';
import { UserError } from '../../base/user-error';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { countOf, endOf, reloadDepotsOf, startOf } from '../../model/fleet';
import type { Depot, ProjectVehicleType } from '../../model/fleet-schema';
import type { Job } from '../../model/job';
import type { Project } from '../../model/project';
import { vehicleOf } from '../../model/vehicles';
import type { RoadMap } from '../../roads/road-map';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import type { Snap } from '../../roads/routing/snapper';
import type { DrivingRules } from '../../roads/vehicle';
import { tariffOf } from './assumptions';
import type { RoadNetwork } from './road-network';
import { RoadProfile } from './road-profile';
import { straightLines } from './travel';
import type { Ends, Travel } from './travel';

/** A vehicle that must stop this much further from the door than another leaves the order to that one. */
const NEARLY_AS_CLOSE_M = 50;

/** How each of a project's vehicles travels. Types of one size and price share a profile. */
export class FleetRoads {
  /** Null without a map, and then there are no `profiles` either. */
  readonly map: RoadMap | null;
  readonly profiles: RoadProfile[];
  /** By profile: the roads, or straight lines. */
  readonly travels: Travel[];
  /** By vehicle type. A type with no vehicles is given the first. */
  readonly profileOfType: number[];

  constructor(
    private readonly job: Job,
    private readonly project: Project,
    roadNetwork: RoadNetwork | null,
  ) {
    this.map = roadNetwork?.map ?? null;
    const estimates = new Map<string, Travel>();
    const own = project.vehicleTypes.map((type) => {
      if (countOf(project, type) === 0) return null;
      if (roadNetwork) return this.profileFor(type, roadNetwork);
      const tariff = tariffOf(job, type);
      const key = JSON.stringify(tariff);
      if (!estimates.has(key)) estimates.set(key, straightLines(tariff));
      return estimates.get(key) ?? null;
    });
    this.travels = distinct(own.filter((travel) => travel !== null));
    this.profiles = this.travels.filter((travel) => travel instanceof RoadProfile);
    this.profileOfType = own.map((travel) => (travel ? this.travels.indexOf(travel) : 0));
    for (const [index, type] of project.vehicleTypes.entries()) {
      const depots = [endOf(type, project) ?? [], reloadDepotsOf(job, project, type)].flat();
      if (countOf(project, type) > 0) for (const depot of depots) this.depotEnds(index, depot);
    }
  }

  travelOf(typeIndex: number): Travel {
    return this.travels[this.profileOfType[typeIndex]];
  }

  depotEnds(typeIndex: number, depot: Depot): Ends {
    const ends = this.travelOf(typeIndex).endsAt(lonLatOf(depot));
    if (!ends) throw this.offNetworkError(depot, this.project.vehicleTypes[typeIndex]);
    return ends;
  }

  /** By profile: where it serves the place from, or null if it does not. */
  snapStop(place: LonLat, address: string): (Snap | null)[] {
    const snaps = this.profiles.map((profile) =>
      profile.snap(place, address, this.project.settings.kerbside),
    );
    const closestM = Math.min(...snaps.map((snap) => snap?.gapM ?? Infinity));
    return snaps.map((snap) => (snap && snap.gapM <= closestM + NEARLY_AS_CLOSE_M ? snap : null));
  }

  private profileFor(type: ProjectVehicleType, roadNetwork: RoadNetwork): RoadProfile {
    const { job, project } = this;
    const { drivingSide, uTurns, speedFactor } = project.settings;
    const rules: DrivingRules = {
      drivingSide,
      uTurns,
      speedFactor,
      keepsToStreets: job.streets !== null,
      shortCloseM: job.streets?.walkedM?.(project) ?? 0,
    };
    const [vehicle, tariff] = [vehicleOf(job, project, type), tariffOf(job, type)];
    // An order is an invitation onto the customer's road. A street's work is not.
    const hasPermission = job.streets === null;
    const graph = roadNetwork.graphFor(vehicle, rules, hasPermission);
    const start = roadNetwork.snapper.snapSite(graph, null, lonLatOf(startOf(type, project)));
    if (!start) throw this.offNetworkError(startOf(type, project), type);
    const network = graph.networkOf(start.positions[0].edge);
    return roadNetwork.profiles.of(
      [vehicle, tariff, network, rules, hasPermission],
      () => new RoadProfile(graph, network, roadNetwork.snapper, tariff),
    );
  }

  private offNetworkError(depot: Depot, { name }: ProjectVehicleType): UserError {
    const { lat, lon } = depot;
    return new UserError(
      `The ${this.project.tips.includes(depot) ? 'tip' : 'depot'} at ${lat}, ${lon} is more than ${formatLength(MAX_SNAP_M, this.project.settings.units)} from the map’s road network, or from the part of it that ${name} may use. Move it, or use a map that covers it.`,
    );
  }
}
