import { counted } from '../../base/units';
import { UserError } from '../../base/user-error';
import { endOf, startOf, vehicleWithId } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Plan, Refusal } from '../../model/plan';
import type { Project } from '../../model/project';
import { missingForPlan } from '../../model/work';
import { MAX_MODES, MAX_MODES_WITHOUT_MATRICES } from '../../solver/model/problem';
import { Auditor } from '../audit/audit';
import type { AuditedRoute } from '../audit/audit-route';
import type { ItineraryRoute, Step } from '../audit/itinerary';
import { FleetRoads } from '../network/fleet-roads';
import type { RoadNetwork } from '../network/road-network';
import { treatOnFirstPass } from './first-pass';
import { orderTasks } from './order-tasks';
import { joinAtDoors } from './orders-at-doors';
import { checkModeCount } from './problem-size';
import { Screening } from './refusals';
import { joinIntoChains } from './street-chains';
import { streetTasks } from './street-tasks';
import { modesAcrossProfiles } from './task';
import type { Mode, Task, Work } from './task';

const NOT_READY = {
  map: 'Streets need a map.',
  depot: 'The project has no depot.',
  vehicles: 'The project has no vehicles.',
  work: 'The project has no orders or streets to plan.',
};

/** A project laid on its roads: what solving it and changing its routes by hand both start from. */
export class PlanningContext {
  readonly roads: FleetRoads;
  /** A task for each order that has a place on the roads, or for each pass of a street. */
  readonly work: Work;
  readonly auditor: Auditor;
  private screened: Screening | null = null;

  constructor(
    readonly project: Project,
    readonly roadNetwork: RoadNetwork | null,
  ) {
    const lacking = missingForPlan(project);
    if (lacking) throw new UserError(NOT_READY[lacking]);
    const roads = (this.roads = new FleetRoads(project, roadNetwork));
    this.auditor = new Auditor(project, roads);
    const work = (this.work = orderTasks(project, roads));
    if (roadNetwork && project.job !== 'deliveries') {
      const { passes, unplaced } = this.auditor.inputs;
      const streets = streetTasks(project, passes.values(), {
        map: roadNetwork.map,
        profiles: roads.profiles,
      });
      work.tasks = [...streets.tasks, ...work.tasks];
      work.refused = [...unplaced, ...streets.refused, ...work.refused];
    }
    if (project.job === 'refuse' && project.tips.length === 0)
      work.warnings.push('There is no tip, so the lorries empty at the depot.');
    if (!roadNetwork)
      work.warnings.push(
        'There is no map, so distances and times are estimates from straight lines.',
      );
    else if (roadNetwork.unmatched.length > 0)
      work.warnings.push(
        `${counted(roadNetwork.unmatched.length, 'road edit does', 'road edits do')} not match this map, and had no effect.`,
      );
    checkModeCount(
      work.tasks.flatMap(modesAcrossProfiles).length,
      project.job === 'deliveries' ? MAX_MODES : MAX_MODES_WITHOUT_MATRICES,
    );
  }

  get screening(): Screening {
    return (this.screened ??= new Screening(this.project, this.roads, this.work.tasks));
  }

  /** Orders at one door, and passes that follow one another, as single tasks, unless their `apart` values differ. */
  joined(tasks: Task[], apart: (id: string) => unknown): Task[] {
    const { project } = this;
    const { map, profiles } = this.roads;
    const { orders, passes } = this.auditor.inputs;
    return map && project.job !== 'deliveries'
      ? joinIntoChains(tasks, passes, project, { map, profiles }, apart)
      : joinAtDoors(tasks, orders, project, this.screening, apart);
  }

  /** The orders among these ids, and every pass of the streets among them. */
  workOf(ids: string[]): string[] {
    const { passes } = this.auditor.inputs;
    if (passes.size === 0) return ids;
    const wanted = new Set(ids);
    return this.work.tasks
      .map((task) => task.ids[0])
      .filter((id) => wanted.has(id) || wanted.has(passes.get(id)?.street.id ?? id));
  }

  vehicle(id: string): FleetVehicle {
    const vehicle = vehicleWithId(this.project, id);
    if (!vehicle) throw new UserError('That vehicle is no longer in the fleet.');
    return vehicle;
  }

  /** A reload, as a way that a route can take. */
  reloadMode({ type, typeIndex }: FleetVehicle, depotId: string): Mode {
    const depot =
      [...this.project.depots, ...this.project.tips].find(({ id }) => id === depotId) ??
      startOf(type, this.project);
    const steps: Step[] = [{ kind: 'renewal', depotId }];
    return { ...this.roads.depotEnds(typeIndex, depot), serviceS: type.reloadS ?? 0, steps };
  }

  /** Drives from the vehicle's start, through the ways, to its end. */
  join({ id, type, typeIndex }: FleetVehicle, modes: Mode[]): ItineraryRoute {
    const { project, roads } = this;
    const travel = roads.travelOf(typeIndex);
    const steps: Step[] = [];
    let at = roads.depotEnds(typeIndex, startOf(type, project));
    for (const mode of modes) {
      steps.push(...travel.leg(at, mode).steps, ...mode.steps);
      at = mode;
    }
    const end = endOf(type, project);
    if (end) steps.push(...travel.leg(at, roads.depotEnds(typeIndex, end)).steps);
    return {
      vehicleId: id,
      steps:
        roads.map && project.job !== 'deliveries'
          ? treatOnFirstPass(roads.map, this.auditor.inputs.passes, steps)
          : steps,
    };
  }

  /** The routes are put in the order of the fleet. */
  plan(routes: AuditedRoute[], unserved: Refusal[], warnings: string[] = []): Plan {
    const sorted = routes.toSorted((a, b) => (a.route.fleetIndex ?? 0) - (b.route.fleetIndex ?? 0));
    return this.auditor.plan(sorted, { unserved, warnings: [...this.work.warnings, ...warnings] });
  }
}
