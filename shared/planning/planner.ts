import { lonLatOf } from '../geo';
import { fingerprint } from '../project/plan';
import type { Plan } from '../project/plan';
import type { Project } from '../project/project';
import { missingForPlan } from '../project/work';
import { applyRoadEdits } from '../roads/edits/apply-edits';
import type { RoadMap } from '../roads/road-map';
import type { Problem, Solution } from '../solver/problem';
import { counted } from '../units';
import { UserError } from '../user-error';
import { TARIFFS } from './assumptions';
import { audit } from './audit/audit';
import { buildProblem } from './build-problem';
import { treatOnFirstPass } from './first-pass';
import { FleetRoads } from './fleet-roads';
import type { Itinerary, Step } from './itinerary';
import { placeStreets } from './map-streets';
import { orderTasks } from './order-tasks';
import { checkWayCount } from './problem-size';
import { depotTrips, refuse, whyImpossible, whyLeftOut } from './refusals';
import { streetTasks } from './street-tasks';
import { anyLayer, waysAcrossLayers } from './task';
import type { Way, Work } from './task';
import { RoadTravel, straightLines } from './travel';
import type { FleetTravel } from './travel';

const NOT_READY = {
  map: 'Gritting needs a map.',
  depot: 'The project has no depot.',
  vehicles: 'The project has no vehicles.',
  work: 'The project has no orders or streets to plan.',
};

/** The road from a project to a problem, and from that problem's solutions back to plans. */
export class Planner {
  /** With the planner's edits. */
  readonly map: RoadMap | null;
  /** As the problem numbers them, each by layer. */
  readonly ways: (Way | undefined)[][];
  private readonly inputs: string;
  /** With its streets as the map has them. */
  private readonly project: Project;
  readonly roads: FleetRoads | null;
  private readonly travel: FleetTravel;
  private readonly work: Work;

  constructor(project: Project, original: RoadMap | null) {
    const lacking = missingForPlan(project);
    if (lacking) throw new UserError(NOT_READY[lacking]);
    const edited = original && applyRoadEdits(original, project.roadEdits);
    const map = (this.map = edited?.map ?? null);
    const roads = (this.roads = map && new FleetRoads(project, map));
    const placed = map && project.job === 'gritting' ? placeStreets(project.streets, map) : null;
    this.inputs = fingerprint(project);
    this.project = placed ? { ...project, streets: placed.map(({ street }) => street) } : project;

    const work = roads && placed ? streetTasks(project, placed, roads) : orderTasks(project, roads);
    if (!edited)
      work.warnings.push(
        'There is no map, so distances and times are estimates from straight lines.',
      );
    else if (edited.unmatched.length > 0)
      work.warnings.push(
        `${counted(edited.unmatched.length, 'road edit does', 'road edits do')} not match this map, and had no effect.`,
      );
    checkWayCount(work.tasks.flatMap(waysAcrossLayers).length);
    this.travel = travelOf(project, roads);
    const trips = depotTrips(work.tasks, this.travel);
    work.tasks = work.tasks.filter((task) => {
      const cause = whyImpossible(task, project, this.travel.layerOfType, trips);
      if (cause) work.refused.push(...refuse(task, cause));
      return cause === null;
    });
    this.work = work;
    this.ways = work.tasks.flatMap(waysAcrossLayers);
  }

  problem(onProgress: (fraction: number) => void = () => undefined): Problem {
    return buildProblem(this.project, this.work.tasks, this.travel, onProgress);
  }

  itinerary(solution: Solution): Itinerary {
    const { project, map } = this;
    const { tasks, refused, warnings } = this.work;
    const routes = solution.routes.map(({ vehicleType, ways }) => {
      const layer = this.travel.layerOfType[vehicleType];
      const travel = this.travel.travels[layer];
      const steps: Step[] = [];
      let at = travel.depot;
      for (const way of ways.map(
        (index) => this.ways[index][layer] ?? anyLayer(this.ways[index]),
      )) {
        steps.push(...travel.stepsBetween(at, way), ...way.steps);
        at = way;
      }
      steps.push(...travel.stepsBetween(at, travel.depot));
      const vehicleTypeId = project.vehicleTypes[vehicleType].id;
      return { vehicleTypeId, steps: map ? treatOnFirstPass(map, steps) : steps };
    });
    const cause = whyLeftOut(tasks, project);
    const leftOut = solution.unserved.flatMap((task) => refuse(tasks[task], cause));
    return { routes, unserved: [...refused, ...leftOut], warnings };
  }

  plan(solution: Solution, solverWarnings: string[] = []): Plan {
    const plan = audit(this.project, this.roads, this.itinerary(solution));
    return { ...plan, inputs: this.inputs, warnings: [...plan.warnings, ...solverWarnings] };
  }
}

function travelOf({ job, depots, vehicleTypes }: Project, roads: FleetRoads | null): FleetTravel {
  if (!roads)
    return {
      travels: [straightLines({ enter: [], leave: [], at: lonLatOf(depots[0]) })],
      layerOfType: vehicleTypes.map(() => 0),
    };
  const { layers, snapper, layerOfType } = roads;
  return {
    travels: layers.map((layer) => new RoadTravel(layer, snapper, TARIFFS[job])),
    layerOfType,
  };
}
