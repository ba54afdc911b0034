import { groupBy, leastBy, sumBy } from '../../base/collections';
import type { Locks } from '../../model/day-schema';
import { lockedCountOf } from '../../model/locks';
import type { Plan, StreetPiece, Visit } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import { passIndexOf, streetIdOf } from '../../model/streets';
import { inDrivenOrder } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import type { PlanningContext } from '../tasks/planning-context';
import { withoutIdleRenewals } from './draft';
import type { Draft, DraftVisit } from './draft';

// A turning place or a drawn road cuts a street into more passes, and taking it away joins them again.
// Passes are numbered afresh each time, so it is by their place along the street that they are known.

/** Pieces that only meet may share this much, since their ends are rounded. */
const TOUCHING_M = 0.5;

/** A plan's draft with its streets as they are now cut, and the locks that hold the same work in it. */
export function withCutStreets(
  context: PlanningContext,
  plan: Plan,
  draft: Draft,
): { draft: Draft; locks: Locks } {
  const { project } = context;
  const locked = [...draft].flatMap(([vehicleId, visits]) =>
    visits.slice(0, lockedCountOf(project, vehicleId)).map(({ id }) => id),
  );
  const heirsOf = heirsByVisit(context, plan, new Set(locked));
  if (heirsOf.size === 0) return { draft, locks: project.locks };
  const replaced = (visit: DraftVisit): DraftVisit[] => {
    const heirs = heirsOf.get(visit.id);
    if (!heirs) return [visit];
    return inDrivenOrder(heirs, visit.side).map(({ id }) => ({ id, side: visit.side }));
  };
  const routeOf = (visits: DraftVisit[]): DraftVisit[] => {
    const hasLost = visits.some(({ id }) => heirsOf.get(id)?.length === 0);
    return hasLost ? withoutIdleRenewals(visits.flatMap(replaced), 0) : visits.flatMap(replaced);
  };
  const routes = project.locks.routes.flatMap((lock) => {
    const visits = draft.get(lock.vehicleId);
    if (!visits || lock.visitCount === null) return lock;
    const visitCount = sumBy(visits.slice(0, lock.visitCount), (own) => replaced(own).length);
    return visitCount > 0 ? { ...lock, visitCount } : [];
  });
  return {
    draft: new Map(
      [...draft]
        .map(([vehicleId, visits]) => [vehicleId, routeOf(visits)] as const)
        .filter(([, visits]) => visits.length > 0),
    ),
    locks: { ...project.locks, routes },
  };
}

/**
 * For each visit to a street that is now cut otherwise: the passes that do its work. A pass that
 * joins several goes to one that is locked, or else to the longest.
 */
function heirsByVisit(
  { passes }: PlanningContext,
  plan: Plan,
  locked: Set<string>,
): Map<string, Pass[]> {
  const heirsOf = new Map<string, Pass[]>();
  const visitsTo = groupBy(plan.routes.flatMap(workOf), ({ ref }) => ref);
  const leftOut = groupBy(plan.unserved, ({ id }) => streetIdOf(id));
  for (const [streetId, own] of groupBy(passes.values(), ({ street }) => street.id)) {
    const visits = visitsTo.get(streetId) ?? [];
    const hadCount = visits.length + (leftOut.get(streetId)?.length ?? 0);
    // A plan of an earlier version does not say how its streets were cut.
    const isAsItWas = visits.some(({ piece }) => piece)
      ? visits.every((visit) => isSamePiece(visit.piece, passes.get(visit.id)?.piece))
      : !own[0].piece || own.length === hadCount;
    if (isAsItWas) continue;
    for (const { id } of visits) heirsOf.set(id, []);
    for (const pass of own) {
      const sharing = visits.filter((visit) => sharedM(visit, pass) > TOUCHING_M);
      const held = sharing.filter(({ id }) => locked.has(id));
      if (sharing.length === 0) continue;
      const { id } = leastBy(held.length > 0 ? held : sharing, (visit) => -sharedM(visit, pass));
      heirsOf.get(id)?.push(pass);
    }
  }
  return heirsOf;
}

function isSamePiece(a?: StreetPiece, b?: StreetPiece): boolean {
  return a?.fromM === b?.fromM && a?.toM === b?.toM && a?.run === b?.run;
}

function sharedM(visit: Visit, pass: Pass): number {
  const [a, b] = [visit, pass].map(
    ({ id, piece }) => piece ?? { fromM: 0, toM: Infinity, run: passIndexOf(id) },
  );
  return a.run === b.run ? Math.min(a.toM, b.toM) - Math.max(a.fromM, b.fromM) : 0;
}
