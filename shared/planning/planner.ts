import { lonLatOf } from '../geo';
import type { Plan } from '../project/plan';
import type { Project } from '../project/project';
import { missingForPlan } from '../project/work';
import type { RoadMap } from '../roads/road-map';
import { MAX_SNAP_M, Snapper } from '../roads/snapper';
import type { Problem, Solution } from '../solver/problem';
import { formatLength } from '../units';
import { UserError } from '../user-error';
import { DRIVING } from './assumptions';
import { audit } from './audit/audit';
import { buildProblem } from './build-problem';
import { treatOnFirstPass } from './first-pass';
import type { Itinerary, Step } from './itinerary';
import { orderTasks } from './order-tasks';
import { checkWayCount } from './problem-size';
import { refuse, whyImpossible, whyLeftOut } from './refusals';
import { streetTasks } from './street-tasks';
import type { Ends, Way, Work } from './task';
import { roadTravel, STRAIGHT_LINES } from './travel';
import type { Travel } from './travel';

const NOT_READY = {
  map: 'Gritting needs a map.',
  depot: 'The project has no depot.',
  vehicles: 'The project has no vehicles.',
  work: 'The project has no orders or streets to plan.',
};

/** The road from a project to a problem, and from that problem's solutions back to plans. */
export class Planner {
  /** As the problem numbers them. */
  readonly ways: Way[];
  private readonly depot: Ends;
  private readonly travel: Travel;
  private readonly work: Work;

  constructor(
    private readonly project: Project,
    private readonly map: RoadMap | null,
  ) {
    const lacking = missingForPlan(project);
    if (lacking) throw new UserError(NOT_READY[lacking]);
    const { depot, work } = map ? onRoads(project, map) : withoutRoads(project);
    checkWayCount(work.tasks.flatMap((task) => task.ways).length);
    this.depot = depot;
    this.travel = map ? roadTravel(map, DRIVING[project.job]) : STRAIGHT_LINES;
    work.tasks = work.tasks.filter((task) => {
      const cause = whyImpossible(task, project, depot, this.travel);
      if (cause) work.refused.push(...refuse(task, cause));
      return cause === null;
    });
    this.work = work;
    this.ways = work.tasks.flatMap((task) => task.ways);
  }

  problem(onProgress: (fraction: number) => void = () => undefined): Problem {
    return buildProblem(this.project, this.work.tasks, this.depot, this.travel, onProgress);
  }

  itinerary(solution: Solution): Itinerary {
    const { project, map, depot, travel } = this;
    const { tasks, refused, warnings } = this.work;
    const routes = solution.routes.map(({ vehicleType, ways }) => {
      const steps: Step[] = [];
      let at = depot;
      for (const way of ways.map((index) => this.ways[index])) {
        steps.push(...travel.stepsBetween(at, way), ...way.steps);
        at = way;
      }
      steps.push(...travel.stepsBetween(at, depot));
      const vehicleTypeId = project.vehicleTypes[vehicleType].id;
      return { vehicleTypeId, steps: map ? treatOnFirstPass(map, steps) : steps };
    });
    const cause = whyLeftOut(tasks, project);
    const leftOut = solution.unserved.flatMap((task) => refuse(tasks[task], cause));
    return { routes, unserved: [...refused, ...leftOut], warnings };
  }

  plan(solution: Solution, solverWarnings: string[] = []): Plan {
    const plan = audit(this.project, this.map, this.itinerary(solution));
    return { ...plan, warnings: [...plan.warnings, ...solverWarnings] };
  }
}

function withoutRoads(project: Project): { depot: Ends; work: Work } {
  const work = orderTasks(project, null);
  work.warnings.push('There is no map, so distances and times are estimates from straight lines.');
  return { depot: { enter: [], leave: [], at: lonLatOf(project.depots[0]) }, work };
}

function onRoads(project: Project, map: RoadMap): { depot: Ends; work: Work } {
  const snapper = new Snapper(map);
  const at = lonLatOf(project.depots[0]);
  const gate = snapper.snapStop(at, null);
  if (!gate) {
    const reach = formatLength(MAX_SNAP_M, project.settings.units);
    throw new UserError(
      `The depot at ${at[1]}, ${at[0]} is more than ${reach} from the map’s road network. Move it, or use a map that covers it.`,
    );
  }
  const work =
    project.job === 'gritting'
      ? streetTasks(project, map, gate.network)
      : orderTasks(project, (place) => snapper.snapStop(place, gate.network));
  return { depot: { enter: gate.positions, leave: gate.positions, at }, work };
}
