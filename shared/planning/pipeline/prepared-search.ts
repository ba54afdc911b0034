import { distinct } from '../../base/collections';
import { solverAimsOf, statesCostOfAim } from '../../model/aims';
import type { Locks } from '../../model/day-schema';
import type { Plan } from '../../model/plan';
import { costOfPlan } from '../../model/plan-figures';
import type { MethodChoice } from '../../solver/methods/methods';
import type { MethodName } from '../../solver/model/method-names';
import { isCheaper } from '../../solver/model/problem';
import type { Aim, Problem, Solution } from '../../solver/model/problem';
import { polish } from '../../solver/search/polish';
import { deadlineAdvice } from '../advice/deadline-advice';
import { yardsticksFor } from '../advice/yardsticks';
import { growthWarnings, withDays } from '../days/collection-days';
import { NO_PLACE, withReasons } from '../editing/reasons';
import { assignVehicles } from '../problem/assign-vehicles';
import { buildProblem } from '../problem/build-problem';
import { newEstates } from '../problem/estates';
import { lockedWork } from '../problem/locked-work';
import type { LockedWork } from '../problem/locked-work';
import { daysByVehicle, surchargesForMoving } from '../problem/moving-costs';
import { openWork } from '../problem/open-work';
import type { OpenWork } from '../problem/open-work';
import { AS_SOLVED, reorderingFor } from '../problem/reordering';
import type { Reordering } from '../problem/reordering';
import { withRunOnReserve } from '../problem/run-on-reserve';
import { SolvedVisits } from '../problem/solved-visits';
import { startRoutes } from '../problem/start-routes';
import { pieceFinder, workabilityCosts } from '../problem/workability';
import { DraftRouter } from '../routes/draft-router';
import { afterFixedVisits } from '../routes/fixed-visits';
import { KeptRoutes } from '../routes/kept-routes';
import { refuse } from '../tasks/refusals';
import { checkSize } from '../tasks/size-limits';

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
    this.locked = lockedWork(context, this.before.draft, this.before.locks);
    this.open = openWork(router, this.before.draft, this.locked, request.start === 'fit-in');
    this.solved = new SolvedVisits(this.open);
    this.problem = withRunOnReserve(
      this.withStartAndAims(buildProblem(context, this.open, onProgress)),
      context.job.streets?.runOnM?.(context.project) ?? 0,
    );
    this.method =
      this.problem.start || this.problem.aims ? 'auto' : context.project.settings.method;
    checkSize(this.problem, { method: this.method, without: request.without });
  }

  /** The locks that go with the new plan, if streets have been cut otherwise since the last. */
  get changedLocks(): Locks | null {
    const { locks } = this.before;
    return locks === this.router.context.project.locks ? null : locks;
  }

  /** Hears of each better solution. The cheapest gives a bound on what the aim costs, should the search be stopped. */
  note(found: Solution): void {
    if (isCheaper(found, this.cheapest)) this.cheapest = found;
  }

  /** A solution as it stands, to be looked at while the search goes on. */
  sketch(solution: Solution): Plan {
    return this.planOf(solution, AS_SOLVED);
  }

  /** The plan that the search ends with. */
  finish(solution: Solution, solverWarnings: string[] = []): Plan {
    const { context } = this.router;
    const { job, project } = context;
    const { previous, start } = this.request;
    const routed = withReasons(this.router, this.finished(solution, solverWarnings));
    const plan = {
      ...routed,
      warnings: [
        ...routed.warnings,
        ...deadlineAdvice(context, routed, this.problem, this.open.tasks),
      ],
      ...(job.search.hasYardsticks && {
        yardsticks: yardsticksFor(context, this.problem, solution, this.open.tasks, (other) =>
          this.finished(other, [], true),
        ),
      }),
      cheapest: this.cheapestBeside(solution),
    };
    const keepsDays = start === 'fit-in' || project.locks.routes.length > 0;
    const dated = withDays(
      plan,
      job.cycleDays(project),
      keepsDays ? previous : null,
      pieceFinder(context, this.open.tasks),
    );
    const growth = start === 'fit-in' && previous ? growthWarnings(job, previous, dated) : [];
    return { ...dated, warnings: [...dated.warnings, ...growth] };
  }

  private withStartAndAims(problem: Problem): Problem {
    const { context } = this.router;
    const { open, request } = this;
    const { draft } = this.before;
    // The rest of a day that is under way must not end worse than the routes that it replaces.
    const resumes = request.start !== 'afresh' || context.project.progress !== null;
    const start = startRoutes(
      problem,
      open,
      this.locked,
      resumes ? draft : new Map(),
      context.progress,
    );
    const kept = request.start === 'fit-in' ? request.previous : null;
    const estates = kept ? newEstates(context, open.tasks, draft) : [];
    const aims = distinct([
      ...(request.aims ?? []),
      ...(kept ? [] : solverAimsOf(context.job, context.project.settings.aim)),
    ]);
    return {
      ...problem,
      ...workabilityCosts(context, open.tasks, kept && estates),
      ...(start.length > 0 && { start }),
      ...(aims.length > 0 && { aims }),
      ...(statesCostOfAim(context.project.settings.aim, kept !== null) && { findsCheapest: true }),
      ...(kept && {
        surcharge: surchargesForMoving(context, open, draft, daysByVehicle(kept), estates),
      }),
      sharesAmongAll: context.job.search.sharesAmongAll,
    };
  }

  private finished(solution: Solution, warnings: string[] = [], isBare?: true): Plan {
    const isPolished = !this.router.context.job.streets && this.method === 'auto';
    const reordering = reorderingFor(this.router, this.open.tasks, isBare);
    return this.planOf(
      isPolished ? polish(this.problem, solution) : solution,
      reordering,
      warnings,
    );
  }

  private planOf(solution: Solution, reordered: Reordering, warnings: string[] = []): Plan {
    const { router, before, solved, locked } = this;
    const { context } = router;
    const { tasks, groups, refused } = this.open;
    const assigned = assignVehicles(solution.routes, groups, before.draft, solved);
    const routes = assigned.flatMap(([vehicle, { modes }]) => {
      const toCome = solved.of(modes, context.roads.profileOfType[vehicle.typeIndex]);
      const visits = afterFixedVisits(context, vehicle, toCome);
      // Streets that are locked in place stay where they are.
      const isFree = !locked.openings.has(vehicle.id);
      if (visits.length === 0) return [];
      return router.audited(vehicle.id, isFree ? reordered(vehicle, visits) : visits);
    });
    const closed = [...locked.closed].map(([vehicleId, visits]) =>
      before.audited(vehicleId, visits),
    );
    const leftOut = solution.unserved.flatMap((task) => refuse(tasks[task], NO_PLACE));
    return router.plan([...routes, ...closed], [...refused, ...leftOut], warnings);
  }

  private cheapestBeside(solution: Solution): Plan['cheapest'] {
    const cheapest = solution.cheapest ?? this.cheapest;
    if (!this.problem.findsCheapest || cheapest?.unserved.length !== solution.unserved.length)
      return null;
    const other = this.finished(cheapest, [], true);
    const { settings, locks } = this.router.context.project;
    return {
      aim: settings.aim,
      cost: costOfPlan(other) ?? 0,
      distanceM: other.distanceM,
      isSearched: solution.cheapest !== undefined,
      ...(locks.routes.length + locks.pins.length > 0 && { hasLocks: true }),
    };
  }
}
