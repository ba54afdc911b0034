import type { ImproverName } from '../../model/method-names';
import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import type { HasTime, Improver } from '../routes/route-list';
import { exactOrder } from './exact-order';
import { stringCross, stringExchange, stringRelocation } from './string-moves';
import { orOpt, threeOpt } from './three-opt';
import { TwoOpt } from './two-opt';

const IMPROVERS: Record<ImproverName, (problem: Problem, hasTime: HasTime) => Improver> = {
  '2opt': (problem) => new TwoOpt(problem),
  '3opt': threeOpt,
  'or-opt': orOpt,
  exact: exactOrder,
  cross: stringCross,
  exchange: stringExchange,
  relocate: stringRelocation,
};

/** Several improvers take turns until none of them gains anything. */
export function improverOf(
  problem: Problem,
  names: ImproverName[],
  hasTime: HasTime,
): Improver | null {
  const improvers = names.map((name) => IMPROVERS[name](problem, hasTime));
  if (improvers.length <= 1) return improvers.at(0) ?? null;
  const evaluator = new ClassicalEvaluator(problem);
  return {
    improve(routes) {
      for (
        let before = Infinity, score;
        (score = evaluator.score(routes)) < before;
        before = score
      ) {
        for (const improver of improvers) improver.improve(routes);
      }
    },
  };
}
