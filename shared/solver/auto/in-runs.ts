import type { Budget } from '../budget';
import { isBetter } from '../problem';
import type { Solution, SolvedRoute } from '../problem';
import { Annealing } from '../search/annealing';
import type { Climate } from '../search/climate';
import { planFrom } from '../search/fit-to-fleet';
import { SEARCH } from '../search/parameters';
import { solutionOf } from '../search/snapshot';
import type { BinarySolver } from '../heuristics/heuristic';
import type { WorkingPlan } from '../search/working-plan';
import { Part, tasksOfRoutes } from './part';
import { recombine } from './recombine';
import { RoutePool } from './route-pool';
import type { Search } from './search';
import { bestOf, meet } from './team';
import { temperatures } from './temperatures';

/**
 * Anneals the whole plan, several times over if it is small. The routes that the team met on the
 * way are then recombined, and the result is annealed once more from a low temperature.
 */
export function* improveInRuns(
  search: Search,
  start: Solution,
  climate: Climate,
): Generator<Solution, Solution> {
  const { budget, without, solveBinary, problem } = search;
  const runs = new Runs(search, start, climate);
  const perTask = budget.iterationsLeft() / problem.taskCount;
  const { hot, cold } = temperatures(perTask);
  const recombines =
    solveBinary &&
    !without.includes('recombination') &&
    perTask >= SEARCH.leastRecombinedIterationsPerTask;
  const annealing = budget.share(recombines ? SEARCH.annealingShare : 1);
  const count = Math.max(Math.floor(perTask / SEARCH.runIterationsPerTask), 1);
  for (let left = count; left > 0; left--) {
    yield* runs.anneal(
      annealing.share(1 / left),
      left === count ? hot : hot * SEARCH.reheat,
      cold,
      recombines,
    );
  }
  if (!recombines) return runs.best;
  yield* runs.recombine(solveBinary, budget.share(SEARCH.partitionShare));

  yield* runs.anneal(budget.share(1), SEARCH.polishTemperature, cold, false);
  return runs.best;
}

class Runs {
  /** Numbers the tasks in the order of the first plan, which keeps neighbours together in memory. */
  private readonly part: Part;
  private readonly pool: RoutePool;
  /** Shaping costs are counted from the first plan's, so that it compares with earlier stages' plans. */
  private readonly firstAimCost: number;

  constructor(
    private readonly search: Search,
    public best: Solution,
    private readonly climate: Climate,
  ) {
    const { problem } = search;
    this.part = new Part(problem, [
      ...tasksOfRoutes(problem, best.routes).flat(),
      ...best.unserved,
    ]);
    this.pool = new RoutePool(problem.taskCount, problem.vehicleTypes.length);
    this.firstAimCost =
      planFrom(this.part.problem, this.part.inward(best.routes), search.shaping).before.aimCost ??
      0;
  }

  *anneal(
    budget: Budget,
    hot: number,
    cold: number,
    fillsPool: boolean | undefined,
  ): Generator<Solution> {
    if (budget.isSpent()) return;
    const { random, without } = this.search;
    const plan = this.planOf(this.part.inward(this.best.routes));
    const annealing = new Annealing(plan, random, this.climate, without);
    let batches = 0;
    const afterBatch = (temperature: number): void => {
      if (temperature < SEARCH.poolTemperature && ++batches % SEARCH.poolEvery === 0)
        this.pool.addFrom(plan);
    };
    for (const found of annealing.run(budget, hot, cold, fillsPool ? afterBatch : undefined))
      yield this.keep(found.read());
    if (fillsPool) this.pool.addFrom(this.planOf(annealing.best.read().routes));
    yield this.keep(annealing.best.read());
  }

  *recombine(solveBinary: BinarySolver, budget: Budget): Generator<Solution> {
    const { part, pool, search } = this;
    const report = { solution: this.best, progress: 0, pool: pool.all() };
    const { reports, place } = yield* meet(search.team, report, this.best);
    for (const other of reports.toSpliced(place, 1))
      other.pool?.forEach((route) => pool.add(route));
    this.best = bestOf(reports).solution;
    const known = new RoutePool(part.problem.taskCount, part.problem.vehicleTypes.length);
    known.addFrom(this.planOf(part.inward(this.best.routes)));
    const routes = recombine(
      part.problem,
      pool.all(),
      known.all(),
      solveBinary,
      budget.secondsLeft(),
    );
    if (routes) yield this.keep(solutionOf(this.planOf(routes)));
  }

  private planOf(routes: SolvedRoute[]): WorkingPlan {
    return planFrom(this.part.problem, routes, this.search.shaping).working;
  }

  private keep(found: Solution): Solution {
    const aimCost = (found.aimCost ?? 0) - this.firstAimCost;
    const solution = this.firstAimCost > 0 ? { ...found, aimCost } : found;
    if (isBetter(solution, this.best)) this.best = this.part.outward(solution);
    return this.best;
  }
}
