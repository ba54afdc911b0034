import { bestOf } from './best-of';
import type { Heuristic } from './heuristic';
import { Petals } from './petals';

/** Algorithm 4.3: a ray fills one vehicle after another. Every task is tried as its start (4.4.1). */
export const sweep: Heuristic = (setting) => (routes) => {
  const { taskCount } = setting.problem;
  const petals = new Petals(setting);
  const known = new Map<string, number[]>();
  bestOf(setting.problem, taskCount, (trial, first) => {
    const swept: number[][] = [];
    for (let start = first; start < first + taskCount; start += swept[swept.length - 1].length) {
      const size = Math.min(petals.longest(start), first + taskCount - start);
      const key = `${start % taskCount}+${size}`;
      const modes = known.get(key) ?? petals.route(start, size);
      known.set(key, modes);
      swept.push(modes);
    }
    trial.setArrays(swept);
    return setting.secondsLeft() > 0;
  })(routes);
};
