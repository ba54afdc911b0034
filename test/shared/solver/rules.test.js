import { expect, test } from 'vitest';
import { packGroups } from '../../../shared/solver/model/groups';
import { ABSENCE_UNIT } from '../../../shared/solver/model/problem';
import { gridProblem } from '../../support/grid-problem.js';
import { solveWith } from '../../support/problems.js';

const ints = (...values) => Int32Array.from(values);
const solved = (places, options) => solveWith(gridProblem(places, options));
const modesOf = ({ routes }) => routes.map(({ modes }) => modes).sort();
const setsOf = ({ routes }) => routes.map(({ modes }) => modes.toSorted()).sort();

test('asymmetric travel: the loop is driven the cheap way round', () => {
  const problem = gridProblem([10, [0, 10]], { symmetric: false });
  problem.cost[0 * 3 + 1] += 5;
  // 10 + 20 + 10 by way of customer 1 first, against 45.
  expect(solveWith(problem)).toMatchObject({ cost: 40, routes: [{ modes: [1, 0] }] });
});

test.each([1, 2, 3])('measure %i splits a load that the others would not', (measure) => {
  const types = [{ count: 2, capacities: [9, 9, 9, 9].with(measure, 5) }];
  const costWith = (...amounts) => {
    const loads = Array(4)
      .fill({ delivered: ints(4, 4) })
      .with(measure, { delivered: ints(...amounts) });
    return solved([10, 20], { types, loads }).cost;
  };
  expect(costWith(3, 2)).toBe(40);
  expect(costWith(3, 3)).toBe(20 + 40);
});

test('a collection waits until a delivery has made room', () => {
  // Out past the collection at 10 with 5 on board, and back to it empty.
  const options = { types: [{ capacity: 5 }], demand: [0, 5], collected: ints(4, 0) };
  expect(solved([10, 20], options)).toMatchObject({ cost: 40, routes: [{ modes: [1, 0] }] });
});

test('with deliveries first, a collection on the way is left for a second pass', () => {
  const places = [10, [10, 10], [0, 10]];
  const options = { demand: [1, 0, 1], collected: ints(0, 1, 0) };
  expect(solved(places, options).cost).toBe(40);
  // 10 + 20 + 10 + 20.
  expect(solved(places, { ...options, deliversFirst: true }).cost).toBe(60);
});

test('windows set the order, and waiting is paid for', () => {
  const options = { windows: { 0: [50, 60], 1: [0, 20] }, types: [{ waitingCost: 2 }] };
  // At 20 by time 20, back at 10 by time 30, and a wait of 20.
  expect(solved([10, 20], options)).toMatchObject({
    cost: 40 + 2 * 20,
    routes: [{ modes: [1, 0] }],
  });
});

test('a shift, a greatest duration and a greatest distance each send a second vehicle', () => {
  // Together: 40 of driving and 10 of service.
  const routeCount = (type) => {
    const problem = gridProblem([10, -10], {
      service: 5,
      types: [{ count: 2, fixedCost: 1, ...type }],
    });
    const distance = { travel: problem.cost, service: new Int32Array(3) };
    return solveWith({ ...problem, distance }).routes.length;
  };
  expect(
    [{ shiftStart: 10, shiftEnd: 60 }, { maxDuration: 50 }, { maxDistance: 40 }].map(routeCount),
  ).toEqual([1, 1, 1]);
  expect(
    [{ shiftStart: 11, shiftEnd: 60 }, { maxDuration: 49 }, { maxDistance: 39 }].map(routeCount),
  ).toEqual([2, 2, 2]);
});

test('a break comes after the visit that ends within its window, and takes its time', () => {
  const rest = { earliest: 15, latest: 25, duration: 30 };
  const windows = { 0: [0, 10] };
  // The visits are at 10, 20 and 30. Home is at 60, or 90 with the break.
  const withShift = (shiftEnd) =>
    solved([10, 20, 30], { windows, types: [{ break: rest, shiftEnd }] });
  expect(withShift(90).routes).toEqual([{ vehicleType: 0, modes: [0, 1, 2], breakAfter: 2 }]);
  expect(withShift(89).unserved).toEqual([2]);
});

