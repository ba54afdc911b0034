import { groupBy } from '../../base/collections';
import type { Problem, StartRoute } from '../../solver/model/problem';
import type { Draft, DraftStop } from './draft';
import type { LockedWork } from './locked-work';
import type { Lineup } from './vehicle-groups';

/** The routes that a search starts from: what is locked, and the rest of `resumed`. */
export function startRoutes(
  { firstMode, taskCount }: Problem,
  { tasks, groups, sites }: Lineup,
  { openings, pins }: LockedWork,
  resumed: Draft,
): StartRoute[] {
  // Orders that were joined at a door stand where the first of them did.
  const taskOf = new Map(tasks.map(({ ids }, task) => [ids[0], task]));
  const pinnedTo = groupBy(tasks.keys(), (task) => pins.get(tasks[task].ids[0]));
  return groups.flatMap(({ vehicles, reloads }, vehicleType) => {
    const modesOf = (stops: DraftStop[]): number[] =>
      stops.flatMap(({ id, side, depotId }) => {
        const task = taskOf.get(id);
        if (task !== undefined)
          return Math.min(firstMode[task] + (side ?? 0), firstMode[task + 1] - 1);
        return reloads
          .filter((site) => sites[site].depot?.id === depotId)
          .map((site) => firstMode[taskCount] + site);
      });
    return vehicles.flatMap(({ id }) => {
      const first = modesOf(openings.get(id) ?? []);
      const stops = resumed.get(id);
      const modes = stops ? modesOf(stops) : first;
      const lockedTasks = pinnedTo.get(id) ?? [];
      return modes.length + lockedTasks.length > 0
        ? { vehicleType, modes, lockedCount: first.length, lockedTasks }
        : [];
    });
  });
}
