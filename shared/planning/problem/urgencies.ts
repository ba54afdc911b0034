import { distinct, sumBy } from '../../base/collections';
import type { Period } from '../../model/windows';
import type { Problem } from '../../solver/model/problem';
import { COST_PER_SECOND } from '../network/assumptions';
import type { Task } from '../tasks/task';
import { down, TICKS_PER_SECOND } from './solver-units';

type Deadlines = Pick<Problem, 'deadline' | 'deadlines'>;

const SCALE_S = 120;
/** Once the first stage is 20 minutes past its soonest end, a minute of it is worth about 20 of a crew's time. */
const FIRST_PRICE = COST_PER_SECOND * SCALE_S;
/** A stage weighs this many times as much as the next. */
const STAGE_FACTOR = 10;

/**
 * An order on each route would still let one vehicle have all the first stage. So a stage with no
 * deadline is given one at the soonest that the fleet could end it, were there no travel. Its price
 * grows with the square of the lateness, which shares the stage among the vehicles.
 */
export function withUrgencies(
  tasks: Task[],
  given: Deadlines,
  hours: Period,
  vehicleCount: number,
): Deadlines {
  const stages = distinct(
    tasks.flatMap(({ stage, deadline }) => (deadline ? [] : (stage ?? []))),
  ).sort((a, b) => a - b);
  if (stages.length === 0) return given;
  const { deadline, deadlines = [] } = given;
  const workUpTo = (last: number): number =>
    sumBy(tasks, ({ stage = 0, modes }) => (stage <= last ? modes.flat()[0].serviceS : 0));
  return {
    deadline: Int32Array.from(tasks, (task, at) =>
      task.deadline || task.stage === undefined
        ? (deadline?.[at] ?? 0)
        : deadlines.length + stages.indexOf(task.stage) + 1,
    ),
    deadlines: [
      ...deadlines,
      ...stages.map((stage, rank) => ({
        time: down((hours.startS + workUpTo(stage) / vehicleCount) * TICKS_PER_SECOND),
        price: Math.ceil(FIRST_PRICE / STAGE_FACTOR ** rank),
        scale: SCALE_S * TICKS_PER_SECOND,
        isUrgency: true,
      })),
    ],
  };
}
