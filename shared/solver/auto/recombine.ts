import { groupBy } from '../../collections';
import { tasksOfWays } from '../features';
import type { BinarySolver } from '../heuristics/heuristic';
import type { Problem, SolvedRoute } from '../problem';
import { SEARCH } from '../search/parameters';
import { skipCosts } from '../skip-costs';
import { reducedCosts } from './reduced-costs';
import type { Column } from './reduced-costs';
import type { PooledRoute } from './route-pool';

/** Driving a route, or leaving one task out. */
interface Choice extends Column {
  route?: PooledRoute;
}

/**
 * The cheapest plan that set partitioning can make from a pool of routes, starting from the plan
 * `known`. Null if it finds none in time.
 */
export function recombine(
  problem: Problem,
  pool: PooledRoute[],
  known: PooledRoute[],
  solveBinary: BinarySolver,
  seconds: number,
): SolvedRoute[] | null {
  const started = Date.now();
  const taskOf = tasksOfWays(problem);
  const driving = (route: PooledRoute): Choice => ({
    route,
    cost: route.cost,
    rows: route.ways.filter((way) => way < taskOf.length).map((way) => taskOf[way]),
  });
  const served = new Set(known.flatMap((route) => driving(route).rows));
  const skipping = Array.from(skipCosts(problem), (cost, task) => ({ cost, rows: [task] }));
  const start = [...known.map(driving), ...skipping.filter((_, task) => !served.has(task))];
  const others = [
    ...pool.map(driving),
    ...skipping.filter((_, task) => served.has(task) && Number.isFinite(problem.prize?.[task])),
  ];
  const choices: Choice[] = [...start, ...mostPromising(others, problem.taskCount, start, seconds)];

  const answer = solveBinary(modelOf(problem, choices), seconds - (Date.now() - started) / 1000, {
    start: choices.map((_, at) => Number(at < start.length)),
    maxNodes: SEARCH.partitionNodes,
  });
  return answer && answer.ones.flatMap((name) => choices[Number(name.slice(1))].route ?? []);
}

function mostPromising(
  choices: Choice[],
  taskCount: number,
  start: Choice[],
  seconds: number,
): Choice[] {
  const reduced = reducedCosts(choices, taskCount, start);
  let room = SEARCH.partitionEntries * Math.sqrt(Math.min(seconds, 4));
  return [...choices.keys()]
    .sort((a, b) => reduced[a] - reduced[b])
    .map((at) => choices[at])
    .filter(({ rows }) => (room -= rows.length + SEARCH.columnEntries) >= 0);
}

function modelOf({ taskCount, vehicleTypes, maxRoutes }: Problem, choices: Choice[]): string {
  const named = choices.map((choice, at) => ({ ...choice, name: `x${at}` }));
  const total = (some: typeof named): string => some.map(({ name }) => name).join(' + ');
  const byTask = Array.from({ length: taskCount }, (): typeof named => []);
  for (const choice of named) for (const task of choice.rows) byTask[task].push(choice);
  const driven = named.filter(({ route }) => route);
  const byType = groupBy(driven, ({ route }) => route?.vehicleType ?? 0);
  return [
    'Minimize',
    named.map(({ cost, name }) => `${cost} ${name}`).join(' + '),
    'Subject To',
    // Tasks that always travel together need only one row between them.
    ...new Set(byTask.map((own) => `${total(own)} = 1`)),
    ...[...byType].map(([type, own]) => `${total(own)} <= ${vehicleTypes[type].count}`),
    ...(maxRoutes !== undefined && driven.length > 0 ? [`${total(driven)} <= ${maxRoutes}`] : []),
    'Binary',
    named.map(({ name }) => name).join(' '),
    'End',
  ].join('\n');
}
