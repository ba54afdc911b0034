import { largest, sumBy } from '../../base/collections';
import { tasksOfModes } from './features';
import type { Deadline, Problem } from './problem';

/** Lateness beyond this many times a deadline's `scale` costs no more, so that its price has a bound. */
const MOST_SCALES = 200;

/** What a route pays if its last task with this deadline is over at `end`. */
export function lateCostOf({ time, price, scale }: Deadline, end: number): number {
  if (end <= time) return 0;
  const factor = 1 + Math.min((end - time) / scale, MOST_SCALES);
  return Math.round(price * factor * factor);
}

/** The most that one route could pay within its shift. */
export function mostLateCost({ deadlines = [], vehicleTypes }: Problem): number {
  const end = largest(vehicleTypes.map(({ shiftEnd }) => shiftEnd));
  return sumBy(deadlines, (deadline) => lateCostOf(deadline, end));
}

/** For the classical heuristics, which know windows but cannot price lateness. */
export function withDeadlinesAsWindows(problem: Problem): Problem {
  const { deadline, deadlines, timing, ...rest } = problem;
  if (!deadline || !deadlines || !timing) return problem;
  const latest = timing.latest.slice();
  tasksOfModes(problem).forEach((task, mode) => {
    if (deadline[task] === 0 || deadlines[deadline[task] - 1].isUrgency) return;
    const lastStart = deadlines[deadline[task] - 1].time - timing.service[mode];
    latest[mode] = Math.max(Math.min(latest[mode], lastStart), timing.earliest[mode]);
  });
  return { ...rest, timing: { ...timing, latest } };
}
