import { UserError } from '../../base/user-error';
import { availableVehicles, lackedSkills } from '../../model/fleet';
import type { Refusal } from '../../model/plan';
import { ownersOf, visitIdsOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import type { PlanningContext } from '../tasks/planning-context';
import { refuse } from '../tasks/refusals';
import type { Cause } from '../tasks/refusals';
import type { Task } from '../tasks/task';
import type { LockedWork } from './locked-work';
import { pastTaskOf } from './past-task';
import { groupsOf } from './vehicle-groups';
import type { ProblemParts } from './vehicle-groups';

/** What the solver may rearrange, and what was set aside because no vehicle could do it. */
export interface OpenWork extends ProblemParts {
  refused: Refusal[];
}

/** What locks leave to be planned. With `fitsIn`, every route keeps its own vehicle. */
export function openWork(
  router: DraftRouter,
  before: Draft,
  locked: LockedWork,
  fitsIn: boolean,
): OpenWork {
  const { context } = router;
  const { project, progress } = context;
  const { closed, openings, pins } = locked;
  const free = availableVehicles(project).filter(({ id }) => !closed.has(id));
  if (free.length === 0)
    throw new UserError(
      'Every vehicle is locked, finished or off the road, so there is nothing to plan with.',
    );
  const pinnedTo = new Set(pins.values());
  const hasLocks = (id: string): boolean =>
    (fitsIn && before.has(id)) || progress.started.has(id) || openings.has(id) || pinnedTo.has(id);

  const done = new Set([...visitIdsOf(closed), ...progress.servers.keys()]);
  const refused = [...context.work.refused];
  const possible: Task[] = [];
  for (const task of context.work.tasks.filter(({ ids }) => !done.has(ids[0]))) {
    const cause = context.screening.whyImpossible(task) ?? whyNotPinned(context, task, locked);
    if (cause) refused.push(...refuse(task, cause));
    else possible.push(task);
  }

  const plannedIds = new Set(possible.map(({ ids }) => ids[0]));

  // Work is joined into one task only where it is free to go to the same place.
  const lockedFirst = visitIdsOf(openings);
  const ownerOf = ownersOf(before);
  const apart = (id: string): unknown =>
    lockedFirst.has(id) ? id : (pins.get(id) ?? (fitsIn && ownerOf.get(id)));
  return {
    tasks: [
      ...context.joined(possible, apart),
      ...free.flatMap((vehicle) => pastTaskOf(router, vehicle, plannedIds) ?? []),
    ],
    ...groupsOf(context, free, hasLocks),
    refused,
  };
}

function whyNotPinned(
  context: PlanningContext,
  { ids, skills, modes }: Task,
  { pins }: LockedWork,
): Cause | null {
  const vehicleId = pins.get(ids[0]);
  if (vehicleId === undefined) return null;
  const { name, type, typeIndex } = context.vehicle(vehicleId);
  const lacked = lackedSkills(type, skills);
  if (lacked.length > 0)
    return {
      reason: 'skill',
      message: `It is kept on ${name}, which has no ${lacked.join(' or ')}.`,
    };
  if (modes[context.roads.profileOfType[typeIndex]].length > 0) return null;
  return { reason: 'unreachable', message: `It is kept on ${name}, which cannot get to it.` };
}
