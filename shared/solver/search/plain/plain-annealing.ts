import { sum, sumBy } from '../../../base/collections';
import { oncePerRecord } from '../../../base/memo';
import { Penalty } from '../../evaluation/penalty';
import type { Budget } from '../../model/budget';
import { allTasks, demandOf, fleetSize, tasksOfModes } from '../../model/features';
import type { Neighbours } from '../../model/neighbours';
import { SEARCH } from '../../model/parameters';
import { isPlain, plainSettingsFor } from '../../model/plain';
import type { PlainSettings } from '../../model/plain-parameters';
import type { Problem, Solution, SolvedRoute } from '../../model/problem';
import type { Random } from '../../model/random';
import { forbiddingWeight, isCrowded, skipCosts } from '../../model/skip-costs';
import type { Calibration } from '../calibration';
import { temperatureAt } from '../cooling';
import type { Cooling } from '../cooling';
import type { SearchContext } from '../search-context';
import { Kernel, MOST_NODES } from './kernel';
import { loadProblem, loadSettings } from './load-problem';

/** One task's overload first costs this many mean legs. */
const FIRST_LEGS = 5;
/** The search may use this many times as many routes as it starts with, and a few more. */
const ROUTE_GROWTH = 1.5;
const SPARE_ROUTES = 8;

/** A worker has one generator and anneals one plan at a time, so its annealings share a kernel. */
const kernelOf = oncePerRecord<Random, Kernel>(() => new Kernel());

/** Whether the search's problem, and so any part of it, has no rule or aim that the kernel lacks. */
export function isPlainSearch({ problem, shaping }: SearchContext): boolean {
  return isPlain(problem) && !shaping.balance && !shaping.compactness;
}

export function fitsKernel(problem: Problem, start: Solution): boolean {
  return problem.modeCount + routeCountFor(problem, start) <= MOST_NODES;
}

/** With limits that are seldom or never broken, a plan needs more heat to leave the shape that it started with. */
export function heated(problem: Problem, { hot, cold }: Cooling): Cooling {
  const { firstHeat, lastHeat } = plainSettingsFor(problem);
  return { hot: hot * firstHeat, cold: cold * lastHeat };
}

function routeCountFor(problem: Problem, start: Solution): number {
  const wanted = Math.ceil(start.routes.length * ROUTE_GROWTH + SPARE_ROUTES);
  return Math.min(fleetSize(problem), problem.taskCount, wanted);
}

/** As `Annealing`, for a problem that `isPlain`. The kernel makes the iterations. */
export class PlainAnnealing {
  readonly best = { read: (): Solution => this.readBest() };
  readonly latest = { read: (): Solution => this.read('latest') };
  private readonly kernel: Kernel;
  private readonly settings: PlainSettings;
  private readonly random: Random;
  private readonly loadPenalty = new Penalty(1);
  private readonly nearest: Neighbours;
  private readonly taskOf: Int32Array;
  private readonly routeCount: number;
  private seedCount = 0;
  private lastBest: { cost: number; skipCost: number; solution: Solution } | null = null;

  constructor(
    private readonly problem: Problem,
    start: Solution,
    { problem: whole, random, without }: Pick<SearchContext, 'problem' | 'random' | 'without'>,
    private readonly calibration: Calibration,
  ) {
    const { meanLegCost, penaltyWeights } = calibration;
    const meanDemand = (sum(demandOf(problem)) + 1) / problem.taskCount;
    const settings = (this.settings = plainSettingsFor(whole));
    this.random = random;
    this.kernel = kernelOf(random);
    this.taskOf = tasksOfModes(problem);
    this.routeCount = routeCountFor(problem, start);
    this.nearest = loadProblem(this.kernel, problem, settings, this.routeCount);
    loadSettings(this.kernel, problem, settings, start, {
      meanLegCost,
      meanDemand,
      exchanges: !without.includes('exchange'),
    });
    const perLeg = meanLegCost / meanDemand;
    const least = settings.leastOverloadLegs * perLeg;
    const most = forbiddingWeight(skipCosts(problem));
    const first = isCrowded(problem, start.unserved) ? most : Math.max(FIRST_LEGS * perLeg, least);
    this.loadPenalty.reset(penaltyWeights.at(0) ?? first, least, most);
    this.startFrom(start.routes);
  }

