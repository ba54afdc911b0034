import { expect, test } from 'vitest';
import { HARD_EXCESS, RoutePricer } from '../../../shared/solver/evaluation/route-pricer';
import { allTasks, modesOfTask } from '../../../shared/solver/model/features';
import { Random } from '../../../shared/solver/model/random';
import { gridProblem } from '../../support/grid-problem.js';
import { richProblem } from '../../support/random-problem.js';
import { slowLateCost, slowRouteCost } from '../../support/slow-truth.js';

const ints = (...values) => Int32Array.from(values);
const routeWith = (modes, insertion) => modes.toSpliced(insertion.index, 0, ...insertion.modes);

/** A route of any tasks but the first, with any type's renewals anywhere, so it often breaks rules. */
function randomCase(seed) {
  const problem = { ...richProblem(seed, 7), groups: undefined };
  const random = new Random(seed, 2);
  const anyOf = (items) => items[random.below(items.length)];
  const vehicleType = random.below(problem.vehicleTypes.length);
  const renewals = problem.vehicleTypes.flatMap(({ renewalModes = [] }) => renewalModes);
  const modes = allTasks(problem)
    .slice(1, 1 + random.below(7))
    .map((task) => anyOf(modesOfTask(problem, task)));
  for (let left = renewals.length > 0 ? random.below(4) : 0; left > 0; left--)
    modes.splice(random.below(2) ? modes.length : random.below(modes.length), 0, anyOf(renewals));
  return { problem, vehicleType, modes };
}

const CASES = Array.from({ length: 500 }, (_, seed) => randomCase(seed));

