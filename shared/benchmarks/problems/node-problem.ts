import { distinct, groupBy } from '../../base/collections';
import { checkModeCount } from '../../planning/tasks/size-limits';
import { NO_LIMIT } from '../../solver/model/problem';
import type { LoadMeasure, Problem, TaskDetails } from '../../solver/model/problem';
import type { Plane } from '../../solver/model/travel/source';
import { distanceFunction } from '../formats/distances';
import { depotsOf, vehicleOf } from '../formats/instance';
import type { InstanceVehicle, NodeInstance } from '../formats/instance';
import { UNITS, unitsFor } from './node-units';

/** Keeps a product such as 0.1 x 30 from being rounded the wrong way. */
const SLIVER = 1e-6;

/** The node behind each mode: the customers in the file's order, then the depots. */
export function nodesOfModes(instance: NodeInstance): number[] {
  const depots = depotsOf(instance);
  return [...[...instance.nodes.keys()].filter((node) => !depots.includes(node)), ...depots];
}

/** The file's vehicles by type, each type with its places in the file's list. */
export function vehicleKinds(
  instance: NodeInstance,
): { vehicle: InstanceVehicle; places: number[] }[] {
  const groups = groupBy(instance.fleet?.keys() ?? [0], (place) =>
    JSON.stringify(vehicleOf(instance, place)),
  );
  return [...groups.values()].flatMap((places) => {
    const vehicle = vehicleOf(instance, places[0]);
    return vehicle ? [{ vehicle, places }] : [];
  });
}

export function nodeProblem(instance: NodeInstance): Problem {
  const nodeOf = nodesOfModes(instance);
  const nodes = nodeOf.map((node) => instance.nodes[node]);
  const taskCount = nodes.length - depotsOf(instance).length;
  const tasks = nodes.slice(0, taskCount);
  const units = unitsFor(instance);
  // Times are rounded against the vehicle, so that what is on time here is on time in the audit.
  const up = (value = 0): number => Math.ceil(value * units - SLIVER);
  const down = (value: number | null | undefined): number =>
    Math.min(Math.floor((value ?? Infinity) * units + SLIVER), NO_LIMIT);
  const kinds = vehicleKinds(instance);
  const unitCosts = distinct(kinds.map(({ vehicle }) => vehicle.unitCost));
  const source = unitCosts.every((unitCost) => unitCost === 1)
    ? planeOf(instance, units)
    : undefined;
  const matrix = (scale: (distance: number, unitCost: number) => number): Int32Array =>
    source ? new Int32Array() : matrixOf(instance, unitCosts, scale);
  const cost = matrix((distance, unitCost) => Math.round(distance * unitCost * units));

  const load: LoadMeasure = { delivered: Int32Array.from(tasks, (node) => node.demand) };
  if (tasks.some((node) => node.backhaul))
    load.collected = Int32Array.from(tasks, (node) => node.backhaul ?? 0);
  const details: TaskDetails = {};
  if (tasks.some((node) => node.release))
    details.release = Int32Array.from(tasks, (node) => up(node.release));
  if (tasks.some((node) => node.prize))
    details.prize = Float64Array.from(tasks, (node) => up(node.prize) || Infinity);
  const isTimed =
    instance.maxDuration !== null || nodes.some((node) => node.window ?? node.release);
  return {
    taskCount,
    modeCount: nodes.length,
    firstMode: new Int32Array(taskCount + 1).map((_, task) => task),
    loads: [load],
    serviceCost: new Int32Array(taskCount),
    ...details,
    ...(load.collected && { deliversFirst: true }),
    cost,
    ...(source && { source }),
    symmetric: isSymmetric(instance),
    junctionCost: 0,
    timing: isTimed
      ? {
          travel: matrix(up),
          service: Int32Array.from(nodes, (node, mode) =>
            mode < taskCount ? up(node.service) : 0,
          ),
          earliest: Int32Array.from(nodes, (node) => up(node.window?.[0])),
          latest: Int32Array.from(nodes, (node) => down(node.window?.[1])),
        }
      : null,
    vehicleTypes: kinds.map(({ vehicle, places }) => ({
      count: instance.fleet ? places.length : (instance.vehicles ?? taskCount),
      startMode: nodeOf.lastIndexOf(vehicle.depot),
      endMode: nodeOf.lastIndexOf(vehicle.depot),
      capacities: [vehicle.capacity],
      shiftStart: up(instance.nodes[vehicle.depot].window?.[0]),
      shiftEnd: down(instance.nodes[vehicle.depot].window?.[1]),
      maxDuration: down(instance.maxDuration),
      fixedCost: Math.round(vehicle.fixedCost * units),
      waitingCost: 0,
      ...(unitCosts.length > 1 && { profile: unitCosts.indexOf(vehicle.unitCost) }),
      ...(vehicle.reloadDepots.length > 0 && {
        renewalModes: vehicle.reloadDepots.map((depot) => nodeOf.lastIndexOf(depot)),
      }),
    })),
    ...(instance.fleet && instance.vehicles !== null && { maxRoutes: instance.vehicles }),
    positions: positionsInCostUnits(instance, units * unitCosts[0]),
  };
}

/** Straight lines that need no matrix, if the solver's rounding of them is the file's. */
function planeOf(instance: NodeInstance, units: number): Plane | undefined {
  const { metric, rounding, coordinates } = instance;
  if (metric !== 'EUC_2D' || !coordinates) return undefined;
  if (rounding !== 'exact' && units !== UNITS[rounding]) return undefined;
  const costRounding = rounding === 'dimacs' ? 0 : 0.5;
  return {
    kind: 'plane',
    points: Float64Array.from(nodesOfModes(instance).flatMap((node) => coordinates[node])),
    scale: units,
    costRounding,
    timeRounding: rounding === 'exact' ? 1 - SLIVER : costRounding,
  };
}

/** A profile for each unit cost. */
function matrixOf(
  instance: NodeInstance,
  unitCosts: number[],
  scale: (distance: number, unitCost: number) => number,
): Int32Array {
  const nodeOf = nodesOfModes(instance);
  const size = nodeOf.length;
  checkModeCount(Math.ceil(size * Math.sqrt(unitCosts.length)));
  const distance = distanceFunction(instance);
  const values = new Int32Array(unitCosts.length * size * size);
  for (let cell = 0; cell < size * size; cell++) {
    const length = distance(nodeOf[Math.floor(cell / size)], nodeOf[cell % size]);
    for (let profile = 0; profile < unitCosts.length; profile++)
      values[profile * size * size + cell] = scale(length, unitCosts[profile]);
  }
  return values;
}

function isSymmetric({ weights, nodes: { length: size } }: NodeInstance): boolean {
  return (
    weights?.every((value, at) => value === weights[(at % size) * size + Math.floor(at / size)]) ??
    true
  );
}

/** Scales the points so that straight lines from the depot match the costs. */
function positionsInCostUnits(instance: NodeInstance, units: number): Float64Array | null {
  const { coordinates, depot } = instance;
  if (!coordinates) return null;
  const distance = distanceFunction(instance);
  const [depotX, depotY] = coordinates[depot];
  let costs = 0;
  let lines = 0;
  coordinates.forEach(([x, y], node) => {
    costs += Math.round(distance(depot, node) * units);
    lines += Math.hypot(x - depotX, y - depotY);
  });
  const points = nodesOfModes(instance).flatMap((node) => coordinates[node]);
  return Float64Array.from(points, (value) => value * (lines > 0 ? costs / lines : 1));
}
