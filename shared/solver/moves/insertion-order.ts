import { demandOf } from '../model/features';
import type { Problem, Timing } from '../model/problem';
import type { Random } from '../model/random';
import { skipCosts } from '../model/skip-costs';
import { roundTripCosts } from '../model/travel/round-trips';

/**
 * Removed tasks go back in falling order of one of these keys, drawn evenly: at random (null),
 * heaviest first, farthest first or nearest first (4 : 4 : 2 : 1). Given their times, also by the
 * narrowest window, the first to open or the last to close (2 : 1 : 1).
 */
export function insertionKeys(problem: Problem, timing?: Timing | null): (Float64Array | null)[] {
  const heavy = Float64Array.from(demandOf(problem));
  const far = roundTripCosts(problem);
  const near = far.map((cost) => -cost);
  const { priority, prize } = problem;
  // Where tasks may have to be left out, those that matter most get the first choice.
  const important = priority || prize ? skipCosts(problem) : null;
  const keys = [null, null, important, important, heavy, heavy, heavy, heavy, far, far, near];
  if (!timing) return keys;
  const byTask = (column: Int32Array): Float64Array =>
    far.map((_, task) => column[problem.firstMode[task]]);
  const [opens, closes] = [byTask(timing.earliest), byTask(timing.latest)];
  const narrow = opens.map((time, task) => time - closes[task]);
  return [...keys, narrow, narrow, opens.map((time) => -time), closes];
}

export class InsertionOrder {
  private readonly keys: (Float64Array | null)[];

  constructor(
    problem: Problem,
    private readonly random: Random,
  ) {
    this.keys = insertionKeys(problem);
  }

  arrange(tasks: Int32Array, count: number): void {
    // Shuffling first also breaks the keys' ties at random.
    for (let at = 1; at < count; at++) {
      const other = this.random.below(at + 1);
      const task = tasks[at];
      tasks[at] = tasks[other];
      tasks[other] = task;
    }
    const key = this.keys[this.random.below(this.keys.length)];
    if (key === null) return;
    for (let sorted = 1; sorted < count; sorted++) {
      const task = tasks[sorted];
      let at = sorted;
      for (; at > 0 && key[tasks[at - 1]] < key[task]; at--) tasks[at] = tasks[at - 1];
      tasks[at] = task;
    }
  }
}
