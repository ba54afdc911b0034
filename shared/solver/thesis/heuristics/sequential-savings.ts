import { tasksOfModes } from '../../model/features';
import type { Heuristic } from './heuristic';
import { RouteMerger } from './route-merger';
import { listSavings } from './savings-list';

/** Algorithm 4.2: each route in turn takes the best link at either end, for as long as it can. */
export const sequentialSavings: Heuristic = (setting) => {
  const { problem, view } = setting;
  const list = listSavings(setting);
  const { fromMode, toMode } = list;
  const currentSavings = view.savingsOf(list);
  const merger = new RouteMerger(problem);
  const taskOf = tasksOfModes(problem);
  const linksOf = Array.from({ length: problem.taskCount }, (): number[] => []);
  for (const link of fromMode.keys()) {
    for (const mode of [fromMode[link], toMode[link]]) linksOf[taskOf[mode]].push(link);
  }

  return (routes) => {
    const saving = currentSavings();
    // Best last. A link that fails once can never succeed, since routes only grow.
    const untried = linksOf.map((links) =>
      links.filter((link) => saving[link] >= 0).sort((a, b) => saving[a] - saving[b] || b - a),
    );
    const bestAt = (task: number): number => saving[untried[task].at(-1) ?? -1] ?? -Infinity;
    merger.reset();
    for (let seed = 0; seed < problem.taskCount; seed++) {
      if (merger.otherEndOf(seed) !== seed || merger.endLoad[problem.firstMode[seed]] === Infinity)
        continue;
      for (let ends = [seed, seed]; ;) {
        if (bestAt(ends[1]) > bestAt(ends[0])) ends.reverse();
        const link = untried[ends[0]].pop();
        if (link === undefined) break;
        if (merger.tryJoin(fromMode[link], toMode[link]))
          ends = [merger.otherEndOf(ends[1]), ends[1]];
      }
    }
    merger.writeTo(routes);
  };
};
