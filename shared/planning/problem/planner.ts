import { availableVehicles } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Plan } from '../../model/plan';
import { costOfPlan } from '../../model/plan-figures';
import type { Project } from '../../model/project';
import type { RoadMap } from '../../roads/road-map';
import type { Problem, Solution } from '../../solver/model/problem';
import { polish } from '../../solver/search/polish';
import { roadEditsOf } from '../../streets/passes';
import { yardsticksFor } from '../advice/yardsticks';
import type { Itinerary, Step } from '../audit/itinerary';
import { aimsOf } from '../network/assumptions';
import type { FleetRoads } from '../network/fleet-roads';
import { RoadNetwork } from '../network/road-network';
import { buildProblem } from './build-problem';
import type { Draft } from './draft';
import { DraftRouter } from './draft-router';
import { lockedWork } from './locked-work';
import type { LockedWork } from './locked-work';
import { surchargesForMoving } from './moving-costs';
import { openWork } from './open-work';
import type { OpenWork } from './open-work';
import { PlanningContext } from './planning-context';
import { fleetShortfall, refuse, whyLeftOut } from './refusals';
import { startRoutes } from './start-routes';
import { anyProfile, modesAcrossProfiles } from './task';
import type { Mode } from './task';
import { handOut } from './vehicle-groups';

/** The road from a project to a problem, and from that problem's solutions back to plans. */
export class Planner {
  readonly site: PlanningContext;
  /** With the planner's edits. */
  readonly map: RoadMap | null;
  readonly roads: FleetRoads;
  /** As the problem numbers them, each by layer. */
  readonly modes: (Mode | undefined)[][];
  readonly open: OpenWork;
  private readonly router: DraftRouter;
  private readonly before: Draft;
  private readonly held: LockedWork;

  /** `previous` has the routes that the project's locks refer to. With `fitsIn`, every round keeps its own vehicle. */
  constructor(
    project: Project,
    original: RoadMap | null,
    previous: Draft = new Map(),
    fitsIn = false,
  ) {
    this.site = new PlanningContext(
      project,
      original && new RoadNetwork(original, roadEditsOf(project)),
    );
    this.roads = this.site.roads;
    this.map = this.roads.map;
    this.router = new DraftRouter(this.site);
    this.before = this.router.drivable(previous);
    const available = new Set(availableVehicles(project).map(({ id }) => id));
    this.held = lockedWork(this.router, this.before, available);
    this.open = openWork(this.site, this.before, this.held, fitsIn);
    this.modes = this.open.tasks.flatMap(modesAcrossProfiles);
  }

  /** With `resumes` the search starts from the previous routes, and so ends with nothing worse. `keptDays` has each round's day, where streets are to stay as they are. */
  problem(
    onProgress: (fraction: number) => void = () => undefined,
    resumes = false,
    keptDays?: Map<string, number>,
  ): Problem {
    const { site, open, before } = this;
    const { project } = site;
    const problem = buildProblem(project, this.roads, open, onProgress);
    const start = startRoutes(problem, open, this.held, resumes ? before : new Map());
    return {
      ...problem,
      ...(start.length > 0 && { start }),
      ...(keptDays
        ? { surcharge: surchargesForMoving(site, open.tasks, open.groups, before, keptDays) }
        : project.settings.aim !== 'cost' && { aims: aimsOf(project) }),
      sharesAmongAll: project.job === 'deliveries',
    };
  }

  itinerary(solution: Solution): Itinerary {
    const { site } = this;
    const { tasks, groups, refused } = this.open;
    const stepsOf = (mode: number): Step[] => this.modes.at(mode)?.find(Boolean)?.steps ?? [];
    const routes = handOut(solution.routes, groups, this.before, stepsOf).map(
      ([vehicle, route]) => {
        const modes = route.modes.map((mode) => this.modeFor(vehicle, mode));
        return site.join(vehicle, modes);
      },
    );
    for (const [vehicleId, stops] of this.held.closed) {
      const vehicle = site.vehicle(vehicleId);
      routes.push(site.join(vehicle, this.router.chosenModes(vehicle, stops)));
    }
    const shortfall = fleetShortfall(
      site.work.tasks.filter((task) => !site.screening.whyImpossible(task)),
      site.project,
    );
    const leftOut = solution.unserved.flatMap((task) =>
      refuse(tasks[task], whyLeftOut(tasks[task], shortfall, site.project)),
    );
    return { routes, unserved: [...refused, ...leftOut], warnings: site.work.warnings };
  }

  plan(solution: Solution, solverWarnings: string[] = []): Plan {
    const { routes, unserved } = this.itinerary(solution);
    return this.site.plan(
      routes.map((route) => this.site.auditor.route(route)),
      unserved,
      solverWarnings,
    );
  }

  /** The plan that a search ends with. `cheapest` is the cheapest solution that it came by. */
  finalPlan(
    problem: Problem,
    solution: Solution,
    cheapest: Solution | null,
    solverWarnings: string[],
  ): Plan {
    const { job, settings } = this.site.project;
    const finished = (found: Solution): Solution =>
      job === 'deliveries' && settings.method === 'auto' ? polish(problem, found) : found;
    const plan = {
      ...this.plan(finished(solution), solverWarnings),
      ...(job === 'gritting' && {
        yardsticks: yardsticksFor(this.site, problem, solution, this.open.tasks, (other) =>
          this.plan(other),
        ),
      }),
    };
    // Rounds are never planned for cost alone on the way, so there is nothing to set beside them.
    if (
      settings.aim === 'cost' ||
      job === 'refuse' ||
      problem.surcharge ||
      cheapest?.unserved.length !== solution.unserved.length
    )
      return plan;
    const other = this.plan(finished(cheapest));
    return {
      ...plan,
      cheapest: { aim: settings.aim, cost: costOfPlan(other) ?? 0, distanceM: other.distanceM },
    };
  }

  /** Past the tasks' ways come those of the sites. */
  private modeFor(vehicle: FleetVehicle, mode: number): Mode {
    const byProfile = this.modes.at(mode);
    if (byProfile)
      return byProfile[this.roads.profileOfType[vehicle.typeIndex]] ?? anyProfile(byProfile);
    return this.site.reloadMode(vehicle, this.open.sites[mode - this.modes.length].depot?.id ?? '');
  }
}
