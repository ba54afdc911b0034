import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { RouteList } from '../routes/route-list';
import type { Build } from './heuristic';

/** For the heuristics that use chance: as many solutions as Pearn built. */
export const RANDOM_ATTEMPTS = 30;

/** Keeps the best of several attempts. An attempt that returns false ends the trying. */
export function bestOf(
  problem: Problem,
  attempts: number,
  attempt: (routes: RouteList, number: number) => boolean | void,
): Build {
  const evaluator = new ClassicalEvaluator(problem);
  const trial = new RouteList(problem.taskCount);
  return (routes) => {
    let bestScore = Infinity;
    for (let number = 0, goesOn = true; number < attempts && goesOn; number++) {
      goesOn = attempt(trial, number) !== false;
      const score = evaluator.score(trial);
      if (score >= bestScore) continue;
      bestScore = score;
      routes.copyFrom(trial);
    }
  };
}
