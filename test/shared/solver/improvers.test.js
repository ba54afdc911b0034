import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allTasks, oppositeModes } from '../../../shared/solver/model/features';
import { improverOf } from '../../../shared/solver/thesis/improvers/improvers';
import {
  buildWith,
  randomProblem,
  routeCost,
  scatteredCustomers,
  taskOfMode,
} from '../../support/problems.js';

function* cuts(length, count, from = 0) {
  if (count === 0) yield [];
  for (let at = from; count > 0 && at <= length; at++)
    for (const rest of cuts(length, count - 1, at)) yield [at, ...rest];
}

/** Every plan that differs in one route, as `change` lists that route's variants. */
const withinRoutes = (change) =>
  function* (routes, turn) {
    for (const [at, modes] of routes.entries())
      for (const other of change(modes, turn)) yield routes.with(at, other);
  };

function* reconnections(modes, turn, allows) {
  for (const [i, j, k] of cuts(modes.length, 3)) {
    const [b, c] = [modes.slice(i, j), modes.slice(j, k)];
    if (b.length === 0 || c.length === 0) continue;
    for (const middle of allows(b, c, turn)) yield modes.toSpliced(i, k - i, ...middle.flat());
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

function* orders(modes, turn) {
  if (modes.length === 0) yield [];
  for (const [at, mode] of modes.entries()) {
    for (const rest of orders(modes.toSpliced(at, 1), turn))
      for (const first of new Set([mode, ...turn([mode])])) yield [first, ...rest];
  }
}

/** Each improver's neighbourhood, spelt out by brute force. */
const NEIGHBOURHOODS = {
  '2opt': withinRoutes((modes, turn) =>
    [...cuts(modes.length, 2)].map(([i, j]) =>
      modes.toSpliced(i, j - i, ...turn(modes.slice(i, j))),
    ),
  ),
  '3opt': withinRoutes((modes, turn) =>
    reconnections(modes, turn, (b, c) =>
      [b, turn(b)].flatMap((x) =>
        [c, turn(c)].flatMap((y) => [
          [x, y],
          [y, x],
        ]),
      ),
    ),
  ),
  'or-opt': withinRoutes((modes, turn) =>
    reconnections(modes, turn, (b, c) => (Math.min(b.length, c.length) <= 3 ? [[c, b]] : [])),
  ),
  exact: withinRoutes((modes, turn) => (modes.length <= 5 ? orders(modes, turn) : [])),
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
        routes.reduce((sum, modes) => sum + (modes.length ? routeCost(problem, modes) : 0), 0);
      const routes = buildWith(problem, 'nearest-neighbour');
      const before = total(routes.toArrays());
      fc.pre(before < Infinity);
      improverOf(problem, names, () => true).improve(routes);

      const after = routes.toArrays();
      expect(
        after
          .flat()
          .map((mode) => taskOfMode(problem, mode))
          .sort((a, b) => a - b),
      ).toEqual(allTasks(problem));
      expect(total(after)).toBeLessThanOrEqual(before);
      if (total(after) < before) improved++;
      const opposite = oppositeModes(problem);
      const turn = (modes) => modes.map((mode) => opposite[mode]).reverse();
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
