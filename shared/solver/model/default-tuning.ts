import { demandOf, fleetSize } from './features';
import type { Problem } from './problem';
import { readsOnlyPositions } from './tuning';
import type { Tuning } from './tuning';

/** The thesis's settings for this kind of problem (7.2, 8.8 and 9.6), with the restarts of 8.3.5. */
export function defaultTuning(problem: Problem, heuristic?: Tuning['heuristic']): Tuning {
  const { isArcRouting } = problem;
  const isTour = fleetSize(problem) === 1 && demandOf(problem).every((demand) => demand === 0);
  return {
    heuristic: isArcRouting ? 'path-scanning' : isTour ? 'nearest-neighbour' : 'savings',
    coding:
      (isArcRouting || problem.positions === null) && !readsOnlyPositions(heuristic)
        ? 'weights'
        : 'coordinates',
    population: isArcRouting ? 250 : 100,
    selection: 'in-turn',
    crossover: isArcRouting ? 'two-point' : 'one-point',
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
  };
}
