import { tasksOfModes } from '../../model/features';
import { positionsOf } from '../../model/layout';
import { nearestTasks } from '../../model/neighbours';
import type { Problem } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Tuning } from '../../model/tuning';
import type { SavingsList } from '../heuristics/savings-list';
import type { Coding } from './coding';

/** A task with no service cost has its weights scaled by the leg to its neighbour of this rank. */
const YARDSTICK_NEIGHBOUR = 3;

/**
 * Sections 7.3 and 9.3: a gene is added to the cost of its task, and of every leg to or from it.
 * Savings leaves the depot's legs unweighted, since the weights would otherwise cancel out of every
 * saving.
 */
export class WeightCoding implements Coding {
  readonly geneWidth = 1;
  readonly shift: Float32Array;
  private readonly taskOf: Int32Array;
  private readonly ranges: Float64Array;
  /** Zero for the depots. */
  private readonly weightOfMode: Float32Array;
  private scale = 1;
  private laidOut: Float64Array | undefined;

  constructor(
    private readonly problem: Problem,
    { weightRange }: Tuning,
  ) {
    const { cost, modeCount, firstMode, serviceCost } = problem;
    const { width, items } = nearestTasks(
      problem,
      serviceCost.includes(0) ? YARDSTICK_NEIGHBOUR : 0,
    );
    this.ranges = Float64Array.from(serviceCost, (ownCost, task) => {
      const neighbour = width === 0 ? task : items[(task + 1) * width - 1];
      return weightRange * (ownCost || cost[firstMode[task] * modeCount + firstMode[neighbour]]);
    });
    this.taskOf = tasksOfModes(problem);
    this.shift = new Float32Array(problem.taskCount);
    this.weightOfMode = new Float32Array(modeCount);
  }

  drawFirstGene(genes: Float32Array, task: number, random: Random): void {
    genes[task] = (2 * random.fraction() - 1) * this.scale * this.ranges[task];
  }

  mutateGene(genes: Float32Array, task: number, random: Random): void {
    this.drawFirstGene(genes, task, random);
  }

  /** Mutation draws from the same range, so it follows. */
  scaleFirstGenes(scale: number): void {
    this.scale = scale;
  }

  express(genes: Float32Array): void {
    const { taskOf, weightOfMode } = this;
    this.shift.set(genes);
    for (let mode = 0; mode < taskOf.length; mode++) weightOfMode[mode] = genes[taskOf[mode]];
  }

  cost(from: number, to: number): number {
    const { cost, modeCount } = this.problem;
    return cost[from * modeCount + to] + this.weightOfMode[from] + this.weightOfMode[to];
  }

  positions(): Float64Array {
    return (this.laidOut ??= positionsOf(this.problem));
  }

  savingsOf({ fromMode, toMode, saving: trueSaving, routeShape }: SavingsList): () => Float64Array {
    const { weightOfMode } = this;
    const saving = new Float64Array(trueSaving.length);
    return () => {
      for (let link = 0; link < saving.length; link++) {
        saving[link] =
          trueSaving[link] -
          routeShape * (weightOfMode[fromMode[link]] + weightOfMode[toMode[link]]);
      }
      return saving;
    };
  }
}
