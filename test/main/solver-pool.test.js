import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { nodeFork } from '../../main/solving/node-child';
import { SolverPool } from '../../main/solving/solver-pool';
import { isBetter } from '../../shared/solver/model/problem';
import { ROOT } from '../support/data-folder.js';
import { REPEATABLE, scatteredCustomers, solveWith } from '../support/problems.js';
import { scratchFolder } from '../support/programs.js';
import { randomProblem } from '../support/random-problem.js';
import { slowCost } from '../support/slow-truth.js';

const file = scratchFolder(afterAll);
const realFork = nodeFork(join(ROOT, 'dist/main/solver.js'));
const problem = randomProblem(2, 60);
const COUNTED = { ...REPEATABLE, problem, iterations: 30_000, workers: 2 };
const ENDLESS = { ...COUNTED, iterations: null, timeLimitMs: 3_600_000 };

/** A real fork that remembers its children, and counts those that have not exited. */
function watchedFork() {
  const fork = (listener) => {
    fork.alive++;
    const onExit = () => {
      fork.alive--;
      listener.onExit();
    };
    fork.children.push(realFork({ ...listener, onExit }));
    return fork.children.at(-1);
  };
  return Object.assign(fork, { children: [], alive: 0 });
}

test('gives the best of its workers, reports only improvements, and leaves no child behind', async () => {
  const fork = watchedFork();
  const reports = [];
  const { solution, warnings } = await new SolverPool(fork, COUNTED, ({ best }) =>
    reports.push(best),
  ).result;
  expect([solution.cost, warnings]).toEqual([slowCost(problem, solution), []]);
  expect(isBetter(reports.at(-1), solution)).toBe(false);
  expect(reports.length).toBeGreaterThan(1);
  expect(reports.slice(1).filter((best, at) => !isBetter(best, reports[at]))).toEqual([]);
  await expect.poll(() => [fork.children.length, fork.alive]).toEqual([2, 0]);
});

test('workers that share out areas give the same plan each time, and not the one that they give apart', async () => {
  const request = { ...COUNTED, problem: scatteredCustomers(400) };
  const run = async (without) =>
    (await new SolverPool(realFork, { ...request, without }, () => undefined).result).solution;
  const solution = await run([]);
  expect(solution.cost).toBe(slowCost(request.problem, solution));
  expect(await run([])).toEqual(solution);
  expect(await run(['teamwork'])).not.toEqual(solution);
});

test('a worker does not wait for a teammate that was killed', async () => {
  const fork = watchedFork();
  const request = { ...COUNTED, problem: scatteredCustomers(400) };
  const { solution, warnings } = await new SolverPool(fork, request, () => fork.children[1].kill())
    .result;
  expect([solution.cost, warnings.length]).toEqual([slowCost(request.problem, solution), 1]);
});

test('Stop keeps the best plan so far', async () => {
  const reports = [];
  const pool = new SolverPool(
    realFork,
    ENDLESS,
    ({ best }) => reports.push(best) === 2 && pool.stop(),
  );
  const { solution } = await pool.result;
  expect(solution.routes.length).toBeGreaterThan(0);
  expect(isBetter(reports.at(-1), solution)).toBe(false);
});

test('Stop ends a child that does not answer', async () => {
  const pool = new SolverPool(nodeFork(file('busy.mjs', 'for (;;);')), ENDLESS, () => undefined);
  pool.stop();
  expect(await pool.result).toEqual({ solution: null, warnings: [] });
});

test('a child that is killed is started again, and the result is the same', async () => {
  const fork = watchedFork();
  const request = { ...COUNTED, workers: 1 };
  const { solution, warnings } = await new SolverPool(fork, request, () => fork.children[0].kill())
    .result;
  expect(fork.children).toHaveLength(2);
  expect(solution).toEqual(solveWith(problem, request));
  expect(warnings).toEqual(['A solver process stopped unexpectedly and was started again.']);
});

test('the cheapest plan of any worker comes back with the best', async () => {
  const own = { ...scatteredCustomers(60), aims: ['compact'], findsCheapest: true };
  const request = { ...COUNTED, problem: own, iterations: 3000 };
  const { solution } = await new SolverPool(realFork, request, () => undefined).result;
  expect(solution.cheapest.cost).toBe(slowCost(own, solution.cheapest));
  expect(solution.cheapest.cost).toBeLessThanOrEqual(solution.cost);
});

describe('a search with 10 s', () => {
  /** On a clock that only the test moves, with a child that says what it has had. */
  async function warningsAfter(elapsedMs, processorMs, { isStopped = false } = {}) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    let tell;
    const fork = ({ onMessage }) => {
      tell = onMessage;
      return { send: () => undefined, kill: () => undefined };
    };
    const request = { ...COUNTED, workers: 1, timeLimitMs: 10_000 };
    const pool = new SolverPool(fork, request, () => undefined);
    vi.advanceTimersByTime(elapsedMs);
    tell({ kind: 'usage', processorMs });
    if (isStopped) pool.stop();
    tell({ kind: 'done', solution: { cost: 0, skipCost: 0, routes: [], unserved: [] } });
    return (await pool.result).warnings;
  }

  test('says so if it got well short of that on the processor', async () => {
    expect(await warningsAfter(10_000, 2000)).toEqual([expect.stringContaining('got only 20%')]);
    expect(await warningsAfter(10_000, 7000)).toEqual([]);
  });

  test('does not if Stop or its iterations ended it', async () => {
    expect(await warningsAfter(10_000, 2000, { isStopped: true })).toEqual([]);
    expect(await warningsAfter(3000, 2000)).toEqual([]);
  });
});

test('a real child reports its processor time', async () => {
  const times = [];
  const fork = (listener) =>
    realFork({
      ...listener,
      onMessage(message) {
        if (message.kind === 'usage') times.push(message.processorMs);
        listener.onMessage(message);
      },
    });
  await new SolverPool(fork, { ...COUNTED, iterations: 100, workers: 1 }, () => undefined).result;
  expect(times[0]).toBeGreaterThan(0);
});

test('a child that talks nonsense is not believed', async () => {
  const script = "process.on('message', () => process.send({ kind: 'done', solution: {} }));";
  const pool = new SolverPool(
    nodeFork(file('odd.mjs', script)),
    { ...ENDLESS, workers: 1 },
    () => undefined,
  );
  await expect(pool.result).rejects.toThrow('it sent a message that is not valid');
});

test('children that always die end the run with an error, even if they exit with 0', async () => {
  const pool = new SolverPool(
    nodeFork(file('dies.mjs', 'process.exit(0);')),
    ENDLESS,
    () => undefined,
  );
  await expect(pool.result).rejects.toThrow('The solver failed 3 times');
});
