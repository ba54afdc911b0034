import type { Random } from '../../model/random';
import type { ProblemView } from '../heuristics/problem-view';

/**
 * A kind of chromosome, and the view of the problem that it gives a heuristic. There is one gene
 * for each task, of `geneWidth` numbers, and a chromosome of zeros leaves the problem as it is.
 */
export interface Coding extends ProblemView {
  readonly geneWidth: number;
  drawFirstGene(genes: Float32Array, task: number, random: Random): void;
  mutateGene(genes: Float32Array, task: number, random: Random): void;
  /** Makes first genes this many times as large as the settings say, for a fresh population. */
  scaleFirstGenes(scale: number, random: Random): void;
  /** Makes the view show this chromosome. */
  express(genes: Float32Array): void;
}
