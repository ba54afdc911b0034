import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DiscProblem } from '../../../shared/solver/decomposition/disc-problem';
import { TimeWindowRule } from '../../../shared/solver/evaluation/rules/time-window-rule';
import { solutionOf } from '../../../shared/solver/evaluation/snapshot';
import { Budget } from '../../../shared/solver/model/budget';
import { allTasks, tasksOfModes } from '../../../shared/solver/model/features';
import { spareFleet } from '../../../shared/solver/model/fleet';
import { isPlain } from '../../../shared/solver/model/plain';
import { isBetter } from '../../../shared/solver/model/problem';
import { Random } from '../../../shared/solver/model/random';
import { skipCosts } from '../../../shared/solver/model/skip-costs';
import { tasksOfRoutes } from '../../../shared/solver/model/subproblem';
import { planFrom } from '../../../shared/solver/moves/fit-to-fleet';
import { calibrationFor } from '../../../shared/solver/search/calibration';
import { evolve } from '../../../shared/solver/search/plain/evolve';
import { PlainAnnealing } from '../../../shared/solver/search/plain/plain-annealing';
import { Population } from '../../../shared/solver/search/plain/population';
import { RouteExchange } from '../../../shared/solver/search/plain/route-exchange';
import { gridProblem } from '../../support/grid-problem.js';
import { scatteredCustomers, solveWith } from '../../support/problems.js';
import { randomProblem, richProblem } from '../../support/random-problem.js';
import { bruteForce, slowCost } from '../../support/slow-truth.js';

/** At random with two modes, windows, waiting costs, a greatest duration, times that are not the costs, and too few vehicles. */
function plainProblems(taskCount) {
  return fc
    .nat()
    .map((seed) => {
      const given = randomProblem(seed, taskCount);
      const [type] = given.vehicleTypes;
      const maxDuration = seed % 3 === 0 ? 450 : type.maxDuration;
      const count = seed % 5 === 0 ? 2 : taskCount;
      const timing = given.timing && {
        ...given.timing,
        travel: given.cost.map((leg) => (seed % 2 ? leg : leg >> 1)),
      };
      return { ...given, timing, vehicleTypes: [{ ...type, maxDuration, count }] };
    })
    .filter(isPlain);
}

const firstPlan = (problem) => solutionOf(planFrom(problem, []).working);

function searchOf(problem, iterations, seed = 1) {
  const budget = new Budget({ deadline: null, iterations });
  return { problem, budget, random: new Random(seed), shaping: {}, without: [] };
}

function annealed(problem, iterations, seed) {
  const start = firstPlan(problem);
  const search = searchOf(problem, iterations, seed);
  const calibration = calibrationFor(problem, start, iterations);
  const annealing = new PlainAnnealing(problem, start, search, calibration);
  Array.from(annealing.run(search.budget, { hot: 0.8, cold: 0.015 }));
  return annealing;
}

const sorted = (tasks) => tasks.toSorted((a, b) => a - b);

