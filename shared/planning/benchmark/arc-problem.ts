import type { ArcInstance } from '../../formats/benchmark/instance';
import { NO_LIMIT } from '../../solver/problem';
import type { Problem } from '../../solver/problem';
import { UserError } from '../../user-error';
import { checkWayCount } from '../problem-size';
import { VertexGraph } from './vertex-graph';

/** Required edge e has the ways 2e, as listed, and 2e + 1, reversed. The depot's way comes last. */
export function arcProblem(instance: ArcInstance): Problem {
  const { required, depot, capacity } = instance;
  const taskCount = required.length;
  const wayCount = 2 * taskCount + 1;
  checkWayCount(wayCount);
  const graph = new VertexGraph(instance);
  const vertices = (list: number[]): Int32Array => Int32Array.from(list, (id) => graph.indexOf(id));
  const entry = vertices([...required.flatMap(({ from, to }) => [from, to]), depot]);
  const exit = vertices([...required.flatMap(({ from, to }) => [to, from]), depot]);

  const cost = new Int32Array(wayCount * wayCount);
  const firstLeaving = new Map<number, number>();
  exit.forEach((vertex, from) => {
    const twin = firstLeaving.get(vertex);
    if (twin !== undefined) {
      cost.copyWithin(from * wayCount, twin * wayCount, (twin + 1) * wayCount);
      return;
    }
    firstLeaving.set(vertex, from);
    const distances = graph.distancesFrom(vertex);
    for (let to = 0; to < wayCount; to++) {
      if (distances[entry[to]] > NO_LIMIT)
        throw new UserError(`a path costs more than ${NO_LIMIT}.`);
      cost[from * wayCount + to] = distances[entry[to]];
    }
  });

  return {
    taskCount,
    wayCount,
    firstWay: Int32Array.from({ length: taskCount + 1 }, (_, task) => 2 * task),
    demand: Int32Array.from(required, (edge) => edge.demand),
    serviceCost: Int32Array.from(required, (edge) => edge.cost),
    cost,
    symmetric: true,
    junctionCost: 0,
    timing: null,
    vehicleTypes: [
      {
        count: instance.vehicles ?? taskCount,
        startWay: wayCount - 1,
        endWay: wayCount - 1,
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
}