test('a break is taken on arrival, where the drive lasts until it is due', () => {
  // Setting out after the break, at 45, would be too late, and so would a break after the visit.
  const types = [{ break: { earliest: 15, latest: 45, duration: 30 } }];
  const withWindow = (window) => solved([40], { types, windows: { 0: window } });
  expect(withWindow([60, 70]).routes).toEqual([{ vehicleType: 0, modes: [0], breakBefore: 1 }]);
  expect(withWindow([60, 69]).unserved).toEqual([0]);
});

test('a deadline is met if it can be, and if not, is missed by as little as can be', () => {
  const dueBy = (time, count = 1) =>
    solved([10, 20, -30], {
      ...{ service: 5, types: [{ count, fixedCost: 1 }], deadline: ints(0, 1, 1) },
      deadlines: [{ time, price: 1000, scale: 10 }],
    });
  // Out to 20, and over to -30: 20 + 5 + 50 + 5. The other task waits, though it is on the way.
  expect(modesOf(dueBy(80))).toEqual([[1, 2, 0]]);
  expect(dueBy(80).lateCost).toBeUndefined();
  expect(dueBy(70)).toMatchObject({ unserved: [], lateCost: 1000 * 2 ** 2 });
  // A vehicle for each is done at 25 and 35.
  expect(dueBy(5, 2)).toMatchObject({ unserved: [], lateCost: 1000 * (3 ** 2 + 4 ** 2) });
});

test('the search for an earlier finish ends, though the last task has to wait for its window', () => {
  const options = { windows: { 0: [100, 200] }, aims: ['finish'], finishesAtLastTask: true };
  expect(solved([10], options)).toMatchObject({ cost: 20, unserved: [] });
});

test('a route that is home in time needs no break', () => {
  const types = [{ break: { earliest: 15, latest: 25, duration: 30 }, shiftEnd: 25 }];
  expect(solved([10], { types }).routes).toEqual([{ vehicleType: 0, modes: [0] }]);
});

test('each depot serves the customer near it', () => {
  const types = [{}, { startMode: 3, endMode: 3 }];
  expect(solved([10, 95], { sites: [100], types })).toMatchObject({
    cost: 20 + 10,
    routes: [
      { vehicleType: 0, modes: [0] },
      { vehicleType: 1, modes: [1] },
    ],
  });
});

test('a vehicle that is dear to take but cheap to drive goes only on a long trip', () => {
  const tripTo = (place) => {
    const problem = gridProblem([place], {
      types: [{}, { fixedCost: 30, profile: 1 }],
      timing: null,
    });
    problem.cost = Int32Array.from([...problem.cost, ...problem.cost.map((cost) => cost / 2)]);
    const { cost, routes } = solveWith(problem);
    return [routes[0].vehicleType, cost];
  };
  expect([tripTo(20), tripTo(40)]).toEqual([
    [0, 40],
    [1, 30 + 40],
  ]);
});

test('an open route ends at its last visit', () => {
  expect(solved([20, 10], { sites: [null], types: [{ endMode: 3 }] })).toMatchObject({
    cost: 20,
    routes: [{ modes: [1, 0] }],
  });
});

test('a task goes to the vehicle with the skill, or to none', () => {
  const options = { types: [{}, { fixedCost: 50 }] };
  expect(solved([10], { ...options, barred: Uint8Array.of(1, 0) }).cost).toBe(70);
  expect(solved([10], { ...options, barred: Uint8Array.of(1, 1) }).unserved).toEqual([0]);
});

test('a vehicle refills at the site that suits', () => {
  // The store at 25 adds 10, and the depot would add 40.
  const options = { sites: [25], types: [{ capacity: 1, renewalModes: [2, 3] }] };
  const { cost, routes } = solved([20, 20], options);
  expect([cost, routes[0].modes[1]]).toEqual([50, 3]);
  // Unless it has shut.
  expect(solved([20, 20], { ...options, windows: { 3: [0, 20] } }).cost).toBe(80);
});

test('25 t in a 10 t lorry takes three tips, the last of them before the depot', () => {
  const types = [{ capacity: 10, renewalModes: [6], endsEmpty: true }];
  const options = { sites: [30], types, demand: [0, 0, 0, 0, 0], collected: ints(5, 5, 5, 5, 5) };
  const { cost, routes } = solved([10, 10, 10, 10, 10], options);
  expect(routes[0].modes.filter((mode) => mode === 6)).toHaveLength(3);
  expect([routes[0].modes.at(-1), cost]).toEqual([6, 10 + 5 * 20 + 30]);
});

