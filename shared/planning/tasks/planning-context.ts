import { byId } from '../../base/collections';
import { counted } from '../../base/units';
import { UserError } from '../../base/user-error';
import { lonLatOf } from '../../geometry/geo';
import { bookedOrders } from '../../model/customers';
import { vehicleWithId } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Job, Workability } from '../../model/job';
import type { Order } from '../../model/order-schema';
import { progressOf } from '../../model/progress';
import type { DayProgress } from '../../model/progress';
import type { Project } from '../../model/project';
import type { Period } from '../../model/windows';
import { missingForPlan, workingHours } from '../../model/work';
import { segmentOf } from '../../roads/road-map';
import { MAX_MODES, MAX_MODES_WITHOUT_MATRICES } from '../../solver/model/problem';
import { passesOf } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { FleetRoads } from '../network/fleet-roads';
import type { RoadNetwork } from '../network/road-network';
import { LaneJoiner } from './lane-joiner';
import { orderTasks } from './order-tasks';
import { joinAtDoors } from './orders-at-doors';
import { Screening } from './refusals';
import { checkModeCount } from './size-limits';
import { StreetJoiner } from './street-joiner';
import { streetTasks } from './street-tasks';
import { modesAcrossProfiles } from './task';
import type { Task, Work } from './task';

const NOT_READY = {
  map: 'Streets need a map.',
  depot: 'The project has no depot.',
  vehicles: 'The project has no vehicles.',
  work: 'The project has no orders or streets to plan.',
};

/** A day's work laid on its roads: what solving it and changing its routes by hand both start from. */
export class PlanningContext {
  readonly roads: FleetRoads;
  /** The fleet's working hours. */
  readonly hours: Period;
  readonly progress: DayProgress;
  /** With what the customer book adds. */
  readonly orders: Map<string, Order>;
  readonly passes: Map<string, Pass>;
  /** A task for each pass, and for each order that has a place on the roads. */
  readonly work: Work;
  /** By the id of its order or pass. */
  readonly taskOf: Map<string, Task>;
  private screened: Screening | null = null;

  constructor(
    readonly job: Job,
    readonly project: Project,
    readonly network: RoadNetwork | null,
  ) {
    const lacking = missingForPlan(job, project);
    if (lacking) throw new UserError(NOT_READY[lacking]);
    const { map, profiles } = (this.roads = new FleetRoads(job, project, network));
    this.progress = progressOf(project);
    this.hours = workingHours(project);
    this.orders = byId(bookedOrders(job, project));
    const work = (this.work = orderTasks(job, project, this.roads));
    this.passes = new Map();
    if (map && job.streets) {
      const { passes, refused } = passesOf(job.streets, project, { map, profiles });
      const streets = streetTasks(passes, job.streets.workingKmh(project), this.hours, {
        map,
        profiles,
      });
      this.passes = byId(passes);
      work.tasks = [...streets.tasks, ...work.tasks];
      work.refused = [...refused, ...streets.refused, ...work.refused];
    }
    work.warnings.push(...this.setupWarnings());
    checkModeCount(
      work.tasks.flatMap(modesAcrossProfiles).length,
      job.streets ? MAX_MODES_WITHOUT_MATRICES : MAX_MODES,
    );
    this.taskOf = new Map(work.tasks.map((task) => [task.ids[0], task]));
  }

  get screening(): Screening {
    return (this.screened ??= new Screening(this.project, this.roads, this.work.tasks));
  }

  /** Null where only cost counts. */
  get workability(): Workability | null {
    const { job, project } = this;
    return job.streets && project.settings.aim !== 'cost' ? job.streets.workability(project) : null;
  }

  /** Orders at one door, and passes that follow one another, as single tasks, unless their `apart` values differ. */
  joined(tasks: Task[], apart: (id: string) => unknown): Task[] {
    const { job, project, orders, passes, roads } = this;
    const { map, profiles } = roads;
    if (!map || !job.streets) return joinAtDoors(tasks, orders, project, this.screening, apart);
    const links = tasks.flatMap((task) => {
      const pass = passes.get(task.ids[0]);
      return pass ? { task, pass } : [];
    });
    const laps = this.workability?.lapsRoundabouts ?? false;
    if (job.streets.keepsToLanes)
      return new LaneJoiner(project, { map, profiles }, apart).take(links, laps);
    const yards = [...project.depots, ...project.tips]
      .flatMap((depot) =>
        profiles.flatMap((profile) => profile.endsAt(lonLatOf(depot))?.enter ?? []),
      )
      .map(({ edge }) => segmentOf(edge));
    const joiner = new StreetJoiner(links, project, { map, profiles }, apart);
    return [
      ...(laps ? joiner.takeRoundabouts() : []),
      ...joiner.takeStreets(new Set(yards)),
      ...tasks.filter(({ ids }) => !passes.has(ids[0])),
    ];
  }

  /** The orders among these ids, and every pass of the streets among them. */
  workOf(ids: string[]): string[] {
    const { passes } = this;
    if (passes.size === 0) return ids;
    const wanted = new Set(ids);
    return [...this.taskOf.keys()].filter(
      (id) => wanted.has(id) || wanted.has(passes.get(id)?.street.id ?? id),
    );
  }

  vehicle(id: string): FleetVehicle {
    const vehicle = vehicleWithId(this.project, id);
    if (!vehicle) throw new UserError('That vehicle is no longer in the fleet.');
    return vehicle;
  }

  private setupWarnings(): string[] {
    const { job, project, network } = this;
    const unmatched = network?.unmatched.length ?? 0;
    return [
      job.usesTips &&
        project.tips.length === 0 &&
        'There is no tip, so the lorries empty at the depot.',
      !network && 'There is no map, so distances and times are estimates from straight lines.',
      unmatched > 0 &&
        `${counted(unmatched, 'road edit does', 'road edits do')} not match this map, and had no effect.`,
    ].filter((warning) => warning !== false);
  }
}
