import { sum } from '../../../base/collections';
import { demandOf } from '../../model/features';
import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { bestOf } from './best-of';
import type { Heuristic } from './heuristic';
import { clockwiseTasks } from './polar';
import type { PolarTask } from './polar';

type Seed = Omit<PolarTask, 'task'>;

/** A seed lies as far out as takes in this share of its cone's demand (Fisher and Jaikumar, 1981). */
const SEED_DEMAND_SHARE = 0.75;
/** The assignment is optimal unless it takes longer than this, or than the time that is left. */
const MAX_SECONDS = 20;
const EXTRA_VEHICLES_TRIED = 2;

/** Algorithm 4.4: assigns tasks to one seed point for each vehicle, then routes each group. */
export const generalizedAssignment: Heuristic = (setting) => (routes) => {
  const { problem, view, solveBinary } = setting;
  if (!solveBinary) throw new Error('Generalized assignment needs the integer solver.');
  const evaluator = new ClassicalEvaluator(problem);
  const { capacity } = evaluator;
  const tasks = clockwiseTasks(problem, view.positions());
  const fewest = Math.max(Math.ceil(sum(demandOf(problem)) / Math.max(capacity, 1)), 1);

  // A fleet that only just suffices can leave the solver with a poor answer or none when its time
  // is up. One vehicle more is then tried, with half of the time that is left.
  bestOf(problem, 1 + EXTRA_VEHICLES_TRIED, (trial, extra) => {
    const seeds = coneSeeds(problem, tasks, Math.min(fewest + extra, tasks.length));
    const seconds = Math.min(setting.secondsLeft() / 2, MAX_SECONDS);
    const answer =
      seconds > 0
        ? solveBinary(assignmentModel(demandOf(problem), tasks, seeds, capacity), seconds)
        : null;
    const pairs = answer?.ones.map((name) => name.slice(1).split('_').map(Number));
    // With no assignment, all the tasks are one group, which comes out as a single sweep.
    const groups = pairs
      ? seeds.map((_, seed) => pairs.filter((pair) => pair[1] === seed).map(([task]) => task))
      : [tasks.map(({ task }) => task)];
    trial.setArrays(groups.flatMap((group) => routeGroup(group, evaluator)));
    return !answer?.isOptimal;
  })(routes);
};

/** A group that is too much for one vehicle spills into another. */
function routeGroup(group: number[], evaluator: ClassicalEvaluator): number[][] {
  const routes: number[][] = [[]];
  for (const task of group) {
    while (!evaluator.insertCheapest(routes[routes.length - 1], task)) routes.push([]);
  }
  return routes.filter((modes) => modes.length > 0);
}

/** Divides the plane into cones of equal demand, and puts a seed on the ray that bisects each. */
export function coneSeeds(problem: Problem, clockwise: PolarTask[], count: number): Seed[] {
  const tasks = fromWidestGap(clockwise);
  // Each task owns the angle from halfway to the task before it to halfway to the one after. The
  // first and last reach as far outwards as inwards, so that no seed falls in the empty gap.
  const angles = tasks.map(({ angle }) => angle);
  const inner = angles.slice(1).map((angle, at) => (angles[at] + angle) / 2);
  const [first, last] = [angles[0], angles[angles.length - 1]];
  const borders = [2 * first - (inner.at(0) ?? first), ...inner, 2 * last - (inner.at(-1) ?? last)];
  const hasDemand = demandOf(problem).some((demand) => demand > 0);
  const reached = [0];
  for (const { task } of tasks)
    reached.push(reached[reached.length - 1] + (hasDemand ? demandOf(problem)[task] : 1));
  const share = reached[tasks.length] / count;
  const angleAt = (demand: number): number => {
    const after = reached.findIndex((sum) => sum > demand);
    if (after < 0) return borders[tasks.length];
    const portion = (demand - reached[after - 1]) / (reached[after] - reached[after - 1]);
    return borders[after - 1] + portion * (borders[after] - borders[after - 1]);
  };

  return Array.from({ length: count }, (_, cone) => {
    const [from, to] = [cone * share, (cone + 1) * share];
    const outwards = tasks
      .map(({ radius }, at) => ({
        radius,
        portion: Math.min(reached[at + 1], to) - Math.max(reached[at], from),
      }))
      .filter(({ portion }) => portion > 0)
      .sort((a, b) => a.radius - b.radius);
    let inside = 0;
    const edge = outwards.find(({ portion }) => (inside += portion) >= SEED_DEMAND_SHARE * share);
    return { angle: (angleAt(from) + angleAt(to)) / 2, radius: edge?.radius ?? 0 };
  });
}

/** The same tasks with rising angles, starting after the widest angle that holds none. */
function fromWidestGap(tasks: PolarTask[]): PolarTask[] {
  const turn = 2 * Math.PI;
  const gaps = tasks.map(
    ({ angle }, at) =>
      angle - (at > 0 ? tasks[at - 1].angle : tasks[tasks.length - 1].angle - turn),
  );
  const start = gaps.indexOf(Math.max(...gaps));
  const wrapped = tasks.slice(0, start).map((task) => ({ ...task, angle: task.angle + turn }));
  return [...tasks.slice(start), ...wrapped];
}

/** Variable `x3_1` is 1 if task 3 goes to seed 1, at the cost of equation 4.4. */
function assignmentModel(
  demand: Int32Array,
  tasks: PolarTask[],
  seeds: Seed[],
  capacity: number,
): string {
  const detour = (task: PolarTask, seed: Seed): number => {
    const across = task.angle - seed.angle;
    const between = Math.hypot(
      task.radius * Math.cos(across) - seed.radius,
      task.radius * Math.sin(across),
    );
    return Math.max(task.radius + between - seed.radius, 0);
  };
  const forSeeds = (term: (seed: number) => string): string[] => seeds.map((_, seed) => term(seed));
  return [
    'Minimize',
    tasks
      .flatMap((t) => forSeeds((s) => `${detour(t, seeds[s]).toFixed(4)} x${t.task}_${s}`))
      .join('\n+ '),
    'Subject To',
    ...tasks.map(({ task }) => `${forSeeds((s) => `x${task}_${s}`).join(' + ')} = 1`),
    // A task that no vehicle can carry is dropped later, and must not make the model infeasible.
    ...forSeeds(
      (s) =>
        `${tasks.map(({ task }) => `${Math.min(demand[task], capacity)} x${task}_${s}`).join('\n+ ')} <= ${capacity}`,
    ),
    'Binary',
    ...tasks.flatMap(({ task }) => forSeeds((s) => `x${task}_${s}`)),
    'End',
  ].join('\n');
}
