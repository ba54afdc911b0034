import { sum } from '../../base/collections';
import type { WorkingPlan } from '../evaluation/working-plan';
import { hasWindows } from '../model/features';
import { nearestInTime, nearestTasks } from '../model/neighbours';
import type { Neighbours } from '../model/neighbours';
import { SEARCH } from '../model/parameters';
import type { Problem } from '../model/problem';
import type { Random } from '../model/random';

/** What moves work with. */
export interface MoveContext {
  plan: WorkingPlan;
  random: Random;
  /** By travel alone. */
  nearest: Neighbours;
  /**
   * The tasks beside which a task is most likely to fit: by travel, and by windows if there are
   * any.
   */
  adjacent: Neighbours;
}

/**
 * A change too large for ruin and recreate to find. A move only relinks visits, through the plan,
 * and may break rules. The search then refreshes and prices the plan, and keeps the change, repairs
 * it by ruin and recreate around the same task, or undoes it.
 */
export interface Move {
  /** Whether it is worth repairing whatever it adds. Other moves are undone if they add too much. */
  readonly isAlwaysRepaired: boolean;

  /**
   * Makes one change near the task, or returns false and leaves the plan as it was. The search will
   * accept a rise of `allowance` in the objective. No visit may be moved more than twice, or the
   * undo log would overflow.
   */
  tryAt(task: number, allowance: number): boolean;
}

export interface MoveClass {
  new (context: MoveContext): Move;
  /** Whether it can be of any use in this problem. */
  suits(problem: Problem): boolean;
}

export function moveContextFor(plan: WorkingPlan, random: Random): MoveContext {
  const { problem } = plan;
  const { timing, cost, modeCount } = problem;
  const nearest = nearestTasks(problem, SEARCH.ruinNeighbours);
  if (!timing || !hasWindows(problem)) return { plan, random, nearest, adjacent: nearest };
  const firstRow = (matrix: Int32Array): number => sum(matrix.subarray(0, modeCount)) + 1;
  const costPerTime = firstRow(cost) / firstRow(timing.travel);
  const adjacent = nearestInTime(problem, SEARCH.insertionNeighboursWithWindows, costPerTime);
  return { plan, random, nearest, adjacent };
}
