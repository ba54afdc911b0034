import { groupBy, leastBy } from '../../base/collections';
import type { DayProgress } from '../../model/progress';
import type { Problem, StartRoute } from '../../solver/model/problem';
import { visitsOfSteps } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import { visitsToCome } from '../routes/fixed-visits';
import { anyProfile, modesAcrossProfiles } from '../tasks/task';
import type { Task } from '../tasks/task';
import type { LockedWork } from './locked-work';
import { pastTaskIdOf } from './past-task';
import type { ProblemParts } from './vehicle-groups';

/** The routes that a search starts from: what is locked, and the rest of `resumed`. */
export function startRoutes(
  { firstMode, taskCount }: Problem,
  { tasks, groups, sites }: ProblemParts,
  { openings, pins }: LockedWork,
  resumed: Draft,
  progress: DayProgress,
): StartRoute[] {
  // Orders or passes that were joined stand where the first of them did.
  const taskOf = new Map(tasks.map(({ ids }, task) => [ids[0], task]));
  const pinnedTo = groupBy(tasks.keys(), (task) => pins.get(tasks[task].ids[0]));
  return groups.flatMap(({ vehicles, reloads }, vehicleType) => {
    const modesOf = (visits: DraftVisit[]): number[] =>
      visits.flatMap(({ id, side, depotId }) => {
        const task = taskOf.get(id);
        if (task !== undefined) return firstMode[task] + modeLike(tasks[task], side, visits);
        return reloads
          .filter((site) => depotId !== undefined && sites[site].depot?.id === depotId)
          .map((site) => firstMode[taskCount] + site);
      });
    return vehicles.flatMap(({ id }) => {
      const past = { id: pastTaskIdOf(id), side: null };
      const routeOf = (own: DraftVisit[]): number[] =>
        modesOf([past, ...visitsToCome(progress, id, own)]);
      const first = routeOf(openings.get(id) ?? []);
      const visits = resumed.get(id);
      const modes = visits ? routeOf(visits) : first;
      const lockedTasks = pinnedTo.get(id) ?? [];
      return modes.length + lockedTasks.length > 0
        ? { vehicleType, modes, lockedCount: first.length, lockedTasks }
        : [];
    });
  });
}

/** Which of a task's modes is most like the way that a route works it. `side` is that of its first order or pass. */
function modeLike(task: Task, side: number | null, route: DraftVisit[]): number {
  const modes = modesAcrossProfiles(task).map((own) => visitsOfSteps(anyProfile(own).steps));
  if (task.ids.length === 1) return Math.min(side ?? 0, modes.length - 1);
  const ids = new Set(task.ids);
  const worked = route.filter(({ id }) => ids.has(id));
  const differences = (visits: DraftVisit[]): number =>
    visits.filter(({ id, side: own }, at) => id !== worked.at(at)?.id || own !== worked[at].side)
      .length;
  return leastBy([...modes.keys()], (mode) => differences(modes[mode]));
}
