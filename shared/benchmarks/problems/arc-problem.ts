import { sumBy } from '../../base/collections';
import { UserError } from '../../base/user-error';
import { NO_LIMIT } from '../../solver/model/problem';
import type { Problem } from '../../solver/model/problem';
import { roundTripCosts } from '../../solver/model/travel/round-trips';
import type { ArcInstance } from '../formats/instance';
import { arcGraph, arcModes } from './arc-graph';

export function arcProblem(instance: ArcInstance): Problem {
  const { required, optional, capacity, turnCosts } = instance;
  const taskCount = required.length;
  const modes = arcModes(instance);
  const firstMode = new Int32Array(taskCount + 1);
  modes.forEach(({ entry }, mode) => (firstMode[Math.abs(entry)] = mode + 1));
  const edges = [...required, ...optional];
  const problem: Problem = {
    taskCount,
    modeCount: modes.length + 1,
    firstMode,
    loads: [{ delivered: Int32Array.from(required, (edge) => edge.demand) }],
    serviceCost: Int32Array.from(required, (edge) => edge.cost),
    cost: new Int32Array(),
    source: arcGraph(instance, modes),
    isArcRouting: required.some((edge) => edge.shape !== 'node'),
    symmetric: !turnCosts && edges.every((edge) => edge.shape !== 'arc'),
    junctionCost: 0,
    timing: null,
    vehicleTypes: [
      {
        count: instance.vehicles ?? taskCount,
        startMode: modes.length,
        endMode: modes.length,
        capacities: [capacity],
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
