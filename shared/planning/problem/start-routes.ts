import { groupBy } from '../../base/collections';
import type { DayProgress } from '../../model/progress';
import type { Problem, StartRoute } from '../../solver/model/problem';
import type { Draft, DraftVisit } from '../routes/draft';
import { visitsToCome } from '../routes/fixed-visits';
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
  // Orders that were joined at a door stand where the first of them did.
  const taskOf = new Map(tasks.map(({ ids }, task) => [ids[0], task]));
  const pinnedTo = groupBy(tasks.keys(), (task) => pins.get(tasks[task].ids[0]));
  return groups.flatMap(({ vehicles, reloads }, vehicleType) => {
    const modesOf = (visits: DraftVisit[]): number[] =>
      visits.flatMap(({ id, side, depotId }) => {
        const task = taskOf.get(id);
        if (task !== undefined)
          return Math.min(firstMode[task] + (side ?? 0), firstMode[task + 1] - 1);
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
