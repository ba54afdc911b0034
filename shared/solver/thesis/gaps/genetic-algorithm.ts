import type { Problem } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Tuning } from '../../model/tuning';
import type { Build } from '../heuristics/heuristic';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { RouteList } from '../routes/route-list';
import type { Improver } from '../routes/route-list';
import type { Coding } from './coding';
import { CROSSOVERS } from './crossover';
import type { PopulationView } from './population-view';

/** How many genes of a child are drawn afresh (7.4.3 and 8.3.5). */
const MUTATION_COUNTS: Record<Tuning['mutation'], (taskCount: number, random: Random) => number> = {
  '1-2': (_, random) => 1 + random.below(2),
  '0-2': (_, random) => random.below(3),
  tenth: (taskCount) => Math.ceil(taskCount / 10),
};

/**
 * Each restart takes the next of these as the size of its perturbations. Table 8.2 shows that the
 * best size differs from problem to problem, and one size keeps leading to the same dead end.
 */
const RESTART_SCALES = [1, 0.4, 3];

/** What varies from one use of GAPS to another. */
export interface GapsComponents {
  coding: Coding;
  /** A heuristic that sees the problem through the coding. */
  build: Build;
  improver: Improver | null;
}

/** The thesis's steady-state genetic algorithm (7.4 and 8.3), one child at a time. */
export class GeneticAlgorithm {
  readonly bestRoutes: RouteList;
  bestScore = Infinity;
  private readonly population: Float32Array[];
  private readonly scores: Float64Array;
  private readonly routes: RouteList;
  private readonly evaluator: ClassicalEvaluator;
  private child: Float32Array;
  private children = 0;
  private restarts = 0;
  // Since the last restart.
  private births = 0;
  private populationBest = Infinity;
  private lastAdvance = 0;

  constructor(
    private readonly problem: Problem,
    private readonly components: GapsComponents,
    private readonly tuning: Tuning,
    private readonly random: Random,
  ) {
    const newChromosome = (): Float32Array =>
      new Float32Array(problem.taskCount * components.coding.geneWidth);
    this.population = Array.from({ length: tuning.population }, newChromosome);
    this.child = newChromosome();
    this.scores = new Float64Array(tuning.population).fill(Infinity);
    this.routes = new RouteList(problem.taskCount);
    this.bestRoutes = new RouteList(problem.taskCount);
    this.evaluator = new ClassicalEvaluator(problem);
    // The undistorted problem is tried first, so GAPS starts from its heuristic's own result. It does
    // not join the population, which it would soon take over.
    this.evaluate(this.child);
    this.populationBest = Infinity;
  }

  step(): void {
    const { population: size, restartAfter, selection } = this.tuning;
    if (this.births < size) this.addFirstMember(this.births);
    else this.breed(selection === 'in-turn' ? this.births % size : this.random.below(size));
    this.children++;
    this.births++;
    if (restartAfter > 0 && this.births - this.lastAdvance > restartAfter * size) {
      this.components.coding.scaleFirstGenes(
        RESTART_SCALES[++this.restarts % RESTART_SCALES.length],
        this.random,
      );
      this.births = this.lastAdvance = 0;
      this.populationBest = Infinity;
      this.scores.fill(Infinity);
    }
  }

  /** Up to `count` members, spread evenly from the fittest to the weakest. */
  view(count: number): PopulationView {
    const { scores, population, children, restarts } = this;
    const ranked = [...scores.keys()]
      .filter((member) => scores[member] < Infinity)
      .sort((a, b) => scores[a] - scores[b]);
    const members = ranked
      .filter((_, rank) => rank % Math.max(Math.ceil(ranked.length / count), 1) === 0)
      .map((member) => Array.from(population[member], (gene) => Number(gene.toPrecision(4))));
    const generation = Math.floor(this.births / population.length);
    return { geneWidth: this.components.coding.geneWidth, members, children, generation, restarts };
  }

  private addFirstMember(member: number): void {
    const genes = this.population[member].fill(0);
    for (let task = 0; task < this.problem.taskCount; task++) {
      this.components.coding.drawFirstGene(genes, task, this.random);
    }
    this.scores[member] = this.evaluate(genes);
  }

  /** The parent mates with another at random, and a fitter child replaces the weaker of the two. */
  private breed(parent: number): void {
    const { population, scores, child, tuning, random } = this;
    const { coding } = this.components;
    const { taskCount } = this.problem;
    const mate = (parent + 1 + random.below(population.length - 1)) % population.length;
    CROSSOVERS[tuning.crossover](
      child,
      population[parent],
      population[mate],
      coding.geneWidth,
      random,
    );
    for (let left = MUTATION_COUNTS[tuning.mutation](taskCount, random); left > 0; left--) {
      coding.mutateGene(child, random.below(taskCount), random);
    }

    const record = this.populationBest;
    const score = this.evaluate(child);
    const weaker = scores[parent] > scores[mate] ? parent : mate;
    if (tuning.replacement !== 'figure-8.3') {
      const winsTie = tuning.replacement === 'ties-too' && score === scores[weaker];
      if (score < scores[weaker] || winsTie) this.replace(weaker, score);
    } else if (score < record) {
      // The pseudocode of figure 8.3, unlike the prose: only a new best, and for the fitter parent.
      this.replace(weaker === parent ? mate : parent, score);
    }
  }

  private replace(member: number, score: number): void {
    const spare = this.population[member];
    this.population[member] = this.child;
    this.child = spare;
    this.scores[member] = score;
  }

  private evaluate(genes: Float32Array): number {
    const { coding, build, improver } = this.components;
    coding.express(genes);
    build(this.routes);
    improver?.improve(this.routes);
    const score = this.evaluator.score(this.routes);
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
