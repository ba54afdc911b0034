import { tasksPerRoute } from '../model/features';
import { SEARCH } from '../model/parameters';
import type { Problem } from '../model/problem';

/** How many tasks a subproblem has. It is made of whole routes, so long routes need more. */
export function subproblemSize(problem: Problem): number {
  return Math.ceil(
    Math.max(SEARCH.tasksInSubproblem, SEARCH.leastRoutesInSubproblem * tasksPerRoute(problem)),
  );
}

export function isLarge(problem: Problem): boolean {
  return (
    problem.taskCount >
    Math.max(2 * subproblemSize(problem), SEARCH.leastSubproblems * SEARCH.tasksInSubproblem)
  );
}
