import type { Budget } from '../budget';
import { nearestTasks } from '../neighbours';
import type { Neighbours } from '../neighbours';
import { hasWindows } from '../problem';
import type { Solution } from '../problem';
import type { Random } from '../random';
import { Inserter } from './inserter';
import { InsertionOrder } from './insertion-order';
import { LegExchange } from './leg-exchange';
import { SEARCH } from './parameters';
import { StringRemoval } from './string-removal';
import type { WorkingPlan } from './working-plan';

/** Ruin and recreate under simulated annealing, from a plan that keeps every limit. */
export class Annealing {
  private readonly neighbours: Neighbours;
  private readonly neighboursTried: number;
  private readonly removal: StringRemoval;
  private readonly exchange: LegExchange;
  private readonly order: InsertionOrder;
  private readonly inserter: Inserter;
  private readonly meanLegCost: number;
  private readonly maxPenalty: number;
  private readonly bestNext: Int32Array;
  private readonly bestWay: Int32Array;
  private bestCost = 0;
  private bestObjective = Infinity;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
  ) {
    const { problem, routes } = plan;
    this.neighbours = nearestTasks(problem, SEARCH.ruinNeighbours);
    this.neighboursTried = Math.min(
      this.neighbours.width,
      hasWindows(problem) ? SEARCH.insertionNeighboursWithWindows : SEARCH.insertionNeighbours,
    );
    this.removal = new StringRemoval(plan, this.neighbours, random);
    this.exchange = new LegExchange(plan, this.neighbours, random);
    this.order = new InsertionOrder(problem, random);
    this.inserter = new Inserter(plan, random, SEARCH.blinkRate);
    this.bestNext = new Int32Array(routes.next.length);
    this.bestWay = new Int32Array(routes.way.length);
    this.keepIfBest();

    const legCount = problem.taskCount - routes.unroutedCount + routes.usedCount;
    const travelCost = routes.legCost.reduce((total, cost) => total + cost, 0);
    this.meanLegCost = Math.max(travelCost / (legCount || 1), 1);
    this.maxPenalty = plan.forbiddingWeight();
    const meanDemand = problem.demand.reduce((total, load) => total + load, 1) / problem.taskCount;
    plan.loadPenalty.weight = (10 * this.meanLegCost) / meanDemand;
    for (const rule of plan.rules) rule.penalty.weight = 10;
  }

  /** Yields the best plan so far after each slice of time, and once more at the end. */
  *run(budget: Budget): Generator<Solution> {
    const cooling = SEARCH.lastTemperature / SEARCH.firstTemperature;
    for (let batch; (batch = budget.take(SEARCH.batchSize)) > 0;) {
      const temperature = this.meanLegCost * SEARCH.firstTemperature * cooling ** budget.progress();
      for (; batch > 0; batch--) this.iterate(temperature);
      this.adaptPenalties();
      if (budget.sliceIsOver()) yield this.best();
    }
    yield this.best();
  }

  private iterate(temperature: number): void {
    const { plan, random } = this;
    const allowance = -temperature * Math.log(1 - random.fraction());
    const threshold = plan.objective() + allowance;
    const seed = random.below(plan.problem.taskCount);
    const hasExchanged =
      random.fraction() < SEARCH.exchangeRate && this.exchange.tryBeside(seed, allowance);
    plan.refresh();
    // An exchange that is not good enough by itself may become so once its surroundings are rebuilt.
    if ((hasExchanged && plan.objective() <= threshold) || this.rebuildAround(seed, threshold)) {
      this.keepIfBest();
      plan.commit();
    } else {
      plan.undo();
    }
    plan.loadPenalty.observe(plan.routes.overload);
    for (const rule of plan.rules) rule.penalty.observe(rule.totalExcess);
  }

  /** Ruins and recreates, but gives up as soon as the threshold is out of reach. */
  private rebuildAround(seed: number, threshold: number): boolean {
    this.removal.ruin(seed);
    const { plan, inserter, neighbours, neighboursTried } = this;
    const { tasks, count } = this.removal;
    const { skipCost } = plan.routes;
    this.order.arrange(tasks, count);
    // The most that serving the tasks still in hand could take off the objective.
    let gain = 0;
    for (let at = 0; at < count; at++) gain += skipCost[tasks[at]];
    for (let at = 0; at < count; at++) {
      const task = tasks[at];
      const worth = skipCost[task];
      plan.refresh();
      const allowance = threshold - (plan.objective() - gain - plan.rulesCost());
      const isPlaced = inserter.insertNearby(
        task,
        neighbours,
        neighboursTried,
        Math.min(worth, allowance),
      );
      if (!isPlaced && allowance <= worth) return false;
      gain -= worth;
    }
    plan.refresh();
    return plan.objective() <= threshold;
  }

  private adaptPenalties(): void {
    const { loadPenalty, rules } = this.plan;
    // If the limits are broken independently, all are kept together in the share that is wanted.
    const share = SEARCH.feasibleShare ** (1 / (1 + rules.length));
    loadPenalty.adapt(share, this.maxPenalty);
    for (const rule of rules) rule.penalty.adapt(share, this.maxPenalty);
  }

  private keepIfBest(): void {
    const { plan } = this;
    if (!plan.keepsEveryLimit() || plan.objective() >= this.bestObjective) return;
    this.bestObjective = plan.objective();
    this.bestCost = plan.cost();
    this.bestNext.set(plan.routes.next);
    this.bestWay.set(plan.routes.way);
  }

  private best(): Solution {
    return { cost: this.bestCost, ...this.plan.routes.read(this.bestNext, this.bestWay) };
  }
}
