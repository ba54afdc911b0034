import type { Random } from '../../model/random';
import type { Tuning } from '../../model/tuning';

type Crossover = (
  child: Float32Array,
  parent: Float32Array,
  mate: Float32Array,
  geneWidth: number,
  random: Random,
) => void;

function copyRange(child: Float32Array, source: Float32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) child[at] = source[at];
}

function cutPoint(chromosome: Float32Array, geneWidth: number, random: Random): number {
  return random.below(chromosome.length / geneWidth + 1) * geneWidth;
}

/** Any mixture of two chromosomes is a valid one, so the standard operators serve (thesis 7.4.2). */
export const CROSSOVERS: Record<Tuning['crossover'], Crossover> = {
  'one-point': (child, parent, mate, geneWidth, random) => {
    child.set(parent);
    copyRange(child, mate, cutPoint(child, geneWidth, random), child.length);
  },
  'two-point': (child, parent, mate, geneWidth, random) => {
    const first = cutPoint(child, geneWidth, random);
    const second = cutPoint(child, geneWidth, random);
    child.set(parent);
    copyRange(child, mate, Math.min(first, second), Math.max(first, second));
  },
  uniform: (child, parent, mate, geneWidth, random) => {
    for (let at = 0; at < child.length; at += geneWidth) {
      copyRange(child, random.below(2) === 0 ? parent : mate, at, at + geneWidth);
    }
  },
  none: (child, parent) => child.set(parent),
};