test('a route and every insertion agree with a plain simulation, under any mixture of rules', () => {
  const seen = { kept: 0, broken: 0, mended: 0, renewed: 0, late: 0 };
  for (const { problem, vehicleType, modes } of CASES) {
    const pricer = new RoutePricer(problem, vehicleType, modes);
    for (const insertion of pricer.insertions(0)) {
      const longer = routeWith(modes, insertion);
      const after = new RoutePricer(problem, vehicleType, longer);
      expect(pricer.cost + insertion.addedCost).toBe(after.cost);
      expect(pricer.excess + insertion.addedExcess).toBeCloseTo(after.excess, 6);
      expect(modesOfTask(problem, 0)).toContain(longer[insertion.taskIndex]);
      const route = { vehicleType, modes: longer };
      const truth = slowRouteCost(problem, route) + slowLateCost(problem, route);
      seen.late += slowLateCost(problem, route) > 0;
      expect(after.excess === 0 ? after.cost : Infinity).toBe(truth);
      if (pricer.excess === 0) expect(insertion.addedExcess === 0).toBe(truth < Infinity);
      seen[truth < Infinity ? 'kept' : 'broken']++;
      seen.mended += insertion.addedExcess < 0;
      seen.renewed += insertion.modes.length > 1;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

test('the times of a route that keeps the rules can be driven, and keep its windows', () => {
  let timed = 0;
  for (const { problem, vehicleType, modes } of CASES) {
    const pricer = new RoutePricer(problem, vehicleType, modes);
    const times = pricer.times();
    if (!times || pricer.excess > 0) continue;
    timed++;
    const { travel, service, earliest, latest } = problem.timing;
    const vehicle = problem.vehicleTypes[vehicleType];
    const path = [vehicle.startMode, ...modes, vehicle.endMode];
    const clock = [times.departure, ...times.starts, times.end];
    let idle = 0;
    path.slice(1).forEach((mode, at) => {
      const row = (vehicle.profile ?? 0) * problem.modeCount + path[at];
      const arrival = clock[at] + service[path[at]] + travel[row * problem.modeCount + mode];
      expect(clock[at + 1]).toBeGreaterThanOrEqual(Math.max(arrival, earliest[mode]));
      expect(clock[at + 1]).toBeLessThanOrEqual(latest[mode]);
      idle += clock[at + 1] - arrival;
    });
    expect(times.departure).toBeGreaterThanOrEqual(vehicle.shiftStart);
    expect(times.end).toBeLessThanOrEqual(vehicle.shiftEnd);
    expect(times.end - times.departure).toBeLessThanOrEqual(vehicle.maxDuration);
    const waiting = idle - (times.breakAfter || times.breakBefore ? vehicle.break.duration : 0);
    const untimed = slowRouteCost({ ...problem, timing: null }, { vehicleType, modes });
    const late = slowLateCost(problem, { vehicleType, modes });
    expect(untimed + late + waiting * vehicle.waitingCost).toBe(pricer.cost);
  }
  expect(timed).toBeGreaterThan(20);
});

test('no leg is read but those of the route, the new task, the depots and the renewals', () => {
  for (const { problem, vehicleType, modes } of CASES) {
    const { modeCount, firstMode, taskCount, timing, distance } = problem;
    const isKnown = (mode) => mode < firstMode[1] || mode >= firstMode[taskCount];
    const spoilt = (matrix) =>
      matrix.map((value, cell) => {
        const [from, to] = [Math.floor(cell / modeCount) % modeCount, cell % modeCount];
        const isDriven = modes.some((mode, at) => mode === from && modes[at + 1] === to);
        return isKnown(from) || isKnown(to) || isDriven ? value : -99_999;
      });
    const sparse = {
      ...problem,
      cost: spoilt(problem.cost),
      timing: timing && { ...timing, travel: spoilt(timing.travel) },
      distance: distance && { ...distance, travel: spoilt(distance.travel) },
    };
    const answersOf = (given) => {
      const pricer = new RoutePricer(given, vehicleType, modes);
      const insertions = pricer.insertions(0);
      return [pricer.cost, pricer.excess, insertions, pricer.times(insertions.at(-1))];
    };
    expect(answersOf(sparse)).toEqual(answersOf(problem));
  }
});

test('insertions start at the index given, and a missing skill still ranks them', () => {
  const problem = gridProblem([10, 30, 20], { barred: Uint8Array.of(0, 0, 1) });
  expect(new RoutePricer(problem, 0, [0, 1]).insertions(2, 1)).toEqual(
    [1, 2].map((index) => ({
      ...{ index, taskIndex: index, modes: [2] },
      ...{ addedCost: 0, addedExcess: HARD_EXCESS },
    })),
  );
});

test.each([
  ['after a reload', {}, [0], [[0, 3, 1]]],
  [
    'before or after the last tip',
    { endsEmpty: true },
    [0, 3],
    [
      [0, 3, 1, 3],
      [0, 3, 1, 3],
    ],
  ],
  ['with the first tip', { endsEmpty: true }, [], [[1, 3]]],
])('a full load goes on a trip of its own, %s', (_, type, modes, expected) => {
  const types = [{ capacity: 1, renewalModes: [3], ...type }];
  const pricer = new RoutePricer(gridProblem([10, 20], { sites: [30], types }), 0, modes);
  const harmless = pricer.insertions(1).filter(({ addedExcess }) => addedExcess === 0);
  expect(harmless.map((insertion) => routeWith(modes, insertion))).toEqual(expected);
});

test('a route may hold more renewals than tasks, and ones that its vehicle may not use', () => {
  const problem = gridProblem([10], { sites: [30], release: ints(5) });
  const pricer = new RoutePricer(problem, 0, [...Array(6).fill(2), 0]);
  expect([pricer.cost, pricer.excess]).toEqual([60, 6 * HARD_EXCESS]);
});

test('times wait for windows, goods and the break, and run on when late', () => {
  const problem = gridProblem([10, 20, 30], {
    ...{ service: 5, windows: { 0: [50, 50], 2: [0, 100] }, release: ints(0, 0, 200) },
    types: [{ renewalModes: [3], break: { earliest: 60, latest: 70, duration: 30 } }],
  });
  const pricer = new RoutePricer(problem, 0, [0, 1]);
  // The second visit is over at 70, when the break may still start.
  expect(pricer.times()).toEqual({ departure: 40, starts: [50, 65], breakAfter: 2, end: 120 });
  // With a wait for goods until 200 ahead, the break is taken at the first chance: 60 to 90.
  expect(pricer.times({ index: 2, modes: [3, 2] })).toMatchObject({
    starts: [50, 100, 125, 230],
    end: 265,
  });
});
