import { UserError } from '../../base/user-error';
import { availableVehicles, lackedSkills } from '../../model/fleet';
import type { Refusal } from '../../model/plan';
import { ownersOf, stopIdsOf } from './draft';
import type { Draft } from './draft';
import type { LockedWork } from './locked-work';
import type { PlanningContext } from './planning-context';
import { refuse } from './refusals';
import type { Cause } from './refusals';
import type { Task } from './task';
import { groupsOf } from './vehicle-groups';
import type { Lineup } from './vehicle-groups';

/** What the solver may rearrange, and what was set aside because no vehicle could do it. */
export interface OpenWork extends Lineup {
  refused: Refusal[];
}

/** What locks leave to be planned. With `fitsIn`, every round keeps its own vehicle. */
export function openWork(
  site: PlanningContext,
  before: Draft,
  held: LockedWork,
  fitsIn: boolean,
): OpenWork {
  const { project } = site;
  const { closed, openings, pins } = held;
  const free = availableVehicles(project).filter(({ id }) => !closed.has(id));
  if (free.length === 0)
    throw new UserError(
      'Every vehicle is locked or off the road, so there is nothing to plan with.',
    );
  const pinnedTo = new Set(pins.values());
  const hasLocks = (id: string): boolean => fitsIn || openings.has(id) || pinnedTo.has(id);

  const done = stopIdsOf(closed);
  const refused = [...site.work.refused];
  const possible: Task[] = [];
  for (const task of site.work.tasks.filter(({ ids }) => !done.has(ids[0]))) {
    const cause = site.screening.whyImpossible(task) ?? whyNotPinned(site, task, held);
    if (cause) refused.push(...refuse(task, cause));
    else possible.push(task);
  }

  // Work is joined into one task only where it is free to go to the same place.
  const lockedFirst = stopIdsOf(openings);
  const ownerOf = ownersOf(before);
  const apart = (id: string): unknown =>
    lockedFirst.has(id) ? id : (pins.get(id) ?? (fitsIn && ownerOf.get(id)));
  return { tasks: site.joined(possible, apart), ...groupsOf(project, free, hasLocks), refused };
}

function whyNotPinned(
  site: PlanningContext,
  { ids, skills, modes }: Task,
  { pins }: LockedWork,
): Cause | null {
  const vehicleId = pins.get(ids[0]);
  if (vehicleId === undefined) return null;
  const { name, type, typeIndex } = site.vehicle(vehicleId);
  const lacked = lackedSkills(type, skills);
  if (lacked.length > 0)
    return {
      reason: 'skill',
      message: `It is kept on ${name}, which has no ${lacked.join(' or ')}.`,
    };
  if (modes[site.roads.profileOfType[typeIndex]].length > 0) return null;
  return { reason: 'unreachable', message: `It is kept on ${name}, which cannot get to it.` };
}
