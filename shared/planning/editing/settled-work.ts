import { distinct, groupBy } from '../../base/collections';
import { counted, formatClock } from '../../base/units';
import { UserError } from '../../base/user-error';
import { hasBrokenDown } from '../../model/fleet';
import { lockedCountOf } from '../../model/locks';
import { areSameVisits, isWork } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { KeptRoutes } from '../routes/kept-routes';
import type { PlanningContext } from '../tasks/planning-context';
import type { Change } from './changes';

// What a change by hand must leave alone: what has happened, and what is locked.

/** A move of several leaves those behind that are locked or done, and says so. */
export function withoutSettledWork(
  context: PlanningContext,
  { draft, locks }: KeptRoutes,
  change: Change,
): { change: Change; notes: string[] } {
  if (change.kind !== 'move') return { change, notes: [] };
  const { progress, passes, job } = context;
  const settledOn = new Map(
    [...draft].flatMap(([vehicleId, visits]) =>
      visits
        .filter(
          ({ id }, at) => at < lockedCountOf({ locks }, vehicleId) || progress.servers.has(id),
        )
        .map(({ id }) => [id, vehicleId] as const),
    ),
  );
  const ids = context.workOf(change.ids);
  const staying = ids.filter((id) => settledOn.has(id));
  if (staying.length === 0 || staying.length === ids.length) return { change, notes: [] };
  // A street is moved with all its passes, or not at all.
  const idOf = (id: string): string => passes.get(id)?.street.id ?? id;
  const stays = new Set(staying.map(idOf));
  const moving = ids.filter((id) => !stays.has(idOf(id)));
  if (moving.length === 0) return { change, notes: [] };
  const notes = [...groupBy(staying, (id) => settledOn.get(id) ?? '')].map(([vehicleId, own]) => {
    const noun = own.some((id) => passes.has(id)) ? 'street' : job.words.order;
    const why = own.every((id) => progress.servers.has(id)) ? 'already under way' : 'locked';
    const count = distinct(own.map(idOf)).length;
    return `${counted(count, `${noun} stays`, `${noun}s stay`)} on ${context.vehicle(vehicleId).name}: ${why}.`;
  });
  return { change: { ...change, ids: moving }, notes };
}

/** Refuses a change that would alter what has happened, or take anything from what is locked. */
export function checkSettledWork(
  context: PlanningContext,
  { draft: before, locks }: KeptRoutes,
  after: Draft,
  change: Change,
): void {
  const { project, progress } = context;
  for (const vehicleId of distinct([...before.keys(), ...after.keys()])) {
    const [was, is] = [before, after].map((draft) => draft.get(vehicleId) ?? []);
    if (areSameVisits(was, is)) continue;
    const { name } = context.vehicle(vehicleId);
    const fixed = was.slice(0, progress.started.get(vehicleId)?.visits.length ?? 0);
    if (hasBrokenDown(project, vehicleId)) throw new UserError(`${name} has broken down.`);
    if (fixed.some((visit, at) => (visit.depotId ?? visit.id) !== (is[at]?.depotId ?? is[at]?.id)))
      throw new UserError(
        `By ${formatClock(progress.nowS)}, ${name} has already made or set out for that part of its route.`,
      );
    // A lock goes with its route to the other vehicle.
    const count = change.kind === 'swap' ? 0 : lockedCountOf({ locks }, vehicleId);
    if (count === Infinity) throw new UserError(`${name} is locked. Unlock it first.`);
    const locked = was
      .slice(0, count)
      .filter(isWork)
      .map(({ id }) => id);
    const lockedIds = new Set(locked);
    if (
      is
        .filter(({ id }) => lockedIds.has(id))
        .map(({ id }) => id)
        .join() !== locked.join()
    )
      throw new UserError(
        `That part of ${name}’s ${context.job.words.route} is locked. Unlock it first.`,
      );
  }
}