test('goods that are released late go on a second trip', () => {
  const options = {
    release: ints(0, 100),
    windows: { 0: [0, 50] },
    types: [{ renewalModes: [2] }],
  };
  expect(solved([10, 20], options)).toMatchObject({ cost: 60, routes: [{ modes: [0, 2, 1] }] });
});

test('an optional task is served if its prize pays, alone or with its neighbour', () => {
  const withPrizes = (prize) => solved([50, 50], { prize: Float64Array.of(prize, prize) });
  expect(withPrizes(51)).toMatchObject({ cost: 100, unserved: [] });
  expect(withPrizes(49)).toMatchObject({ cost: 0, skipCost: 98, unserved: [0, 1] });
});

test('one task of a higher priority is served before two of a lower', () => {
  const options = { types: [{ capacity: 2 }], demand: [1, 1, 2] };
  expect(solved([1, 2, 90], options).unserved).toEqual([2]);
  expect(solved([1, 2, 90], { ...options, priority: ints(0, 0, 1) }).unserved).toEqual([0, 1]);
});

test('stages never fall along a route', () => {
  expect(modesOf(solved([10, 20, 30], { stage: ints(1, 0, 2) }))).toEqual([[1, 0, 2]]);
});

test('a route has tasks of one kind', () => {
  const solution = solved([10, 20, 30], { kind: ints(0, 1, 0), types: [{ count: 2 }] });
  expect(setsOf(solution)).toEqual([[0, 2], [1]]);
});

test('a limit on routes holds across the types', () => {
  const types = [{ capacity: 1 }, { capacity: 1 }, { capacity: 2, fixedCost: 100 }];
  expect(setsOf(solved([10, -10], { types }))).toEqual([[0], [1]]);
  expect(solved([10, -10], { types, maxRoutes: 1 }).cost).toBe(140);
});

const oneGroup = (ofTasks, routePrice, absencePrice = 0) => ({
  ...packGroups(ofTasks),
  ...{ routePrice: ints(routePrice), absencePrice: ints(absencePrice), renewalTime: 0 },
});

test('a group is kept on one route, if that costs less than its price', () => {
  // Out and back on each side is 40 + 40. Pairing 10 with -10, and 20 with -20, is 40 + 80.
  const setsAt = (price) =>
    setsOf(
      solved([10, 20, -10, -20], {
        types: [{ count: 2, capacity: 2 }],
        groups: oneGroup([[0], [], [0], []], price),
      }),
    );
  expect(setsAt(39)).toEqual([
    [0, 1],
    [2, 3],
  ]);
  expect(setsAt(41)).toEqual([
    [0, 2],
    [1, 3],
  ]);
});

test('a group is finished before it is left, if the absence would cost more than the detour', () => {
  // Round the square is 40, with a visit of 5 between the group's corners. Across it is 60.
  const costAt = (perTick) =>
    solved([10, [10, 10], [0, 10]], {
      service: 5,
      groups: oneGroup([[0], [], [0]], 0, perTick * ABSENCE_UNIT),
    });
  expect(costAt(3)).toMatchObject({ cost: 40, groupCost: 15 });
  expect(costAt(5).cost).toBe(60);
});

test('a leg pays in full for an interruption only if it is too long to work through', () => {
  // Legs of 10, 5 and 15. The short one pays 0.4 of the price, times its half of `fullCost`.
  const { cost } = solved([10, 15], { interruption: { price: 100, fullCost: 10 } });
  expect(cost).toBe(30 + 40 + 20 + 100);
});

test('with no windows, a break only shortens the shift', () => {
  const rest = { earliest: 20, latest: 60, duration: 30 };
  const withShift = (shiftEnd) =>
    solved([10, 20, 30], { service: 5, types: [{ break: rest, shiftEnd }] });
  expect(withShift(105)).toMatchObject({
    unserved: [],
    routes: [{ breakAfter: expect.any(Number) }],
  });
  expect(withShift(104).unserved).toEqual([2]);
});
