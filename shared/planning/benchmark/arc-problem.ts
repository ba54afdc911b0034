import { sumBy } from '../../collections';
import type { ArcInstance } from '../../formats/benchmark/instance';
import { NO_LIMIT } from '../../solver/problem';
import type { Problem } from '../../solver/problem';
import { roundTripCosts } from '../../solver/travel/round-trips';
import { UserError } from '../../user-error';
import { arcGraph, arcWays } from './arc-graph';

export function arcProblem(instance: ArcInstance): Problem {
  const { required, optional, capacity, turnCosts } = instance;
  const taskCount = required.length;
  const ways = arcWays(instance);
  const firstWay = new Int32Array(taskCount + 1);
  ways.forEach(({ entry }, way) => (firstWay[Math.abs(entry)] = way + 1));
  const edges = [...required, ...optional];
  const problem: Problem = {
    taskCount,
    wayCount: ways.length + 1,
    firstWay,
    demand: Int32Array.from(required, (edge) => edge.demand),
    serviceCost: Int32Array.from(required, (edge) => edge.cost),
    cost: new Int32Array(),
    source: arcGraph(instance, ways),
    symmetric: !turnCosts && edges.every((edge) => edge.shape !== 'arc'),
    junctionCost: 0,
    timing: null,
    vehicleTypes: [
      {
        count: instance.vehicles ?? taskCount,
        startWay: ways.length,
        endWay: ways.length,
        capacity,
        shiftStart: 0,
        shiftEnd: NO_LIMIT,
        maxDuration: NO_LIMIT,
        fixedCost: 0,
        waitingCost: 0,
      },
    ],
    positions: null,
  };
  const mayBeTooFar = turnCosts || sumBy(edges, (edge) => edge.cost) >= NO_LIMIT / 2;
  const task = mayBeTooFar ? roundTripCosts(problem).findIndex((cost) => cost >= NO_LIMIT) : -1;
  if (task < 0) return problem;
  throw new UserError(
    `task ${task + 1} cannot be reached, or its path costs more than ${NO_LIMIT / 2}.`,
  );
}
