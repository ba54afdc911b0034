import type { Heuristic } from './heuristic';
import { Petals } from './petals';
import { cheapestSplit } from './split';

/** Algorithm 4.5: the best set of petals, by a shortest path from each start (Ryan et al., 1993). */
export const petal: Heuristic = (setting) => (routes) => {
  const { taskCount } = setting.problem;
  const petals = new Petals(setting);
  let best = { cost: Infinity, first: 0, pieces: [{ start: 0, size: 0 }] };
  // The petal that holds the first task ends within its reach, so only those starts need trying.
  const reach = Math.max(...Array.from({ length: taskCount }, (_, start) => petals.longest(start)));
  for (let first = 0; first < reach && (first === 0 || setting.secondsLeft() > 0); first++) {
    const split = cheapestSplit(taskCount, (start, offer) => {
      for (let size = petals.longest(first + start); size > 0; size--)
        offer(size, petals.cost(first + start, size));
    });
    if (split.cost < best.cost) best = { ...split, first };
  }
  routes.setArrays(best.pieces.map(({ start, size }) => petals.route(best.first + start, size)));
};
