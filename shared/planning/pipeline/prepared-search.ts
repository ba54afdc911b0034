import { distinct } from '../../base/collections';
import { solverAimsOf } from '../../model/aims';
import type { Plan } from '../../model/plan';
import { costOfPlan } from '../../model/plan-figures';
import type { MethodChoice } from '../../solver/methods/methods';
import type { MethodName } from '../../solver/model/method-names';
import type { Aim, Problem, Solution } from '../../solver/model/problem';
import { polish } from '../../solver/search/polish';
import { yardsticksFor } from '../advice/yardsticks';
import { withDays } from '../days/collection-days';
import { assignVehicles } from '../problem/assign-vehicles';
import { buildProblem } from '../problem/build-problem';
import { lockedWork } from '../problem/locked-work';
import type { LockedWork } from '../problem/locked-work';
import { daysByVehicle, surchargesForMoving } from '../problem/moving-costs';
import { openWork } from '../problem/open-work';
import type { OpenWork } from '../problem/open-work';
import { SolvedVisits } from '../problem/solved-visits';
import { startRoutes } from '../problem/start-routes';
import type { DraftVisit } from '../routes/draft';
import { DraftRouter } from '../routes/draft-router';
import { KeptRoutes } from '../routes/kept-routes';
import { checkSize } from '../tasks/size-limits';
import { fleetShortfall, refuse, whyLeftOut } from '../tasks/refusals';

export interface SearchRequest {
  /** The plan that the project's locks refer to. */
  previous: Plan | null;
  /**
   * `resume` starts from the previous routes, and so ends with nothing worse. `fit-in` does too, and
   * moves as little as it can to another vehicle or day.
   */
  start: 'afresh' | 'resume' | 'fit-in';
  /** Besides the project's own. */
  aims?: Aim[];
  without?: MethodChoice['without'];
}

/** A problem that is ready for the solver, and what turns its solutions into plans. */
export class PreparedSearch {
  readonly problem: Problem;
  /** The project's, unless the problem has locks or aims, which only `auto` knows. */
  readonly method: MethodName;
  readonly open: OpenWork;
  readonly solved: SolvedVisits;
  private readonly before: KeptRoutes;
  private readonly locked: LockedWork;
  private cheapest: Solution | null = null;

  constructor(
    private readonly router: DraftRouter,
    private readonly request: SearchRequest,
    onProgress?: (fraction: number) => void,
  ) {
    const { context } = router;
    this.before = new KeptRoutes(router, request.previous);
    this.locked = lockedWork(context, this.before.draft);
    this.open = openWork(context, this.before.draft, this.locked, request.start === 'fit-in');
    this.solved = new SolvedVisits(this.open);
    this.problem = this.withStartAndAims(buildProblem(context, this.open, onProgress));
    this.method =
      this.problem.start || this.problem.aims ? 'auto' : context.project.settings.method;
    checkSize(this.problem, { method: this.method, without: request.without });
  }

  /** Hears of each better solution. A search for another aim plans for least cost first, which shows what the aim costs. */
  note(found: Solution): void {
    const costOf = ({ cost, skipCost }: Solution): number => cost + skipCost;
    if (!this.cheapest || costOf(found) < costOf(this.cheapest)) this.cheapest = found;
  }

  /** A solution as it stands, to be looked at while the search goes on. */
  sketch(solution: Solution): Plan {
    return this.planOf(solution, (_, visits) => visits);
  }

  /** The plan that the search ends with. */
  finish(solution: Solution, solverWarnings: string[] = []): Plan {
    const { context } = this.router;
    const { job, project } = context;
    const { previous, start } = this.request;
    const plan = {
      ...this.finished(solution, solverWarnings),
      ...(job.search.hasYardsticks && {
        yardsticks: yardsticksFor(context, this.problem, solution, this.open.tasks, (other) =>
          this.finished(other),
        ),
      }),
      cheapest: this.cheapestBeside(solution),
    };
    const keepsDays = start === 'fit-in' || project.locks.routes.length > 0;
    return withDays(plan, job.cycleDays(project), keepsDays ? previous : null);
  }

  private withStartAndAims(problem: Problem): Problem {
    const { context } = this.router;
    const { open, request } = this;
    const { draft } = this.before;
    const start = startRoutes(
      problem,
      open,
      this.locked,
      request.start === 'afresh' ? new Map() : draft,
    );
    const kept = request.start === 'fit-in' ? request.previous : null;
    const aims = distinct([
      ...(request.aims ?? []),
      ...(kept ? [] : solverAimsOf(context.job, context.project.settings.aim)),
    ]);
    return {
      ...problem,
      ...(start.length > 0 && { start }),
      ...(aims.length > 0 && { aims }),
      ...(kept && {
        surcharge: surchargesForMoving(
          context,
          open.tasks,
          open.groups,
          draft,
          daysByVehicle(kept),
        ),
      }),
      sharesAmongAll: context.job.search.sharesAmongAll,
    };
  }

  private finished(solution: Solution, warnings: string[] = []): Plan {
    const { router } = this;
    const isPolished = !router.context.job.streets && this.method === 'auto';
    // Streets that are locked in place stay where they are.
    const tidy = (vehicleId: string, visits: DraftVisit[]): DraftVisit[] =>
      this.locked.openings.has(vehicleId)
        ? visits
        : router.withStreetsOnFirstPass(vehicleId, visits);
    return this.planOf(isPolished ? polish(this.problem, solution) : solution, tidy, warnings);
  }

  private planOf(
    solution: Solution,
    tidy: (vehicleId: string, visits: DraftVisit[]) => DraftVisit[],
    warnings: string[] = [],
  ): Plan {
    const { router, before, solved } = this;
    const { job, project, roads, work, screening } = router.context;
    const { tasks, groups, refused } = this.open;
    const routes = [
      ...assignVehicles(solution.routes, groups, before.draft, solved).map(
        ([vehicle, { modes }]) => {
          const visits = solved.of(modes, roads.profileOfType[vehicle.typeIndex]);
          return router.audited(vehicle.id, tidy(vehicle.id, visits));
        },
      ),
      ...[...this.locked.closed].map(([vehicleId, visits]) => before.audited(vehicleId, visits)),
    ];
    const possible = work.tasks.filter((task) => !screening.whyImpossible(task));
    const shortfall = fleetShortfall(job, project, possible);
    const leftOut = solution.unserved.flatMap((task) =>
      refuse(tasks[task], whyLeftOut(tasks[task], shortfall, project)),
    );
    return router.plan(routes, [...refused, ...leftOut], warnings);
  }

  private cheapestBeside(solution: Solution): Plan['cheapest'] {
    const { cheapest, problem } = this;
    const { job, project } = this.router.context;
    const { aim } = project.settings;
    const isComparable =
      !problem.surcharge && cheapest?.unserved.length === solution.unserved.length;
    if (aim === 'cost' || !job.search.statesCostOfAim || !isComparable) return null;
    const other = this.finished(cheapest);
    return { aim, cost: costOfPlan(other) ?? 0, distanceM: other.distanceM };
  }
}
