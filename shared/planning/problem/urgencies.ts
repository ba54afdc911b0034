import { distinct } from '../../base/collections';
import { HOUR_S } from '../../base/units';
import type { Period } from '../../model/windows';
import type { Problem } from '../../solver/model/problem';
import { COST_PER_SECOND } from '../network/assumptions';
import type { Task } from '../tasks/task';
import { down, TICKS_PER_SECOND } from './solver-units';

type Deadlines = Pick<Problem, 'deadline' | 'deadlines'>;

const SCALE_S = 600;
/** An hour into the shift, finishing the first stage a minute sooner is worth about twelve of a crew's time. */
const FIRST_PRICE = (6 * COST_PER_SECOND * SCALE_S ** 2) / HOUR_S;
/** A stage weighs this many times as much as the next. */
const STAGE_FACTOR = 4;

/**
 * An order on each route would still let one vehicle have all the first stage. So a stage with no
 * deadline is given one at the start of the shift, at a price like that of driving. It grows with
 * the square of the time, which shares the stage among the vehicles.
 */
export function withUrgencies(tasks: Task[], given: Deadlines, hours: Period): Deadlines {
  const stages = distinct(
    tasks.flatMap(({ stage, deadline }) => (deadline ? [] : (stage ?? []))),
  ).sort((a, b) => a - b);
  if (stages.length === 0) return given;
  const { deadline, deadlines = [] } = given;
  return {
    deadline: Int32Array.from(tasks, (task, at) =>
      task.deadline || task.stage === undefined
        ? (deadline?.[at] ?? 0)
        : deadlines.length + stages.indexOf(task.stage) + 1,
    ),
    deadlines: [
      ...deadlines,
      ...stages.map((_, rank) => ({
        time: down(hours.startS * TICKS_PER_SECOND),
        price: FIRST_PRICE / STAGE_FACTOR ** rank,
        scale: SCALE_S * TICKS_PER_SECOND,
        isUrgency: true,
      })),
    ],
  };
}
