import { sum } from '../../base/collections';
import { Snapshot } from '../evaluation/snapshot';
import type { WorkingPlan } from '../evaluation/working-plan';
import type { Budget } from '../model/budget';
import { hasRenewals, hasWindows } from '../model/features';
import type { StageName } from '../model/method-names';
import { nearestInTime, nearestTasks } from '../model/neighbours';
import type { Neighbours } from '../model/neighbours';
import { SEARCH } from '../model/parameters';
import type { Problem } from '../model/problem';
import type { Random } from '../model/random';
import { Inserter } from '../moves/inserter';
import type { Reach } from '../moves/inserter';
import { InsertionOrder } from '../moves/insertion-order';
import { LegExchange } from '../moves/leg-exchange';
import { StringRemoval } from '../moves/string-removal';
import { VehicleSwap } from '../moves/vehicle-swap';
import type { Calibration } from './calibration';
import { temperatureAt } from './cooling';
import type { Cooling } from './cooling';
import { Penalties } from './penalties';

/** Ruin and recreate under simulated annealing, from a plan that keeps every limit. */
export class Annealing {
  // Of the plans that keep every limit.
  readonly best: Snapshot;
  readonly latest: Snapshot;
  private readonly reach: Reach;
  private readonly removal: StringRemoval;
  private readonly exchange: LegExchange;
  private readonly vehicleSwap: VehicleSwap;
  private readonly exchangeRate: number;
  private readonly vehicleSwapRate: number;
  private readonly tripSwapRate: number;
  private readonly order: InsertionOrder;
  private readonly inserter: Inserter;
  private readonly penalties: Penalties;
  private seed = 0;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
    private readonly climate: Calibration,
    without: StageName[] = [],
  ) {
    const { problem } = plan;
    const neighbours = nearestTasks(problem, SEARCH.ruinNeighbours);
    this.reach = reachOf(problem, neighbours);
    this.removal = new StringRemoval(plan, neighbours, random);
    this.exchange = new LegExchange(plan, this.reach.neighbours, random);
    this.vehicleSwap = new VehicleSwap(plan, neighbours, random);
    const [{ fixedCost }, ...otherTypes] = problem.vehicleTypes;
    this.vehicleSwapRate = fixedCost > 0 || otherTypes.length > 0 ? SEARCH.vehicleSwapRate : 0;
    this.exchangeRate = without.includes('exchange') ? 0 : SEARCH.exchangeRate;
    this.tripSwapRate = hasRenewals(problem) ? SEARCH.tripSwapRate : 0;
    this.order = new InsertionOrder(problem, random);
    this.inserter = new Inserter(plan, random, SEARCH.blinkRate);
    this.penalties = new Penalties(plan, climate);
    this.best = new Snapshot(plan);
    this.latest = new Snapshot(plan);
  }

  /** Yields the best after each slice of time. */
  *run(budget: Budget, cooling: Cooling): Generator<Snapshot> {
    for (let batch; (batch = budget.take(SEARCH.batchSize)) > 0;) {
      const temperature = temperatureAt(cooling, budget.progress());
      this.runBatch(batch, this.climate.meanLegCost * temperature);

      if (budget.sliceIsOver()) yield this.best;
    }
  }

  private runBatch(size: number, temperature: number): void {
    for (let left = size; left > 0; left--) {
      this.iterate(-temperature * Math.log(1 - this.random.fraction()));
      this.penalties.observe();
    }
    if (this.plan.keepsEveryLimit()) this.latest.take();
    this.penalties.adapt();
  }

  /** Changes the plan if that makes it no more than `allowance` dearer. */
  private iterate(allowance: number): void {
    const { plan } = this;
    const threshold = plan.objective() + allowance;
    // Tasks are taken in turn, because neighbours are numbered alike and so are still in the cache.
    const seed = (this.seed = (this.seed + 1) % plan.problem.taskCount);
    // A large change that is not good enough by itself may become so once its surroundings are rebuilt.
    const isGoodEnough = this.changeWidely(seed, allowance) && plan.objective() <= threshold;
    if (!isGoodEnough && !this.rebuildAround(seed, threshold)) {
      plan.undo();
      return;
    }
    plan.commit();
    if (plan.keepsEveryLimit() && plan.objective() < this.best.objective) this.best.take();
  }

  private changeWidely(seed: number, allowance: number): boolean {
    const { plan } = this;
    const draw = this.random.fraction();
    if (draw >= this.exchangeRate) return false;
    const before = plan.objective() - plan.overloadPrice();
    const isSwap = draw < this.vehicleSwapRate;
    let isChanged: boolean;
    if (isSwap) isChanged = this.vehicleSwap.tryAt(seed);
    else if (draw > this.exchangeRate - this.tripSwapRate) isChanged = this.exchange.tryTrips(seed);
    else isChanged = this.exchange.tryBeside(seed, allowance);
    if (!isChanged) return false;
    plan.dropIdleRenewals();
    plan.refresh();
    const added = plan.objective() - plan.overloadPrice() - before;
    if (isSwap || added <= allowance + SEARCH.mendableLegs * this.climate.meanLegCost) return true;
    plan.undo();
    return false;
  }

  /** Ruins and recreates, but gives up as soon as the threshold is out of reach. */
  private rebuildAround(seed: number, threshold: number): boolean {
    const { plan, inserter, reach, removal } = this;
    removal.ruin(seed);
    const { tasks, count, routes, routeCount } = removal;
    const { skipCost } = plan.routes;
    this.order.arrange(tasks, count);
    // Optional tasks may pay only as a group, so the first few are sometimes put in at a loss.
    const forcedCount = plan.hasOptionalTasks ? this.random.below(2 * count) - count : 0;
    // The most that serving the tasks still in hand could take off the objective.
    let gain = 0;
    for (let at = 0; at < count; at++) gain += skipCost[tasks[at]];
    for (let at = 0; at < count; at++) {
      const task = tasks[at];
      const worth = at < forcedCount ? Infinity : skipCost[task];
      const allowance = threshold - (plan.objective() - gain - plan.totalRefundable());
      const ceiling = allowance < worth ? allowance : worth;
      const isPlaced = inserter.insertNearby(task, reach, routes, routeCount, ceiling);
      if (!isPlaced && allowance <= skipCost[task]) return false;
      gain -= skipCost[task];
    }
    return plan.objective() <= threshold;
  }
}

function reachOf(problem: Problem, near: Neighbours): Reach {
  const { timing, cost } = problem;
  if (!timing || !hasWindows(problem)) {
    const neighbourCount = Math.min(near.width, SEARCH.insertionNeighbours);
    return { neighbours: near, neighbourCount, routeCount: SEARCH.routeEnds };
  }
  const firstRow = (matrix: Int32Array): number => sum(matrix.subarray(0, problem.modeCount)) + 1;
  const costPerTime = firstRow(cost) / firstRow(timing.travel);
  const neighbours = nearestInTime(problem, SEARCH.insertionNeighboursWithWindows, costPerTime);
  return { neighbours, neighbourCount: neighbours.width, routeCount: SEARCH.routeEndsWithWindows };
}
