import type { Plan } from '../../model/plan';
import type { Problem, Solution } from '../../solver/model/problem';
import { leastDeadRunningM } from '../../streets/bounds/postman-bound';
import { isWholeSegment } from '../../streets/passes';
import type { PlanningContext } from '../tasks/planning-context';
import { solveHere } from '../problem/solve-here';
import type { Task } from '../tasks/task';

/**
 * What a gritting plan's dead running can be judged by. There is none where locks or a mixed fleet
 * would make the comparison unfair, and path scanning needs a problem small enough for a matrix.
 */
export function yardsticksFor(
  context: PlanningContext,
  problem: Problem,
  { unserved }: Solution,
  tasks: Task[],
  planOf: (solution: Solution) => Plan,
): Plan['yardsticks'] {
  const { map, profiles } = context.roads;
  if (
    !map ||
    profiles.length > 1 ||
    context.project.locks.routes.length > 0 ||
    problem.taskCount === 0
  )
    return undefined;
  const leftOut = new Set(unserved);
  const served = tasks
    .flatMap(({ ids }, task) => (leftOut.has(task) ? [] : ids))
    .flatMap((id) => context.passes.get(id) ?? []);
  const isBounded =
    served.every((pass) => isWholeSegment(map, pass)) &&
    problem.vehicleTypes.every((type) => type.startMode === type.endMode);
  if (!isBounded) return undefined;
  const leastDeadM = leastDeadRunningM(profiles[0].graph, served);
  if (problem.source) return { leastDeadM, pathScanning: null };
  const [scanned] = solveHere(
    {
      ...problem,
      start: undefined,
      groups: undefined,
      interruption: undefined,
      findsCheapest: false,
    },
    'path-scanning',
    1,
  );
  const { distanceM, servedM } = planOf(scanned);
  return { leastDeadM, pathScanning: { deadM: distanceM - servedM, servedM } };
}
