import { demandOf, fleetSize } from './features';
import type { Problem } from './problem';
import { readsOnlyPositions } from './tuning';
import type { Tuning } from './tuning';

/** The thesis's settings that are the same for every problem, with the restarts of 8.3.5. */
export const COMMON_TUNING = {
  selection: 'in-turn',
  mutation: '1-2',
  replacement: 'weaker-parent',
  restartAfter: 30,
  firstModel: 'random',
  mutationModel: 'nearest-neighbour',
  zoneShape: 'circle',
  zoneScale: 2,
  factor: 0.05,
  weightRange: 0.5,
  routeShape: 1,
} as const;

/** Those that differ between visiting places (7.2 and 8.8) and serving streets (9.6). */
export const NODE_TUNING = {
  heuristic: 'savings',
  coding: 'coordinates',
  population: 100,
  crossover: 'one-point',
} as const;
export const ARC_TUNING = {
  heuristic: 'path-scanning',
  coding: 'weights',
  population: 250,
  crossover: 'two-point',
} as const;
export const TOUR_HEURISTIC = 'nearest-neighbour';

/** The thesis's settings for this kind of problem. */
export function defaultTuning(problem: Problem, heuristic?: Tuning['heuristic']): Tuning {
  const { isArcRouting } = problem;
  const isTour = fleetSize(problem) === 1 && demandOf(problem).every((demand) => demand === 0);
  const usual = isArcRouting ? ARC_TUNING : NODE_TUNING;
  const coding = problem.positions === null ? 'weights' : usual.coding;
  return {
    ...COMMON_TUNING,
    ...usual,
    ...(isTour && !isArcRouting && { heuristic: TOUR_HEURISTIC }),
    coding: readsOnlyPositions(heuristic) ? 'coordinates' : coding,
  };
}
