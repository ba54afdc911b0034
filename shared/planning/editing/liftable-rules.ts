import type { Refusal } from '../../model/plan';
import { NO_LIMIT } from '../../solver/model/problem';
import type { Problem, VehicleType } from '../../solver/model/problem';

/** A rule that can be lifted from one route's problem, for its further tasks. */
export interface LiftableRule {
  reason: Refusal['reason'];
  /** Where it is what keeps the work off the routes as they are. */
  onRoutes: string;
  /** Where it would stop even a vehicle with nothing else to do. */
  alone: string;
  /** Whether it is given as the reason even if a further vehicle would get round it. */
  isNamed?: boolean;
  lifted(problem: Problem, firstAdded: number): Problem;
}

function withType(problem: Problem, changes: Partial<VehicleType>): Problem {
  return { ...problem, vehicleTypes: [{ ...problem.vehicleTypes[0], ...changes }] };
}

/** A new rule needs only a line here. */
export const LIFTABLE_RULES: LiftableRule[] = [
  {
    reason: 'distance',
    onRoutes:
      'It would take any vehicle that has the room and the time for it past its most distance.',
    alone: 'The drive to it and back is longer than any vehicle’s most distance.',
    isNamed: true,
    lifted: (problem) => ({ ...problem, distance: undefined }),
  },
  {
    reason: 'capacity',
    onRoutes: 'Every vehicle that could be there in time is too full for it.',
    alone: 'No vehicle that could be there in time has room for it.',
    lifted: (problem) => withType(problem, { capacities: problem.loads.map(() => NO_LIMIT) }),
  },
  {
    reason: 'window',
    onRoutes: 'No vehicle with room for it can be there in its window.',
    alone: 'No vehicle can be there in its window.',
    lifted(problem, firstAdded) {
      const { timing, firstMode, taskCount } = problem;
      const modes = [firstMode[firstAdded], firstMode[taskCount]];
      const [earliest, latest] = [
        timing?.earliest.slice().fill(0, ...modes),
        timing?.latest.slice().fill(NO_LIMIT, ...modes),
      ];
      return timing && earliest && latest
        ? { ...problem, timing: { ...timing, earliest, latest } }
        : problem;
    },
  },
  {
    reason: 'shift',
    onRoutes: 'No vehicle with room for it has enough of its day left.',
    alone: 'No vehicle could serve it and be back within its day.',
    lifted: (problem) => withType(problem, { shiftEnd: NO_LIMIT, maxDuration: NO_LIMIT }),
  },
  {
    reason: 'skill',
    onRoutes: 'No vehicle with the skills that it needs has the room and the time for it.',
    alone: 'No vehicle that could otherwise serve it has the skills that it needs.',
    lifted: (problem) => ({ ...problem, barred: undefined }),
  },
  {
    reason: 'break',
    onRoutes: 'No vehicle with room for it could serve it and still take its break in time.',
    alone: 'No vehicle could serve it and take its break in time.',
    isNamed: true,
    lifted: (problem) => withType(problem, { break: undefined }),
  },
];
