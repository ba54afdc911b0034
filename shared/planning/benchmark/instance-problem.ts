import type { Instance, InstanceRoutes } from '../../formats/benchmark/instance';
import type { Problem, Solution } from '../../solver/problem';
import { arcProblem } from './arc-problem';
import { nodeProblem, nodesOfWays } from './node-problem';

export function instanceProblem(instance: Instance): Problem {
  return instance.kind === 'nodes' ? nodeProblem(instance) : arcProblem(instance);
}

/** A solution's routes in the numbers that the instance's file uses. */
export function instanceRoutes(instance: Instance, solution: Solution): InstanceRoutes {
  const numbers =
    instance.kind === 'nodes'
      ? nodesOfWays(instance)
      : instance.required.flatMap((_, edge) => [edge + 1, -(edge + 1)]);
  return solution.routes.map(({ ways }) => ways.map((way) => numbers[way]));
}
