import { groupBy } from '../../base/collections';
import type { Problem, StartRoute } from '../../solver/model/problem';
import type { Draft, DraftVisit } from '../routes/draft';
import type { LockedWork } from './locked-work';
import type { ProblemParts } from './vehicle-groups';

/** The routes that a search starts from: what is locked, and the rest of `resumed`. */
export function startRoutes(
  { firstMode, taskCount }: Problem,
  { tasks, groups, sites }: ProblemParts,
  { openings, pins }: LockedWork,
  resumed: Draft,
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
          .filter((site) => sites[site].depot?.id === depotId)
          .map((site) => firstMode[taskCount] + site);
      });
    return vehicles.flatMap(({ id }) => {
      const first = modesOf(openings.get(id) ?? []);
      const visits = resumed.get(id);
      const modes = visits ? modesOf(visits) : first;
      const lockedTasks = pinnedTo.get(id) ?? [];
      return modes.length + lockedTasks.length > 0
        ? { vehicleType, modes, lockedCount: first.length, lockedTasks }
        : [];
    });
  });
}
