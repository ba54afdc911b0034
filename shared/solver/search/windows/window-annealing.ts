import { sum } from '../../../base/collections';
import { Penalty } from '../../evaluation/penalty';
import { TimeWindowRule } from '../../evaluation/rules/time-window-rule';
import { solutionOf } from '../../evaluation/snapshot';
import type { WorkingPlan } from '../../evaluation/working-plan';
import type { Budget } from '../../model/budget';
import { demandOf } from '../../model/features';
import type { StageName } from '../../model/method-names';
import { nearestTasks } from '../../model/neighbours';
import { SEARCH, WINDOW_SEARCH } from '../../model/parameters';
import type { Timing } from '../../model/problem';
import type { Random } from '../../model/random';
import { InsertionOrder } from '../../moves/insertion-order';
import type { Calibration } from '../calibration';
import { temperatureAt } from '../cooling';
import type { Cooling } from '../cooling';
import { TimedInserter } from './timed-inserter';
import { TimedRoutes } from './timed-routes';
import { TimedRuin } from './timed-ruin';
import { TimedSnapshot } from './timed-snapshot';

/** One task's overload first costs this many mean legs. */
const FIRST_LEGS = 3;

/** Whether the plan serves every task with one type of vehicle, under no rule but windows and one load. */
export function hasOnlyWindows({ problem, rules, routes, hasOptionalTasks }: WorkingPlan): boolean {
  return (
    rules.length === 1 &&
    rules[0].constructor === TimeWindowRule &&
    problem.vehicleTypes.length === 1 &&
    !problem.vehicleTypes[0].profile &&
    !hasOptionalTasks &&
    routes.routedCount === problem.taskCount
  );
}

/** As `Annealing`, for a plan that `hasOnlyWindows`. Windows are never broken, which makes an iteration several times as quick. */
export class WindowAnnealing {
  readonly best: TimedSnapshot;
  readonly latest: TimedSnapshot;
  private readonly routes: TimedRoutes;
  private readonly ruin: TimedRuin;
  private readonly order: InsertionOrder;
  private readonly inserter: TimedInserter;
  private readonly loadPenalty = new Penalty(1);
  private readonly exchangeRate: number;
  private seed = 0;

  constructor(
    plan: WorkingPlan,
    timing: Timing,
    private readonly random: Random,
    private readonly calibration: Calibration,
    without: StageName[],
  ) {
    const { problem } = plan;
    const routes = (this.routes = new TimedRoutes(problem, timing, solutionOf(plan).routes));
    this.ruin = new TimedRuin(routes, nearestTasks(problem, WINDOW_SEARCH.ruinNeighbours), random);
    this.order = new InsertionOrder(problem, random, timing);
    this.inserter = new TimedInserter(
      routes,
      nearestTasks(problem, WINDOW_SEARCH.insertionNeighbours),
      this.loadPenalty,
      random,
    );
    this.exchangeRate = without.includes('exchange') ? 0 : WINDOW_SEARCH.exchangeRate;
    this.best = new TimedSnapshot(routes);
    this.latest = new TimedSnapshot(routes);
    const perLeg = (calibration.meanLegCost * problem.taskCount) / (sum(demandOf(problem)) + 1);
    const first = calibration.penaltyWeights.at(0) ?? FIRST_LEGS * perLeg;
    this.loadPenalty.reset(first, WINDOW_SEARCH.leastOverloadLegs * perLeg, plan.forbidExcess());
  }

  /** Yields the best after each slice of time. */
  *run(budget: Budget, cooling: Cooling): Generator<TimedSnapshot> {
    const { routes, loadPenalty, calibration, random } = this;
    const patience = routes.vehicle.fixedCost > 0 ? SEARCH.shortPatience : SEARCH.longPatience;
    for (let batch; (batch = budget.take(SEARCH.batchSize)) > 0;) {
      const temperature = calibration.meanLegCost * temperatureAt(cooling, budget.progress());
      for (let left = batch; left > 0; left--) {
        this.iterate(-temperature * Math.log(1 - random.fraction()));
        loadPenalty.observe(routes.overload);
      }
      if (routes.overload === 0) this.latest.take();
      loadPenalty.adapt(WINDOW_SEARCH.feasibleShare, calibration.penaltyStep, patience);
      calibration.penaltyWeights[0] = loadPenalty.weight;
      if (budget.sliceIsOver()) yield this.best;
    }
  }

  private objective(): number {
    return this.routes.cost + this.routes.overload * this.loadPenalty.weight;
  }

  /** Changes the plan if that makes it no more than `allowance` dearer. */
  private iterate(allowance: number): void {
    const { routes } = this;
    this.seed = (this.seed + 1) % routes.problem.taskCount;
    if (!this.rebuild(this.objective() + allowance)) {
      routes.undo();
      return;
    }
    routes.commit();
    if (routes.overload === 0 && routes.cost < this.best.cost) this.best.take();
  }

  /** Gives up, for the caller to undo, as soon as the objective cannot stay within the threshold. */
  private rebuild(threshold: number): boolean {
    const { ruin, seed, routes } = this;
    const repairable = WINDOW_SEARCH.repairableLegs * this.calibration.meanLegCost;
    if (this.random.fraction() < this.exchangeRate && !ruin.exchangeTails(seed, repairable))
      return false;
    if (!ruin.removeStrings(seed)) return false;
    this.order.arrange(ruin.tasks, ruin.count);
    for (let at = 0; at < ruin.count; at++) {
      // Later tasks may fill the waiting that the ruin has left.
      const refundable = at + 1 < ruin.count ? routes.waitingCost : 0;
      if (!this.inserter.insert(ruin.tasks[at], threshold - this.objective() + refundable + 1))
        return false;
    }
    return this.objective() <= threshold;
  }
}
