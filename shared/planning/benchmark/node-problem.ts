import { distanceFunction } from '../../formats/benchmark/distances';
import type { NodeInstance, Rounding } from '../../formats/benchmark/instance';
import { NO_LIMIT } from '../../solver/problem';
import type { Problem } from '../../solver/problem';
import { UserError } from '../../user-error';
import { checkWayCount } from '../problem-size';

/** Integer units for each of the file's, enough to hold a distance under each rounding. */
const UNITS: Record<Rounding, number> = { nint: 1, dimacs: 10, milli: 1000, exact: 10_000 };
/** Keeps a product such as 0.1 x 30 from being rounded the wrong way. */
const SLIVER = 1e-6;

/** The node behind each way: the customers in the file's order, then the depot. */
export function nodesOfWays({ nodes, depot }: NodeInstance): number[] {
  return [...[...nodes.keys()].filter((node) => node !== depot), depot];
}

export function nodeProblem(instance: NodeInstance): Problem {
  const wayCount = instance.nodes.length;
  checkWayCount(wayCount);
  const taskCount = wayCount - 1;
  const nodeOf = nodesOfWays(instance);
  const nodes = nodeOf.map((node) => instance.nodes[node]);
  const distance = distanceFunction(instance);
  const units = unitsFor(instance);
  // Times are rounded against the vehicle, so that what is on time here is on time in the audit.
  const up = (value: number): number => Math.ceil(value * units - SLIVER);
  const down = (value: number | null | undefined): number =>
    Math.min(Math.floor((value ?? Infinity) * units + SLIVER), NO_LIMIT);
  const matrix = (scale: (value: number) => number): Int32Array => {
    const values = new Int32Array(wayCount * wayCount);
    for (let from = 0; from < wayCount; from++) {
      for (let to = 0; to < wayCount; to++) {
        values[from * wayCount + to] = scale(distance(nodeOf[from], nodeOf[to]));
      }
    }
    return values;
  };

  const cost = matrix((value) => Math.round(value * units));
  const isTimed = instance.maxDuration !== null || nodes.some((node) => node.window);
  const { coordinates } = instance;
  const hours = nodes[taskCount].window;
  return {
    taskCount,
    wayCount,
    firstWay: Int32Array.from(nodes.keys()),
    demand: Int32Array.from(nodes.slice(0, taskCount), (node) => node.demand),
    serviceCost: new Int32Array(taskCount),
    cost,
    symmetric: instance.metric !== 'EXPLICIT' || isSymmetric(cost, wayCount),
    junctionCost: 0,
    timing: isTimed
      ? {
          travel: matrix(up),
          service: Int32Array.from(nodes, (node, way) => (way < taskCount ? up(node.service) : 0)),
          earliest: Int32Array.from(nodes, (node) => up(node.window?.[0] ?? 0)),
          latest: Int32Array.from(nodes, (node) => down(node.window?.[1])),
        }
      : null,
    vehicleTypes: [
      {
        count: instance.vehicles ?? taskCount,
        startWay: taskCount,
        endWay: taskCount,
        capacity: instance.capacity,
        shiftStart: up(hours?.[0] ?? 0),
        shiftEnd: down(hours?.[1]),
        maxDuration: down(instance.maxDuration),
        fixedCost: 0,
        waitingCost: 0,
      },
    ],
    positions:
      coordinates &&
      positionsInCostUnits(
        nodeOf.map((node) => coordinates[node]),
        cost,
      ),
  };
}

/** As fine as the rounding needs, but coarser if the numbers would outgrow 32 bits. */
export function unitsFor(instance: NodeInstance): number {
  const { nodes, weights, metric, rounding, depot, maxDuration } = instance;
  const distance = distanceFunction(instance);
  const times = nodes.flatMap((node) => [node.service, node.window?.[0] ?? 0]);
  const longestLeg = weights
    ? weights.reduce((a, b) => Math.max(a, b), 0)
    : 2 * nodes.reduce((longest, _, node) => Math.max(longest, distance(depot, node)), 0);
  const largest = times.reduce((a, b) => Math.max(a, b), Math.max(longestLeg, maxDuration ?? 0));
  if (largest > NO_LIMIT / 2) {
    throw new UserError(
      `distances and times must stay below ${NO_LIMIT / 2}, but reach ${largest}.`,
    );
  }
  const isWhole = times.every(Number.isInteger) && (weights?.every(Number.isInteger) ?? true);
  const wanted = isWhole ? UNITS[metric === 'EUC_2D' ? rounding : 'nint'] : UNITS.exact;
  return Math.min(wanted, 10 ** Math.floor(Math.log10(NO_LIMIT / 2 / Math.max(largest, 1))));
}

function isSymmetric(cost: Int32Array, size: number): boolean {
  return cost.every((value, at) => value === cost[(at % size) * size + Math.floor(at / size)]);
}

/** Scales the points so that straight lines from the depot, the last of them, match the costs. */
function positionsInCostUnits(points: [number, number][], cost: Int32Array): Float64Array {
  const depot = points.length - 1;
  const [depotX, depotY] = points[depot];
  let costs = 0;
  let lines = 0;
  points.forEach(([x, y], way) => {
    costs += cost[depot * points.length + way];
    lines += Math.hypot(x - depotX, y - depotY);
  });
  return Float64Array.from(points.flat(), (value) => value * (lines > 0 ? costs / lines : 1));
}
