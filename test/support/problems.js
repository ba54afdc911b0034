import { instanceProblem } from '../../shared/planning/benchmark/instance-problem';
import { HEURISTICS } from '../../shared/solver/heuristics/heuristics';
import { trueView } from '../../shared/solver/problem-view';
import { RouteList } from '../../shared/solver/route-list';
import { largestVehicleType, NO_LIMIT } from '../../shared/solver/problem';
import { Random } from '../../shared/solver/random';
import { solve } from '../../shared/solver/methods';
import { instanceFrom, vrplibText } from './instances.js';

/** A problem with a seeded mixture of rules: one or two ways, windows, shifts, several depots and types. */
export function randomProblem(seed, taskCount) {
  const random = new Random(seed);
  const chance = () => random.fraction() < 0.5;
  const [twoWays, symmetric, timed, windows, streets] = Array.from({ length: 5 }, chance);
  const point = () => [random.below(100), random.below(100)];
  const length = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
  // Going east is dearer than going west, which keeps the triangle inequality.
  const travel = (a, b) => length(a, b) + (symmetric ? 0 : Math.max(b[0] - a[0], 0));

  const ways = [];
  const firstWay = [0];
  const serviceCost = [];
  for (let task = 0; task < taskCount; task++) {
    const enter = point();
    const leave = streets && (twoWays || !symmetric) ? point() : enter;
    const opens = random.below(400);
    const [earliest, latest] = windows && chance() ? [opens, opens + 150] : [0, NO_LIMIT];
    const common = {
      service: travel(enter, leave) + travel(leave, enter) + random.below(20),
      earliest,
      latest,
    };
    ways.push({ enter, leave, ...common });
    if (twoWays && (symmetric || chance())) ways.push({ enter: leave, leave: enter, ...common });
    serviceCost.push(Math.max(travel(enter, leave), travel(leave, enter)));
    firstWay.push(ways.length);
  }
  const vehicleTypes = Array.from({ length: 1 + random.below(2) }, () => {
    const depot = point();
    const way =
      ways.push({ enter: depot, leave: depot, service: 0, earliest: 0, latest: NO_LIMIT }) - 1;
    return {
      ...{ count: 1 + random.below(Math.ceil(taskCount / 2)), startWay: way, endWay: way },
      ...{
        capacity: 10 + random.below(25),
        fixedCost: chance() ? 40 : 0,
        waitingCost: random.below(2),
      },
      shiftStart: timed ? random.below(50) : 0,
      shiftEnd: timed ? 600 + random.below(600) : NO_LIMIT,
      maxDuration: timed && chance() ? 700 : NO_LIMIT,
    };
  });
  const cost = Int32Array.from(
    ways.flatMap((from) => ways.map((to) => travel(from.leave, to.enter))),
  );
  const column = (key) => Int32Array.from(ways, (way) => way[key]);
  return {
    ...{ taskCount, wayCount: ways.length, cost, symmetric, junctionCost: 0, vehicleTypes },
    firstWay: Int32Array.from(firstWay),
    demand: Int32Array.from({ length: taskCount }, () => random.below(10)),
    serviceCost: Int32Array.from(serviceCost),
    timing: timed
      ? {
          travel: cost,
          service: column('service'),
          earliest: column('earliest'),
          latest: column('latest'),
        }
      : null,
    positions: chance() ? Float64Array.from(ways.flatMap((way) => way.enter)) : null,
  };
}

export function taskOfWay(problem, way) {
  return problem.firstWay.findLastIndex((first) => first <= way);
}

/** A route's true cost by plain simulation, or Infinity if it breaks a rule. */
export function slowRouteCost(problem, { vehicleType, ways }) {
  const { cost, wayCount, timing } = problem;
  const vehicle = problem.vehicleTypes[vehicleType];
  const tasks = ways.map((way) => taskOfWay(problem, way));
  if (tasks.reduce((load, task) => load + problem.demand[task], 0) > vehicle.capacity)
    return Infinity;
  const stops = [vehicle.startWay, ...ways, vehicle.endWay];
  let total = vehicle.fixedCost + tasks.reduce((sum, task) => sum + problem.serviceCost[task], 0);
  for (let at = 1; at < stops.length; at++) total += cost[stops[at - 1] * wayCount + stops[at]];
  if (!timing) return total;

  const driveFrom = (start) => {
    let [time, waiting] = [start, 0];
    for (let at = 1; at < stops.length; at++) {
      const way = stops[at];
      time += timing.travel[stops[at - 1] * wayCount + way];
      waiting += Math.max(timing.earliest[way] - time, 0);
      time = Math.max(time, timing.earliest[way]);
      if (time > timing.latest[way]) return null;
      time += timing.service[way];
    }
    return time > vehicle.shiftEnd ? null : { waiting, duration: time - start };
  };
  let best = driveFrom(vehicle.shiftStart);
  for (
    let start = vehicle.shiftStart + 1, later;
    best?.waiting > 0 && (later = driveFrom(start));
    start++
  ) {
    best = later;
  }
  return best && best.duration <= vehicle.maxDuration
    ? total + best.waiting * vehicle.waitingCost
    : Infinity;
}

/** The same, for the vehicle that the heuristics plan for. */
export function routeCost(problem, ways) {
  return slowRouteCost(problem, { vehicleType: largestVehicleType(problem), ways });
}

export function scatteredCustomers(count) {
  const random = new Random(5);
  const customers = Array.from({ length: count }, () => [
    random.below(200) - 100,
    random.below(200) - 100,
    1 + random.below(9),
  ]);
  return instanceProblem(instanceFrom(vrplibText(customers, 40)));
}

/** Search options that give the same answer every time. */
export const REPEATABLE = {
  method: 'auto',
  improvers: null,
  tuning: {},
  timeLimitMs: null,
  iterations: 2000,
  seed: 1,
  workers: 1,
};

/** The last solution that a method gives. */
export function solveWith(problem, settings, tools) {
  return [...solve(problem, { ...REPEATABLE, stream: 0, deadline: null, ...settings }, tools)].at(
    -1,
  );
}

/** A heuristic's own routes, before they are fitted to the fleet. */
export function buildWith(problem, name, setting = {}) {
  const routes = new RouteList(problem.taskCount);
  const usual = {
    random: new Random(1),
    improver: null,
    neighbourCount: Infinity,
    routeShape: 1,
    secondsLeft: () => Infinity,
  };
  HEURISTICS[name]({ problem, view: trueView(problem), ...usual, ...setting })(routes);
  return routes;
}
