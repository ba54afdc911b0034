import fc from 'fast-check';
import { expect, test } from 'vitest';
import { improverOf } from '../../../shared/solver/improvers/improvers';
import { oppositeWays } from '../../../shared/solver/features';
import {
  buildWith,
  randomProblem,
  routeCost,
  scatteredCustomers,
  taskOfWay,
} from '../../support/problems.js';

function* cuts(length, count, from = 0) {
  if (count === 0) yield [];
  for (let at = from; count > 0 && at <= length; at++)
    for (const rest of cuts(length, count - 1, at)) yield [at, ...rest];
}

/** Every plan that differs in one route, as `change` lists that route's variants. */
const withinRoutes = (change) =>
  function* (routes, turn) {
    for (const [at, ways] of routes.entries())
      for (const other of change(ways, turn)) yield routes.with(at, other);
  };

function* reconnections(ways, turn, allows) {
  for (const [i, j, k] of cuts(ways.length, 3)) {
    const [b, c] = [ways.slice(i, j), ways.slice(j, k)];
    if (b.length === 0 || c.length === 0) continue;
    for (const middle of allows(b, c, turn)) yield ways.toSpliced(i, k - i, ...middle.flat());
  }
}

/** Every plan in which two routes have swapped strings that `allows` accepts. */
const betweenRoutes = (allows) =>
  function* (routes) {
    for (const [one, other] of cuts(routes.length - 1, 2)) {
      const [a, b] = [routes[one], routes[other]];
      for (const [i, j] of one === other ? [] : cuts(a.length, 2)) {
        for (const [k, l] of cuts(b.length, 2)) {
          if (
            !allows(
              [j - i, l - k].sort((x, y) => x - y),
              j === a.length && l === b.length,
            )
          )
            continue;
          yield routes
            .with(one, a.toSpliced(i, j - i, ...b.slice(k, l)))
            .with(other, b.toSpliced(k, l - k, ...a.slice(i, j)));
        }
      }
    }
  };

function* orders(ways, turn) {
  if (ways.length === 0) yield [];
  for (const [at, way] of ways.entries()) {
    for (const rest of orders(ways.toSpliced(at, 1), turn))
      for (const first of new Set([way, ...turn([way])])) yield [first, ...rest];
  }
}

/** Each improver's neighbourhood, spelt out by brute force. */
const NEIGHBOURHOODS = {
  '2opt': withinRoutes((ways, turn) =>
    [...cuts(ways.length, 2)].map(([i, j]) => ways.toSpliced(i, j - i, ...turn(ways.slice(i, j)))),
  ),
  '3opt': withinRoutes((ways, turn) =>
    reconnections(ways, turn, (b, c) =>
      [b, turn(b)].flatMap((x) =>
        [c, turn(c)].flatMap((y) => [
          [x, y],
          [y, x],
        ]),
      ),
    ),
  ),
  'or-opt': withinRoutes((ways, turn) =>
    reconnections(ways, turn, (b, c) => (Math.min(b.length, c.length) <= 3 ? [[c, b]] : [])),
  ),
  exact: withinRoutes((ways, turn) => (ways.length <= 5 ? orders(ways, turn) : [])),
  cross: betweenRoutes((_, areTails) => areTails),
  exchange: betweenRoutes(([shorter, longer]) => shorter >= 1 && longer <= 3),
  relocate: betweenRoutes(([shorter, longer]) => shorter === 0 && longer <= 3),
};

test.each([...Object.keys(NEIGHBOURHOODS), '2opt,relocate,cross'])(
  '%s keeps the rules, and leaves no move that would gain',
  (list) => {
    const names = list.split(',');
    let improved = 0;
    const property = fc.property(fc.nat(), (seed) => {
      const problem = randomProblem(seed, 11);
      // The improvers count travel alone.
      for (const type of problem.vehicleTypes)
        Object.assign(type, { waitingCost: 0, fixedCost: 0, count: 11 });
      const total = (routes) =>
        routes.reduce((sum, ways) => sum + (ways.length ? routeCost(problem, ways) : 0), 0);
      const routes = buildWith(problem, 'nearest-neighbour');
      const before = total(routes.toArrays());
      fc.pre(before < Infinity);
      improverOf(problem, names, () => true).improve(routes);

      const after = routes.toArrays();
      expect(
        after
          .flat()
          .map((way) => taskOfWay(problem, way))
          .sort((a, b) => a - b),
      ).toEqual([...problem.demand.keys()]);
      expect(total(after)).toBeLessThanOrEqual(before);
      if (total(after) < before) improved++;
      const opposite = oppositeWays(problem);
      const turn = (ways) => ways.map((way) => opposite[way]).reverse();
      const neighbours = names.flatMap((name) => [...NEIGHBOURHOODS[name](after, turn)]);
      const cost = total(after);
      expect(neighbours.find((other) => total(other) < cost)).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
    expect(improved).toBeGreaterThan(5);
  },
);

test.each(['3opt', 'or-opt', 'exact', 'cross', 'exchange', 'relocate'])(
  '%s does nothing once its time is up',
  (name) => {
    const problem = scatteredCustomers(60);
    const improved = (hasTime) => {
      const routes = buildWith(problem, 'nearest-neighbour');
      improverOf(problem, [name], () => hasTime).improve(routes);
      return routes.toArrays();
    };
    expect(improved(false)).toEqual(buildWith(problem, 'nearest-neighbour').toArrays());
    expect(improved(true)).not.toEqual(improved(false));
  },
);
