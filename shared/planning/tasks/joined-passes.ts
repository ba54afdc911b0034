import { leastBy, sumBy } from '../../base/collections';
import type { Period } from '../../model/windows';
import type { Pass } from '../../streets/pass';
import type { RoadProfile } from '../network/road-profile';
import { taskOf } from './street-tasks';
import type { Mode, Task } from './task';

/** A pass and its task. */
export interface TaskedPass {
  task: Task;
  pass: Pass;
}

/** One of a sequence of passes. Without `matches`, any of its modes will do. */
export interface OrderedPass extends TaskedPass {
  matches?: (mode: Mode) => boolean;
}

interface Path {
  modes: Mode[];
  /** Of the drives between them. */
  cost: number;
  seconds: number;
  metres: number;
}

export function along(link: TaskedPass, edge: number): OrderedPass {
  return { ...link, matches: ({ enter }) => enter[0].edge === edge };
}

/** Several passes as one task, with a mode for each order in which they may be worked. Null if none can be driven. */
export function joinedTask(
  orders: OrderedPass[][],
  profiles: RoadProfile[],
  hours: Period,
): Task | null {
  const paths = profiles.map((profile, index) =>
    orders.flatMap((sequence) => cheapestPath(sequence, profile, index) ?? []),
  );
  const isLost = (own: Path[], profile: number): boolean =>
    own.length === 0 && orders[0].every(({ task }) => task.modes[profile].length > 0);
  if (paths.flat().length === 0 || paths.some(isLost)) return null;
  const [cheapest, longest] = [
    leastBy(paths.flat(), ({ cost }) => cost),
    leastBy(paths.flat(), ({ metres }) => -metres),
  ];
  // The task takes the priority and the deadline of its most urgent pass.
  const links = orders[0].toSorted(
    (a, b) =>
      b.task.priority - a.task.priority ||
      Number(a.pass.dueS > b.pass.dueS) - Number(a.pass.dueS < b.pass.dueS),
  );
  return {
    ...taskOf(
      links.map(({ pass }) => pass),
      paths.map((own) => own.map(modeOf)),
      hours,
    ),
    serviceCost: sumBy(links, ({ task }) => task.serviceCost) + cheapest.cost,
    metres: sumBy(links, ({ task }) => task.metres ?? 0) + longest.metres,
  };
}

function cheapestPath(sequence: OrderedPass[], profile: RoadProfile, index: number): Path | null {
  let paths: Path[] = [{ modes: [], cost: 0, seconds: 0, metres: 0 }];
  for (const { task, matches = () => true } of sequence) {
    const choices = task.modes[index].filter(matches);
    if (choices.length === 0) return null;
    const before = paths;
    paths = choices.map((mode) =>
      leastBy(
        before.map((path) => extended(path, mode, profile)),
        ({ cost }) => cost,
      ),
    );
  }
  return leastBy(paths, ({ cost }) => cost);
}

function extended(path: Path, mode: Mode, profile: RoadProfile): Path {
  const last = path.modes.at(-1);
  const leg = last ? profile.leg(last, mode) : path;
  return {
    modes: [...path.modes, mode],
    cost: path.cost + leg.cost,
    seconds: path.seconds + leg.seconds,
    metres: path.metres + leg.metres,
  };
}

function modeOf({ modes, seconds }: Path): Mode {
  return {
    enter: modes[0].enter,
    leave: modes[modes.length - 1].leave,
    at: modes[modes.length >> 1].at,
    steps: modes.flatMap(({ steps }) => steps),
    serviceS: seconds + sumBy(modes, ({ serviceS }) => serviceS),
  };
}
