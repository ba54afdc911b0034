import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { carpText, vrplibText } from '../../support/instances.js';
import { gaps, scratchFolder } from '../../support/programs.js';
import { FIGURE_4_1 } from '../../support/thesis-examples.js';
import { json, QUICK, TWO_CUSTOMERS } from './run.js';

const file = scratchFolder(afterAll);
const vrp = file('two.vrp', TWO_CUSTOMERS);

describe('gaps solve', () => {
  test('numbers customers as a .sol file does, and writes one', async () => {
    const { cost, feasible, routes } = await json(
      'solve',
      vrp,
      '--method',
      'savings',
      '--out',
      file('two.sol'),
    );
    expect([cost, feasible, routes]).toEqual([22, true, [[1], [2]]]);
    expect(readFileSync(file('two.sol'), 'utf8')).toBe('Route #1: 1\nRoute #2: 2\nCost 22\n');
  });

  test.each([
    ['exact', 22.828427],
    ['dimacs', 22.8],
    ['milli', 22.828],
  ])('--rounding %s', async (rounding, cost) => {
    expect((await json('solve', vrp, '--rounding', rounding, ...QUICK)).cost).toBe(cost);
  });

  test('a fleet that is too small is not feasible', async () => {
    expect(await json('solve', vrp, '--vehicles', '1', '--time', '0.3')).toMatchObject({
      feasible: false,
    });
  });

  test('reaches HiGHS, lists of improvers and the settings of GAPS from the built program', async () => {
    const figure = file('figure.vrp', FIGURE_4_1);
    const assigned = await json(
      'solve',
      figure,
      '--method',
      'generalized-assignment',
      '--improve',
      'exact,relocate',
    );
    expect([assigned.feasible, assigned.routes.length]).toEqual([true, 5]);
    // With zones of no size, GAPS is only its heuristic.
    const sweep = await json('solve', figure, '--method', 'sweep');
    const bred = [
      'solve',
      figure,
      '--method',
      'gaps',
      '--heuristic',
      'sweep',
      '--iterations',
      '500',
    ];
    expect((await json(...bred, '--zone-scale', '0', '--factor', '0')).cost).toBe(sweep.cost);
    expect((await json(...bred)).cost).toBeLessThan(sweep.cost);
  });

  test('--start begins from a solution, which gaps audit then costs', async () => {
    const start = file('start.sol', 'Route #1: 1 2\nCost 5\n');
    const audit = await gaps('audit', vrp, start, '--json');
    expect(JSON.parse(audit.stdout)).toMatchObject({ cost: 20, feasible: false });
    await json('solve', vrp, '--start', start, '--out', file('mended.sol'), ...QUICK);
    expect(await json('audit', vrp, file('mended.sol'))).toMatchObject({
      cost: 22,
      feasible: true,
    });
  });

  test('--aim vehicles takes a longer plan with fewer routes', async () => {
    const awkward = file(
      'awkward.vrp',
      vrplibText(
        [
          [50, 0, 2],
          [50, 0, 2],
          [-1, 0, 3],
          [-1, 0, 3],
        ],
        5,
      ),
    );
    expect((await json('solve', awkward, ...QUICK)).cost).toBe(104);
    expect((await json('solve', awkward, '--aim', 'vehicles', '--iterations', '10000')).cost).toBe(
      204,
    );
  });

  test('--stop-at does not count a solution that leaves work out', async () => {
    const started = Date.now();
    const { feasible } = await json(
      'solve',
      vrp,
      '--vehicles',
      '1',
      '--time',
      '2',
      '--stop-at',
      '1000',
    );
    expect([feasible, Date.now() - started > 1500]).toEqual([false, true]);
  });

  test('--progress shows each better solution', async () => {
    expect((await gaps('solve', vrp, '--progress', ...QUICK)).stderr).toMatch(/\d s: cost 22\n$/);
  });

  test('--stop-at ends a run that has no other end in sight', async () => {
    expect((await json('solve', vrp, '--time', '120', '--stop-at', '22')).cost).toBe(22);
  });

  test('signs an edge by the direction in which it is served', async () => {
    const ring = file(
      'ring.dat',
      carpText(
        [
          [1, 2, 5, 1],
          [3, 2, 7, 1],
          [3, 1, 4, 1],
        ],
        5,
      ),
    );
    const { cost, routes } = await json('solve', ring, ...QUICK);
    expect(cost).toBe(16);
    expect([[[1, -2, 3]], [[-3, 2, -1]]]).toContainEqual(routes);
  });
});
