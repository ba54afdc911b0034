// The settings of GAPS and the heuristics, as one table for the command line, the Lab and validation.

export const GAPS_HEURISTICS = [
  'savings',
  'sequential-savings',
  'sweep',
  'petal',
  'nearest-neighbour',
  'path-scanning',
  'augment-merge',
] as const;

export const PERTURBATION_MODEL_NAMES = [
  'random',
  'nearest-neighbour',
  'depot-distance',
  'depot-distance-by-demand',
  'drift',
] as const;

export const TUNING = {
  heuristic: { label: 'Heuristic', choices: GAPS_HEURISTICS },
  coding: { label: 'Chromosome', choices: ['coordinates', 'weights'] },
  population: { label: 'Population', least: 2, most: 10_000, isWhole: true },
  selection: { label: 'Selection', choices: ['in-turn', 'random'] },
  crossover: { label: 'Crossover', choices: ['one-point', 'two-point', 'uniform', 'none'] },
  mutation: { label: 'Genes mutated', choices: ['1-2', '0-2', 'tenth'] },
  replacement: { label: 'Replacement', choices: ['weaker-parent', 'ties-too', 'figure-8.3'] },
  restartAfter: { label: 'Restart after (generations)', least: 0, most: 1_000_000, isWhole: true },
  firstModel: { label: 'First perturbation', choices: PERTURBATION_MODEL_NAMES },
  mutationModel: { label: 'Mutation’s perturbation', choices: PERTURBATION_MODEL_NAMES },
  zoneShape: {
    label: 'Zone shape',
    choices: ['circle', 'rectangle', 'triangle', 'diamond', 'star'],
  },
  zoneScale: { label: 'Zone scale s', least: 0, most: 100, isWhole: false },
  factor: { label: 'Perturbation factor f', least: 0, most: 1, isWhole: false },
  weightRange: { label: 'Weight range', least: 0, most: 10, isWhole: false },
  routeShape: { label: 'Route shape λ', least: 0, most: 10, isWhole: false },
} as const;

export type TuningName = keyof typeof TUNING;

export type Tuning = {
  -readonly [Name in TuningName]: (typeof TUNING)[Name] extends {
    choices: readonly (infer Choice)[];
  }
    ? Choice
    : number;
};

export const TUNING_NAMES = Object.keys(TUNING) as TuningName[];

/** `restartAfter` is `--restart-after` on the command line. */
export function optionNameOf(name: TuningName): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Why these settings cannot go together, or null if they can. */
export function tuningClash({ heuristic, coding }: Partial<Tuning>): string | null {
  const isBlind = coding === 'weights' && readsOnlyPositions(heuristic);
  return isBlind
    ? `Weights cannot steer ${heuristic}, which reads only positions. Use coordinates.`
    : null;
}

export function readsOnlyPositions(heuristic: Tuning['heuristic'] | undefined): boolean {
  return heuristic === 'sweep' || heuristic === 'petal';
}