test('the best and latest plans keep every rule, and state their true costs', () => {
  const seen = { windows: 0, none: 0, unserved: 0 };
  const property = fc.property(plainProblems(30), (problem) => {
    const { best, latest } = annealed(problem, 2000);
    for (const solution of [best.read(), latest.read()])
      expect(solution.cost).toBe(slowCost(problem, solution));
    expect(isBetter(firstPlan(problem), best.read())).toBe(false);
    seen[problem.timing ? 'windows' : 'none']++;
    seen.unserved += Number(best.read().unserved.length > 0);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test('it equals brute force on tiny problems', () => {
  const property = fc.property(plainProblems(4), (problem) => {
    const { cost, skipCost } = annealed(problem, 5000).best.read();
    expect(cost + skipCost).toBe(bruteForce(problem, skipCosts(problem)));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a task is put where a plain simulation finds it cheapest, waiting included', () => {
  const counts = { compared: 0, missed: 0 };
  const property = fc.property(plainProblems(10), (given) => {
    fc.pre(given.timing !== null);
    const vehicle = { ...given.vehicleTypes[0], waitingCost: 1, capacities: [1000], count: 1 };
    const problem = { ...given, vehicleTypes: [vehicle] };
    const taskOf = tasksOfModes(problem);
    const [whole] = firstPlan(problem).routes;
    fc.pre(whole?.modes.length > 2);
    const [task, modes] = [taskOf[whole.modes.at(-1)], whole.modes.slice(0, -1)];
    const costOf = (own) => {
      const unserved = allTasks(problem).filter((one) => !own.some((mode) => taskOf[mode] === one));
      return slowCost(problem, { routes: [{ vehicleType: 0, modes: own }], unserved });
    };
    fc.pre(costOf(modes) < Infinity);
    const choices = [...taskOf.keys()]
      .filter((mode) => taskOf[mode] === task)
      .flatMap((mode) => whole.modes.map((_, at) => costOf(modes.toSpliced(at, 0, mode))));
    const annealing = annealed(problem, 0, ++counts.compared);
    annealing.startFrom([{ vehicleType: 0, modes }], [task]);
    counts.missed += Number(annealing.best.read().cost !== Math.min(...choices));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  // One offer in a hundred is overlooked on purpose.
  expect(counts.missed).toBeLessThan(0.04 * counts.compared);
});

test('a problem is plain only if the general search would have no rule for it but windows', () => {
  const problems = Array.from({ length: 3000 }, (_, seed) => richProblem(seed, 4)).filter(isPlain);
  for (const problem of problems) {
    const kinds = planFrom(problem, []).working.rules.map((rule) => rule.constructor);
    expect(kinds).toEqual(problem.timing ? [TimeWindowRule] : []);
  }
  expect(problems.length).toBeGreaterThan(3);
});

test('a child has every task once or misses it, and some routes that only its donor has', () => {
  let childCount = 0;
  const property = fc.property(plainProblems(30), fc.nat(), (problem, seed) => {
    const [receiver, donor] = [firstPlan(problem), annealed(problem, 300).latest.read()];
    const exchange = new RouteExchange(problem, new Random(seed));
    expect(exchange.cross(donor, donor, 3)).toBeNull();
    const child = exchange.cross(receiver, donor, 3);
    if (!child) return;
    childCount++;
    const tasks = [...tasksOfRoutes(problem, child.routes).flat(), ...child.missing];
    expect(sorted(tasks)).toEqual(allTasks(problem));
    expect(donor.routes).toContain(child.routes[0]);
    expect(receiver.routes).not.toContainEqual(child.routes[0]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(childCount).toBeGreaterThan(30);
});

test('a population keeps the best of the plans that are alike, whichever way they are driven', () => {
  const population = new Population(scatteredCustomers(6), 2);
  const costsAfter = (cost, modes) => {
    population.admit({ cost, skipCost: 0, unserved: [], routes: [{ vehicleType: 0, modes }] }, 0.2);
    return population.members.map((member) => member.cost);
  };
  expect(costsAfter(50, [0, 1, 2, 3, 4, 5])).toEqual([50]);
  expect(costsAfter(51, [5, 4, 3, 2, 1, 0])).toEqual([50]);
  expect(costsAfter(60, [0, 2, 4, 1, 3, 5])).toEqual([50, 60]);
  expect(costsAfter(40, [0, 1, 2, 3, 5, 4])).toEqual([40, 60]);
  expect(costsAfter(45, [3, 0, 4, 2, 5, 1])).toEqual([40, 45]);
});

test('breeding reports ever better plans, which keep every rule', () => {
  const property = fc.property(plainProblems(30), (problem) => {
    const start = firstPlan(problem);
    const search = searchOf(problem, 12_000);
    const breeding = evolve(search, start, calibrationFor(problem, start, 12_000), 5, 1);
    let last = start;
    for (let step = { done: false }; !step.done; last = step.value) {
      step = breeding.next();
      expect(step.value.cost).toBe(slowCost(problem, step.value));
      expect(isBetter(last, step.value)).toBe(false);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a worker takes up the members that a teammate brings', () => {
  const problem = scatteredCustomers(100);
  const start = solveWith(problem, { iterations: 50_000 });
  const poor = { ...start, cost: 2 * start.cost };
  const run = (iterations, team) => {
    const search = { ...searchOf(problem, iterations), team };
    const breeding = evolve(search, poor, calibrationFor(problem, start, iterations), 4, 2);
    for (let step; ;) if ((step = breeding.next()).done) return step.value;
  };
  const posted = [];
  const strong = run(300_000, {
    post: (report) => posted.push(report),
    collect: () => ({ reports: [posted.at(-1)], place: 0 }),
  });
  const { members } = posted.findLast((report) => report.members);
  let own;
  const helped = run(10, {
    post: (report) => (own = report),
    collect: () => ({ reports: [own, { solution: poor, progress: 0, members }], place: 0 }),
  });
  expect(helped.cost).toBeLessThanOrEqual(members[0].cost);
  expect(run(10).cost).toBeGreaterThan(strong.cost);
});

test('a change within a disc changes the whole plan’s cost by as much', () => {
  let changedCount = 0;
  const property = fc.property(plainProblems(30), fc.nat(), (problem, seed) => {
    const start = firstPlan(problem);
    fc.pre(problem.timing === null && start.unserved.length === 0);
    const random = new Random(seed);
    const loose = new Set(allTasks(problem).filter(() => random.fraction() < 0.3));
    const disc = new DiscProblem(problem, start.routes, loose, spareFleet(problem, []));
    const before = solutionOf(planFrom(disc.problem, disc.inward(start.routes)).working);
    expect(disc.outward(before).routes).toEqual(start.routes);
    const after = annealed(disc.problem, 500).best.read();
    fc.pre(after.unserved.length === 0);
    expect(slowCost(problem, disc.outward(after)) - start.cost).toBe(after.cost - before.cost);
    changedCount += Number(after.cost !== before.cost);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(changedCount).toBeGreaterThan(20);
});

test('with far too few vehicles, the first plan already takes the smallest loads', () => {
  const demand = Array.from({ length: 60 }, (_, at) => (at % 3 === 0 ? 1 : 10));
  const places = demand.map((_, at) => 10 * (at + 1));
  const problem = gridProblem(places, { types: [{ count: 1, capacity: 20 }], demand });
  expect(solveWith(problem, { iterations: 1 }).routes[0].modes).toHaveLength(20);
});
