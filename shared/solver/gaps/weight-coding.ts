import type { SavingsList } from '../heuristics/savings-list';
import { positionsOf } from '../layout';
import { nearestTasks } from '../neighbours';
import { tasksOfWays } from '../features';
import type { Problem } from '../problem';
import type { Random } from '../random';
import type { Tuning } from '../tuning';
import type { Coding } from './coding';

/** A customer has no cost of its own to take a share of, so the leg to this neighbour stands in. */
const YARDSTICK_NEIGHBOUR = 3;

/**
 * Sections 7.3 and 9.3: a gene is added to the cost of its task, and of every leg to or from it.
 * Savings spares the depot's legs, since the weights would otherwise cancel out of every saving.
 */
export class WeightCoding implements Coding {
  readonly geneWidth = 1;
  readonly shift: Float32Array;
  private readonly taskOf: Int32Array;
  private readonly ranges: Float64Array;
  /** Zero for the depots. */
  private readonly weightOfWay: Float32Array;
  private scale = 1;
  private laidOut: Float64Array | undefined;

  constructor(
    private readonly problem: Problem,
    { weightRange }: Tuning,
  ) {
    const { cost, wayCount, firstWay, serviceCost } = problem;
    const { width, items } = nearestTasks(
      problem,
      serviceCost.includes(0) ? YARDSTICK_NEIGHBOUR : 0,
    );
    this.ranges = Float64Array.from(serviceCost, (ownCost, task) => {
      const neighbour = width === 0 ? task : items[(task + 1) * width - 1];
      return weightRange * (ownCost || cost[firstWay[task] * wayCount + firstWay[neighbour]]);
    });
    this.taskOf = tasksOfWays(problem);
    this.shift = new Float32Array(problem.taskCount);
    this.weightOfWay = new Float32Array(wayCount);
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
    const { taskOf, weightOfWay } = this;
    this.shift.set(genes);
    for (let way = 0; way < taskOf.length; way++) weightOfWay[way] = genes[taskOf[way]];
  }

  cost(from: number, to: number): number {
    const { cost, wayCount } = this.problem;
    return cost[from * wayCount + to] + this.weightOfWay[from] + this.weightOfWay[to];
  }

  positions(): Float64Array {
    return (this.laidOut ??= positionsOf(this.problem));
  }

  savingsOf({ fromWay, toWay, saving: trueSaving, routeShape }: SavingsList): () => Float64Array {
    const { weightOfWay } = this;
    const saving = new Float64Array(trueSaving.length);
    return () => {
      for (let link = 0; link < saving.length; link++) {
        saving[link] =
          trueSaving[link] - routeShape * (weightOfWay[fromWay[link]] + weightOfWay[toWay[link]]);
      }
      return saving;
    };
  }
}
