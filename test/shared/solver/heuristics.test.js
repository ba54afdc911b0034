import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instanceProblem } from '../../../shared/planning/benchmark/instance-problem';
import { PathScanning, SCANNING_RULES } from '../../../shared/solver/heuristics/path-scanning';
import { ParallelSavings } from '../../../shared/solver/heuristics/savings';
import { listSavings } from '../../../shared/solver/heuristics/savings-list';
import { TwoOpt } from '../../../shared/solver/heuristics/two-opt';
import { largestVehicleType, oppositeWays } from '../../../shared/solver/problem';
import { RouteList } from '../../../shared/solver/route-list';
import { RouteScorer } from '../../../shared/solver/route-scorer';
import { FIGURE_5_1, instanceFrom, vrplibText } from '../../support/instances.js';
import { randomProblem, slowRouteCost, taskOfWay } from '../../support/problems.js';

const problems = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 25 })).map((args) => randomProblem(...args));
const SEEDED = { seed: 1, numRuns: 150 };

function savings(problem) {
  const routes = new RouteList(problem.taskCount);
  const list = listSavings(problem, Infinity);
  new ParallelSavings(problem, list).build(list.saving, routes);
  return routes;
}

function scanned(problem) {
  const routes = new RouteList(problem.taskCount);
  new PathScanning(problem).build(new Float32Array(problem.taskCount), routes);
  return routes;
}

const costOf = (problem, ways) => slowRouteCost(problem, { vehicleType: largestVehicleType(problem), ways });

describe('parallel savings', () => {
  test('joins the pairs that save most, until the vehicles are full', () => {
    // The pair to the east saves 30 + 40 - 10 = 60, the pair to the north 20 + 50 - 30 = 40.
    const text = vrplibText([[30, 0, 1], [0, 20, 1], [40, 0, 1], [0, 50, 1]], 2);
    expect(savings(instanceProblem(instanceFrom(text))).toArrays()).toEqual([[0, 2], [1, 3]]);
  });

  test('gives the same routes as the textbook loop over a sorted list', () => {
    const customers = fc.array(fc.tuple(fc.nat(60), fc.nat(60), fc.nat(9)), { minLength: 1, maxLength: 30 });
    const property = fc.property(customers, (points) => {
      const problem = instanceProblem(instanceFrom(vrplibText(points, 20)));
      const { fromWay, toWay, saving } = listSavings(problem, Infinity);
      const routes = new Set(points.map((_, task) => [task]));
      for (const link of [...saving.keys()].sort((a, b) => saving[b] - saving[a])) {
        const [from, to] = [fromWay[link], toWay[link]];
        const [a, b] = [from, to].map((task) => [...routes].find((r) => r[0] === task || r.at(-1) === task));
        if (saving[link] < 0 || !a || !b || a === b) continue;
        if ([...a, ...b].reduce((load, task) => load + points[task][2], 0) > 20) continue;
        routes.delete(a);
        routes.delete(b);
        routes.add([...(a[0] === from ? a.reverse() : a), ...(b[0] === to ? b : b.reverse())]);
      }
      const undirected = (list) => list.map((r) => (r[0] > r.at(-1) ? r.toReversed() : r).join()).sort();
      expect(undirected(savings(problem).toArrays())).toEqual(undirected([...routes]));
    });
    fc.assert(property, SEEDED);
  });
});

test('path scanning gives the costs of the thesis’s figure 5.8', () => {
  const problem = instanceProblem(instanceFrom(FIGURE_5_1));
  const routes = new RouteList(problem.taskCount);
  const costs = SCANNING_RULES.map((rule) => {
    new PathScanning(problem).scan(rule, new Float32Array(problem.taskCount), routes);
    return new RouteScorer(problem).score(routes);
  });
  expect(costs).toEqual([193, 194, 193, 185, 185]);
});

test.each([savings, scanned])('%o serves each task once, and only a lone task can break a rule', (build) => {
  const property = fc.property(problems, (problem) => {
    const routes = build(problem).toArrays();
    const tasks = routes.flat().map((way) => taskOfWay(problem, way));
    expect(tasks.sort((a, b) => a - b)).toEqual([...problem.demand.keys()]);
    expect(routes.filter((ways) => ways.length > 1 && costOf(problem, ways) === Infinity)).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test('2-opt leaves no allowed reversal that would shorten a route', () => {
  const property = fc.property(problems, (problem) => {
    for (const type of problem.vehicleTypes) type.waitingCost = 0;
    const routes = scanned(problem);
    const before = routes.toArrays().map((ways) => costOf(problem, ways));
    new TwoOpt(problem).improve(routes);
    const opposite = oppositeWays(problem);
    routes.toArrays().forEach((ways, route) => {
      const cost = costOf(problem, ways);
      expect(cost).toBeLessThanOrEqual(before[route]);
      for (let first = 0; first < ways.length && cost < Infinity; first++) {
        for (let end = first + 1; end <= ways.length; end++) {
          const turned = ways.slice(first, end).reverse().map((way) => opposite[way]);
          expect(costOf(problem, ways.toSpliced(first, turned.length, ...turned))).toBeGreaterThanOrEqual(cost);
        }
      }
    });
  });
  fc.assert(property, SEEDED);
});
