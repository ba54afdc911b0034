import { lonLatOf, toPlane } from '../geo';
import type { LonLat } from '../geo';
import type { Project } from '../project/project';
import { shiftOf } from '../project/work';
import { TURN_SECONDS } from '../roads/driving';
import { NO_LIMIT } from '../solver/problem';
import type { Problem } from '../solver/problem';
import { COST_PER_SECOND } from './assumptions';
import { checkWayCount } from './problem-size';
import { ANY_TIME } from './task';
import type { Ends, Task } from './task';
import type { Travel } from './travel';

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
  depot: Ends,
  travel: Travel,
  onProgress: (fraction: number) => void,
): Problem {
  const ways = [
    ...tasks.flatMap(({ ways: own, window }) => own.map((way) => ({ ...way, window }))),
    { ...depot, serviceS: 0, window: ANY_TIME },
  ];
  const wayCount = ways.length;
  checkWayCount(wayCount);
  const cost = new Int32Array(wayCount * wayCount);
  const time = new Int32Array(wayCount * wayCount);
  ways.forEach((from, row) => {
    const legTo = travel.legsFrom(from);
    for (let column = 0; column < wayCount; column++) {
      const leg = legTo(ways[column]);
      cost[row * wayCount + column] = Math.round(leg.cost);
      time[row * wayCount + column] = up(leg.seconds * TICKS_PER_SECOND);
    }
    onProgress((row + 1) / wayCount);
  });

  const firstWay = new Int32Array(tasks.length + 1);
  tasks.forEach((task, at) => (firstWay[at + 1] = firstWay[at] + task.ways.length));
  return {
    taskCount: tasks.length,
    wayCount,
    firstWay,
    demand: Int32Array.from(tasks, (task) => up(task.loadKg * GRAMS_PER_KG)),
    serviceCost: Int32Array.from(tasks, (task) => Math.ceil(task.serviceCost)),
    cost,
    symmetric: travel.isSymmetric,
    junctionCost: TURN_SECONDS.turn * COST_PER_SECOND,
    timing: {
      travel: time,
      service: Int32Array.from(ways, (way) => up(way.serviceS * TICKS_PER_SECOND)),
      earliest: Int32Array.from(ways, (way) => up(way.window.startS * TICKS_PER_SECOND)),
      latest: Int32Array.from(ways, (way) => down(way.window.endS * TICKS_PER_SECOND)),
    },
    vehicleTypes: project.vehicleTypes.map((type) => ({
      count: type.count,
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
