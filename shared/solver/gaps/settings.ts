import { listSavings } from '../heuristics/savings-list';
import { hasStreets } from '../problem';
import type { Problem } from '../problem';
import type { Random } from '../random';
import { CoordinateCoding } from './coordinate-coding';
import type { Coding, GeneticSettings } from './genetic-algorithm';
import { PERTURBATION_MODELS } from './perturbation-models';
import type { PerturbationModelName } from './perturbation-models';
import { weightedPathScanning, weightedSavings } from './weight-coding';

export interface GapsSettings extends GeneticSettings {
  firstModel: PerturbationModelName;
  mutationModel: PerturbationModelName;
}

/** Savings links only this many neighbours of each customer, so a child costs linear time. */
const SAVINGS_NEIGHBOURS = 40;

/** The settings of the thesis's sections 8.8 and 9.6, with the restarts that 8.3.5 suggests. */
export function thesisSettings(problem: Problem): GapsSettings {
  const streets = hasStreets(problem);
  return {
    populationSize: streets ? 250 : 100,
    crossover: streets ? 'two-point' : 'one-point',
    maxMutations: 2,
    restartAfter: 300,
    firstModel: 'random',
    mutationModel: 'nearest-neighbour',
  };
}

export function codingFor(problem: Problem, settings: GapsSettings, random: Random): Coding {
  if (hasStreets(problem)) return weightedPathScanning(problem);
  const { positions } = problem;
  const list = listSavings(problem, SAVINGS_NEIGHBOURS);
  if (positions === null) return weightedSavings(problem, list);
  return new CoordinateCoding(problem, positions, list, {
    first: PERTURBATION_MODELS[settings.firstModel](problem, positions, random),
    mutation: PERTURBATION_MODELS[settings.mutationModel](problem, positions, random),
  });
}