  /** Forgets the plans so far. The `added` tasks go where they fit, and ruins start only from the `seeds`. */
  startFrom(routes: SolvedRoute[], added: number[] = [], seeds = allTasks(this.problem)): void {
    const { kernel } = this;
    const { exports } = kernel;
    const incoming = kernel.ints('incoming', this.problem.taskCount);
    exports.seedRandom(this.random.below(2 ** 31));
    exports.setLoadPenalty(this.loadPenalty.weight);
    exports.clear();
    for (const { modes } of routes.slice(0, this.routeCount)) {
      incoming.set(modes);
      exports.addRoute(modes.length);
    }
    incoming.set(added);
    exports.addTasks(added.length);
    kernel.ints('seeds', (this.seedCount = seeds.length)).set(seeds);
    this.lastBest = null;
  }

  /** A random task, and up to `size` of its neighbours. */
  someArea(size: number): number[] {
    const { items, width } = this.nearest;
    const task = this.random.below(this.problem.taskCount);
    return [task, ...items.subarray(task * width, task * width + Math.min(size, width))];
  }

  /** Whether any plan since the start has kept every limit. */
  hasPlan(): boolean {
    return this.kernel.exports.bestCost.value < Infinity;
  }

  /** Yields the best after each slice of time. */
  *run(budget: Budget, cooling: Cooling): Generator<{ read(): Solution }> {
    const { loadPenalty, calibration, problem } = this;
    const { exports } = this.kernel;
    const { feasibleShare, penaltyPace } = this.settings;
    const step = calibration.penaltyStep ** penaltyPace;
    // Where an overload saves a vehicle or serves a task, its penalty must rise far, so it takes large steps sooner.
    const savesMuch =
      problem.vehicleTypes[0].fixedCost > 0 || (this.hasPlan() && exports.bestSkipCost.value > 0);
    const patience = savesMuch ? SEARCH.shortPatience : SEARCH.longPatience;
    for (let batch; (batch = budget.take(SEARCH.batchSize)) > 0;) {
      const temperature = calibration.meanLegCost * temperatureAt(cooling, budget.progress());
      exports.setLoadPenalty(loadPenalty.weight);
      loadPenalty.observeMany(batch, exports.anneal(batch, temperature, this.seedCount));
      loadPenalty.adapt(feasibleShare, step, patience);
      calibration.penaltyWeights[0] = loadPenalty.weight;
      if (budget.sliceIsOver()) yield this.best;
    }
  }

  private readBest(): Solution {
    const { bestCost, bestSkipCost } = this.kernel.exports;
    const [cost, skipCost] = [bestCost.value, bestSkipCost.value];
    if (this.lastBest?.cost !== cost || this.lastBest.skipCost !== skipCost)
      this.lastBest = { cost, skipCost, solution: this.read('best') };
    return this.lastBest.solution;
  }

  private read(which: 'best' | 'latest'): Solution {
    const { kernel, problem, taskOf } = this;
    const firstDepot = taskOf.length;
    const next = kernel.ints(`${which}Next`, firstDepot + this.routeCount);
    const isServed = new Uint8Array(problem.taskCount);
    const routes: SolvedRoute[] = [];
    const cost = kernel.exports[`${which}Cost`].value;
    for (let depot = firstDepot; depot < next.length; depot++) {
      const modes: number[] = [];
      for (let mode = next[depot]; mode !== depot; mode = next[mode]) {
        modes.push(mode);
        isServed[taskOf[mode]] = 1;
      }
      if (modes.length > 0) routes.push({ vehicleType: 0, modes });
    }
    const unserved: number[] = [];
    for (let task = -1; (task = isServed.indexOf(0, task + 1)) >= 0;) unserved.push(task);
    const prices = kernel.floats('skipCost', problem.taskCount);
    return { cost, routes, unserved, skipCost: sumBy(unserved, (task) => prices[task]) };
  }
}
