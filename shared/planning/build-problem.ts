import { lonLatOf, toPlane } from '../geo';
import type { LonLat } from '../geo';
import type { Project } from '../project/project';
import { shiftOf } from '../project/work';
import { TURN_SECONDS } from '../roads/routing/junctions';
import { NO_LIMIT } from '../solver/problem';
import type { Problem } from '../solver/problem';
import { COST_PER_SECOND } from './assumptions';
import { checkWayCount } from './problem-size';
import { ANY_TIME, anyLayer, waysAcrossLayers } from './task';
import type { Ends, Task } from './task';
import type { FleetTravel } from './travel';

// The solver counts tenths of a second and grams. Amounts are rounded up and limits down, so that
// what it finds within the limits is within them in the audit too.
const TICKS_PER_SECOND = 10;
const GRAMS_PER_KG = 1000;
const SLIVER = 1e-6;
/** About what a metre of straight line costs by road. It only scales GAPS's perturbations. */
const COST_PER_STRAIGHT_METRE = 2.5;

const up = (value: number): number => Math.min(Math.ceil(value - SLIVER), NO_LIMIT);
const down = (value: number): number => Math.min(Math.floor(value + SLIVER), NO_LIMIT);

/** Ways are numbered in the order of the tasks, with the depot's last. */
export function buildProblem(
  project: Project,
  tasks: Task[],
  { travels, layerOfType }: FleetTravel,
  onProgress: (fraction: number) => void,
): Problem {
  const taskWays = tasks.map(waysAcrossLayers);
  const ways = [
    ...taskWays.flatMap((own, task) =>
      own.map((byLayer) => ({
        at: anyLayer(byLayer).at,
        serviceS: Math.max(...byLayer.map((way) => way?.serviceS ?? 0)),
        window: tasks[task].window,
      })),
    ),
    { at: lonLatOf(project.depots[0]), serviceS: 0, window: ANY_TIME },
  ];
  const wayCount = ways.length;
  checkWayCount(Math.ceil(wayCount * Math.sqrt(travels.length)));
  const cost = new Int32Array(travels.length * wayCount ** 2);
  const time = new Int32Array(cost.length);
  let rowsDone = 0;
  travels.forEach((travel, layer) => {
    // The heuristics read every task's legs, so one that is barred here still needs a place nearby.
    const ends: Ends[] = [
      ...taskWays.flat().map((byLayer) => byLayer[layer] ?? travel.nearest(anyLayer(byLayer).at)),
      travel.depot,
    ];
    for (const [row, legs] of travel.rows(ends, ends)) {
      const first = (layer * wayCount + row) * wayCount;
      for (let column = 0; column < wayCount; column++) {
        cost[first + column] = Math.round(legs.cost[column]);
        time[first + column] = up(legs.seconds[column] * TICKS_PER_SECOND);
      }
      onProgress(++rowsDone / (travels.length * wayCount));
    }
  });

  const firstWay = new Int32Array(tasks.length + 1);
  taskWays.forEach((own, task) => (firstWay[task + 1] = firstWay[task] + own.length));
  const barred = tasks.flatMap((task) =>
    layerOfType.map((layer) => Number(task.ways[layer].length === 0)),
  );
  return {
    taskCount: tasks.length,
    wayCount,
    firstWay,
    demand: Int32Array.from(tasks, (task) => up(task.loadKg * GRAMS_PER_KG)),
    serviceCost: Int32Array.from(tasks, (task) => Math.ceil(task.serviceCost)),
    cost,
    symmetric: travels[0].depot.enter.length === 0,
    ...(barred.includes(1) && { barred: Uint8Array.from(barred) }),
    junctionCost: Math.ceil(
      (TURN_SECONDS['far-turn'] * COST_PER_SECOND) / project.settings.speedFactor,
    ),
    timing: {
      travel: time,
      service: Int32Array.from(ways, (way) => up(way.serviceS * TICKS_PER_SECOND)),
      earliest: Int32Array.from(ways, (way) => up(way.window.startS * TICKS_PER_SECOND)),
      latest: Int32Array.from(ways, (way) => down(way.window.endS * TICKS_PER_SECOND)),
    },
    vehicleTypes: project.vehicleTypes.map((type, at) => ({
      count: type.count,
      network: layerOfType[at],
      startWay: wayCount - 1,
      endWay: wayCount - 1,
      capacity: down(type.capacityKg * GRAMS_PER_KG),
      shiftStart: up(shiftOf(type).startS * TICKS_PER_SECOND),
      shiftEnd: down(shiftOf(type).endS * TICKS_PER_SECOND),
      maxDuration: NO_LIMIT,
      fixedCost: 0,
      waitingCost: COST_PER_SECOND / TICKS_PER_SECOND,
    })),
    positions: Float64Array.from(ways.flatMap((way) => toCostPlane(way.at, project))),
  };
}

/** A place among the problem's positions. */
export function toCostPlane(place: LonLat, { depots }: Project): [x: number, y: number] {
  const [x, y] = toPlane(place, lonLatOf(depots[0]));
  return [x * COST_PER_STRAIGHT_METRE, y * COST_PER_STRAIGHT_METRE];
}
