import type { Problem } from '../problem';
import type { Random } from '../random';
import { RouteList } from '../route-list';
import type { Improver } from '../route-list';
import { RouteScorer } from '../route-scorer';
import { CROSSOVERS } from './crossover';
import type { CrossoverName } from './crossover';

/**
 * A kind of chromosome together with the heuristic that reads it. There is one gene for each task,
 * of `geneWidth` numbers, and a chromosome of zeros leaves the problem as it is.
 */
export interface Coding {
  readonly geneWidth: number;
  drawFirstGene(genes: Float32Array, task: number, random: Random): void;
  mutateGene(genes: Float32Array, task: number, random: Random): void;
  /** Runs the heuristic on the data as the genes distort it. */
  decode(genes: Float32Array, routes: RouteList): void;
}

export interface GeneticSettings {
  populationSize: number;
  crossover: CrossoverName;
  /** Each child has between one and this many genes drawn afresh. */
  maxMutations: number;
  /** The population is drawn afresh after this many generations without a new best member. */
  restartAfter: number;
}

/** The thesis's steady-state genetic algorithm (7.4 and 8.3), one child at a time. */
export class GeneticAlgorithm {
  readonly bestRoutes: RouteList;
  bestScore = Infinity;
  private readonly population: Float32Array[];
  private readonly scores: Float64Array;
  private readonly routes: RouteList;
  private readonly scorer: RouteScorer;
  private child: Float32Array;
  private births = 0;
  private populationBest = Infinity;
  private lastAdvance = 0;

  constructor(
    private readonly problem: Problem,
    private readonly coding: Coding,
    private readonly improver: Improver | null,
    private readonly settings: GeneticSettings,
    private readonly random: Random,
  ) {
    const newChromosome = (): Float32Array =>
      new Float32Array(problem.taskCount * coding.geneWidth);
    this.population = Array.from({ length: settings.populationSize }, newChromosome);
    this.child = newChromosome();
    this.scores = new Float64Array(settings.populationSize);
    this.routes = new RouteList(problem.taskCount);
    this.bestRoutes = new RouteList(problem.taskCount);
    this.scorer = new RouteScorer(problem);
    // The undistorted problem comes first, so GAPS is never worse than its heuristic.
    this.scores[this.births++] = this.evaluate(this.population[0]);
  }

  step(): void {
    const { populationSize, restartAfter } = this.settings;
    if (this.births < populationSize) this.found(this.births);
    else this.breed(this.births % populationSize);
    if (++this.births - this.lastAdvance > restartAfter * populationSize) {
      this.births = this.lastAdvance = 0;
      this.populationBest = Infinity;
    }
  }

  private found(member: number): void {
    for (let task = 0; task < this.problem.taskCount; task++) {
      this.coding.drawFirstGene(this.population[member], task, this.random);
    }
    this.scores[member] = this.evaluate(this.population[member]);
  }

  /** Each member in turn mates with another at random; a fitter child replaces the weaker parent. */
  private breed(parent: number): void {
    const { population, scores, child, coding, settings, random } = this;
    const mate = (parent + 1 + random.below(population.length - 1)) % population.length;
    const cross = CROSSOVERS[settings.crossover];
    cross(child, population[parent], population[mate], coding.geneWidth, random);
    for (let left = 1 + random.below(settings.maxMutations); left > 0; left--) {
      coding.mutateGene(child, random.below(this.problem.taskCount), random);
    }
    const score = this.evaluate(child);
    const weaker = scores[parent] > scores[mate] ? parent : mate;
    if (score >= scores[weaker]) return;
    this.child = population[weaker];
    population[weaker] = child;
    scores[weaker] = score;
  }

  private evaluate(genes: Float32Array): number {
    this.coding.decode(genes, this.routes);
    this.improver?.improve(this.routes);
    const score = this.scorer.score(this.routes);
    if (score < this.populationBest) {
      this.populationBest = score;
      this.lastAdvance = this.births;
    }
    if (score < this.bestScore) {
      this.bestScore = score;
      this.bestRoutes.copyFrom(this.routes);
    }
    return score;
  }
}
