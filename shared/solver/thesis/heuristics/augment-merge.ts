import { demandOf } from '../../model/features';
import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { bestOf, RANDOM_ATTEMPTS } from './best-of';
import type { Heuristic } from './heuristic';
import type { ProblemView } from './problem-view';
import { ParallelSavings } from './savings';
import { listSavings } from './savings-list';

/** Golden and Wong's method (5.2.1). Its merge phase is savings, starting from the augmented cycles. */
export const augmentMerge: Heuristic = (setting) => {
  const { problem, view } = setting;
  const evaluator = new ClassicalEvaluator(problem);
  const list = listSavings(setting);
  const currentSavings = view.savingsOf(list);
  const savings = new ParallelSavings(problem, list);
  return (routes) => savings.build(currentSavings(), routes, augment(problem, view, evaluator));
};

/** The same, choosing at random among the merges that save most (5.4.1). */
export const modifiedAugmentMerge: Heuristic = (setting) => {
  const { problem, view, random } = setting;
  const list = listSavings(setting);
  const savings = new ParallelSavings(problem, list);
  const cycles = augment(problem, view, new ClassicalEvaluator(problem));
  return bestOf(problem, RANDOM_ATTEMPTS, (routes) => {
    // Savings are whole numbers, so adding less than one only reorders the ties.
    savings.build(
      list.saving.map((saving) => saving + random.fraction()),
      routes,
      cycles,
    );
    return setting.secondsLeft() > 0;
  });
};

/**
 * One cycle for each task; then each cycle, longest first, takes over the shorter ones that it
 * passes.
 */
export function augment(
  problem: Problem,
  view: ProblemView,
  evaluator: ClassicalEvaluator,
): number[][] {
  const { firstMode, serviceCost, taskCount } = problem;
  const demand = demandOf(problem);
  const cycles = Array.from({ length: taskCount }, (_, task) => {
    const modes: number[] = [];
    evaluator.insertCheapest(modes, task);
    return {
      task,
      modes,
      length: evaluator.cost(modes) + serviceCost[task] + view.shift[task],
      isTaken: false,
    };
  }).sort((a, b) => b.length - a.length);

  const absorb = (modes: number[], task: number): boolean => {
    for (let at = 0; at <= modes.length; at++) {
      for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
        const isOnThePath = evaluator.detour(modes, at, mode) + serviceCost[task] <= 0;
        if (!isOnThePath || !evaluator.isOnTime(modes.toSpliced(at, 0, mode))) continue;
        modes.splice(at, 0, mode);
        return true;
      }
    }
    return false;
  };
  cycles.forEach((master, rank) => {
    let room = evaluator.capacity - demand[master.task];
    for (let next = rank + 1; next < taskCount && !master.isTaken; next++) {
      const sibling = cycles[next];
      if (sibling.isTaken || demand[sibling.task] > room || !absorb(master.modes, sibling.task))
        continue;
      sibling.isTaken = true;
      room -= demand[sibling.task];
    }
  });
  return cycles.filter(({ isTaken }) => !isTaken).map(({ modes }) => modes);
}
