import { Snapshot } from '../evaluation/snapshot';
import type { WorkingPlan } from '../evaluation/working-plan';
import type { Budget } from '../model/budget';
import type { StageName } from '../model/method-names';
import { SEARCH } from '../model/parameters';
import type { Random } from '../model/random';
import { moveContextFor } from '../moves/move';
import { MovePicker, MOVES } from '../moves/move-table';
import { RuinAndRecreate } from '../moves/ruin-and-recreate';
import type { Calibration } from './calibration';
import { temperatureAt } from './cooling';
import type { Cooling } from './cooling';
import { Penalties } from './penalties';

/** Ruin and recreate under simulated annealing, from a plan that keeps every limit. */
export class Annealing {
  // Of the plans that keep every limit.
  readonly best: Snapshot;
  readonly latest: Snapshot;
  private readonly moves: MovePicker;
  private readonly ruinAndRecreate: RuinAndRecreate;
  private readonly penalties: Penalties;
  private seed = 0;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
    private readonly calibration: Calibration,
    without: StageName[] = [],
  ) {
    const context = moveContextFor(plan, random);
    this.moves = new MovePicker(context, without.includes('exchange') ? [] : MOVES);
    this.ruinAndRecreate = new RuinAndRecreate(context);
    this.penalties = new Penalties(plan, calibration);
    this.best = new Snapshot(plan);
    this.latest = new Snapshot(plan);
  }

  /** Yields the best after each slice of time. */
  *run(budget: Budget, cooling: Cooling): Generator<Snapshot> {
    for (let batch; (batch = budget.take(SEARCH.batchSize)) > 0;) {
      const temperature = temperatureAt(cooling, budget.progress());
      this.runBatch(batch, this.calibration.meanLegCost * temperature);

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
    // A move that is not good enough by itself may become so once its surroundings are rebuilt.
    const isGoodEnough = this.tryMove(seed, allowance) && plan.objective() <= threshold;
    if (!isGoodEnough && !this.ruinAndRecreate.tryAround(seed, threshold)) {
      plan.undo();
      return;
    }
    plan.commit();
    if (plan.keepsEveryLimit() && plan.objective() < this.best.objective) this.best.take();
  }

  /**
   * Makes a random move, if one is drawn, and undoes it if it adds more than a repair could win
   * back.
   */
  private tryMove(seed: number, allowance: number): boolean {
    const { plan } = this;
    const move = this.moves.pick();
    if (move === null) return false;
    // Overload is left out, because moves make no more of it than a repair can shed.
    const before = plan.objective() - plan.overloadPrice();
    if (!move.tryAt(seed, allowance)) return false;
    plan.dropIdleRenewals();
    plan.refresh();
    const added = plan.objective() - plan.overloadPrice() - before;
    const repairable = allowance + SEARCH.repairableLegs * this.calibration.meanLegCost;
    if (move.isAlwaysRepaired || added <= repairable) return true;
    plan.undo();
    return false;
  }
}
