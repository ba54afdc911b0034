import { positionsOf } from '../../model/layout';
import type { Problem } from '../../model/problem';
import type { SavingsList } from './savings-list';

/** The data as a heuristic sees it: true, or as a chromosome distorts it. Limits are always true. */
export interface ProblemView {
  /** By task: how much dearer it looks. */
  readonly shift: Float32Array;
  cost(fromMode: number, toMode: number): number;
  /** x and y by mode. */
  positions(): Float64Array;
  /** Returns a function that gives the list's savings as they look at that moment. */
  savingsOf(list: SavingsList): () => Float64Array;
}

export function trueView(problem: Problem): ProblemView {
  let positions: Float64Array | undefined;
  return {
    shift: new Float32Array(problem.taskCount),
    cost: (from, to) => problem.cost[from * problem.modeCount + to],
    positions: () => (positions ??= positionsOf(problem)),
    savingsOf: (list) => () => list.saving,
  };
}
