import type { Instance, InstanceRoutes } from '../../formats/benchmark/instance';
import type { Problem, Solution } from '../../solver/problem';
import { arcProblem } from './arc-problem';
import { nodeProblem, nodesOfWays, unitsFor } from './node-problem';

export function instanceProblem(instance: Instance): Problem {
  return instance.kind === 'nodes' ? nodeProblem(instance) : arcProblem(instance);
}

/** How many of the problem's units of cost make one of the file's. */
export function costUnitsOf(instance: Instance): number {
  return instance.kind === 'nodes' ? unitsFor(instance) : 1;
}

/** A solution's routes in the numbers that the instance's file uses. */
export function instanceRoutes(instance: Instance, solution: Solution): InstanceRoutes {
  const numbers =
    instance.kind === 'nodes'
      ? nodesOfWays(instance)
      : instance.required.flatMap((_, edge) => [edge + 1, -(edge + 1)]);
  return solution.routes.map(({ ways }) => ways.map((way) => numbers[way]));
}
