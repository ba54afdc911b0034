import { UserError } from '../../base/user-error';
import { hasBrokenDown, reloadDepotsOf, startOf } from '../../model/fleet';
import { isWork, withRoute, withRoutes } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import { LegCache } from './leg-cache';
import { Placer } from './placer';
import { rerouted } from './reroute';

/** Where on a vehicle visits go. With neither field, each goes where it does best. */
export interface Target {
  vehicleId: string;
  /** The id of the visit that they go in front of, or null for the end. */
  before?: string | null;
  /** Just before or just after this visit, whichever is better. */
  beside?: string;
}

/** Something that the dispatcher does to the routes by hand. */
export type Change =
  /** With no target, the visits come off their routes. */
  | { kind: 'move'; ids: string[]; to: Target | null }
  | { kind: 'reverse'; vehicleId: string }
  | { kind: 'merge' | 'swap'; vehicleId: string; otherId: string }
  | { kind: 'reload'; vehicleId: string; before: string }
  /** Routes that were worked out already. None at all only brings the figures up to date. */
  | { kind: 'routes'; routes: [vehicleId: string, visits: DraftVisit[]][] };

export function changed(router: DraftRouter, draft: Draft, change: Change): Draft {
  const visitsOf = (vehicleId: string): DraftVisit[] => draft.get(vehicleId) ?? [];
  switch (change.kind) {
    case 'move':
      return moved(router, draft, router.context.workOf(change.ids), change.to);
    case 'reverse':
      return reversed(router, draft, change.vehicleId);
    case 'swap':
      return swapped(router, draft, change.vehicleId, change.otherId);
    case 'merge': {
      const ids = visitsOf(change.vehicleId)
        .slice(router.fixedCount(change.vehicleId))
        .map(({ id }) => id);
      return moved(router, draft, ids, { vehicleId: change.otherId });
    }
    case 'reload':
      return withReload(router, draft, change.vehicleId, change.before);
    case 'routes':
      return withRoutes(draft, change.routes);
  }
}

/** What has happened stays as it is. */
function reversed(router: DraftRouter, draft: Draft, vehicleId: string): Draft {
  const [visits, count] = [draft.get(vehicleId) ?? [], router.fixedCount(vehicleId)];
  return withRoute(
    draft,
    vehicleId,
    [...visits.slice(0, count), ...visits.slice(count).reverse()],
    count,
  );
}

function withoutVisits(router: DraftRouter, draft: Draft, ids: string[]): Draft {
  const gone = new Set(ids);
  let result = draft;
  for (const [vehicleId, visits] of draft) {
    const kept = visits.filter(({ id }) => !gone.has(id));
    if (kept.length < visits.length)
      result = withRoute(result, vehicleId, kept, router.fixedCount(vehicleId));
  }
  return result;
}

function swapped({ context }: DraftRouter, draft: Draft, first: string, second: string): Draft {
  const [a, b] = [first, second].map((id) => draft.get(id) ?? []);
  // Vehicles of one type drive a route alike, so its sides and renewals stand.
  if (context.vehicle(first).type === context.vehicle(second).type)
    return withRoutes(draft, [
      [first, b],
      [second, a],
    ]);
  return withRoute(withRoute(draft, first, b), second, a);
}

function moved(router: DraftRouter, draft: Draft, ids: string[], to: Target | null): Draft {
  if (router.context.job.streets) return movedStreets(router, draft, ids, to?.vehicleId);
  const rest = withoutVisits(router, draft, ids);
  if (to === null) return rest;
  const { vehicleId, before, beside } = to;
  if (hasBrokenDown(router.context.project, vehicleId))
    throw new UserError(`${router.context.vehicle(vehicleId).name} has broken down.`);
  // Visits keep the order that they had on their routes.
  const wanted = new Set(ids);
  const routed = [...draft.values()].flat().filter(({ id }) => wanted.delete(id));
  const moving = [...routed, ...[...wanted].map((id) => ({ id, side: null }))];
  const anchor = before === undefined ? beside : before;
  if (anchor === undefined) return eachAtBest(router, rest, moving, vehicleId);

  const own = draft.get(vehicleId) ?? [];
  const stays = ({ id }: DraftVisit): boolean => !ids.includes(id);
  const at = own.findIndex(({ id }) => id === anchor);
  const inserted = (index: number): Draft =>
    withRoute(
      rest,
      vehicleId,
      [...own.slice(0, index).filter(stays), ...moving, ...own.slice(index).filter(stays)],
      router.fixedCount(vehicleId),
    );
  if (at < 0 || before !== undefined) return inserted(at < 0 ? own.length : at);
  const [ahead, behind] = [at, at + 1].map((index) => {
    const option = inserted(Math.max(index, router.fixedCount(vehicleId)));
    const { route, breaches } = router.audited(vehicleId, option.get(vehicleId) ?? []);
    return { option, breachCount: breaches.length, cost: route.cost ?? 0 };
  });
  const aheadIsWorseBy = ahead.breachCount - behind.breachCount || ahead.cost - behind.cost;
  return aheadIsWorseBy > 0 ? behind.option : ahead.option;
}

/** Streets have no place of their own in a route, so each route that gains or loses some is routed afresh. */
function movedStreets(
  router: DraftRouter,
  draft: Draft,
  ids: string[],
  toId: string | undefined,
): Draft {
  const present = new Set(draft.get(toId ?? '')?.map(({ id }) => id));
  const moving = new Set(ids.filter((id) => router.context.taskOf.has(id) && !present.has(id)));
  const result = new Map(draft);
  for (const vehicleId of new Set([...draft.keys(), ...(toId === undefined ? [] : [toId])])) {
    const visits = draft.get(vehicleId) ?? [];
    const kept = visits.filter(({ id }) => !moving.has(id));
    const added = vehicleId === toId ? [...moving].map((id) => ({ id, side: null })) : [];
    if (kept.length === visits.length && added.length === 0) continue;
    const routed = rerouted(router, router.context.vehicle(vehicleId), kept, added);
    if (routed.length > 0) result.set(vehicleId, routed);
    else result.delete(vehicleId);
  }
  return result;
}

function eachAtBest(
  router: DraftRouter,
  draft: Draft,
  visits: DraftVisit[],
  vehicleId: string,
): Draft {
  const vehicle = router.context.vehicle(vehicleId);
  const result = new Map(draft);
  const legCache = new LegCache(
    router,
    visits.map(({ id }) => id),
    draft,
    [vehicle],
  );
  for (const visit of visits.filter(isWork)) {
    const best = new Placer(router, visit.id, legCache).places(result, {}, [vehicle]).at(0);
    // Where there is no place at all, the router will say why.
    result.set(vehicleId, best?.visits() ?? [...(result.get(vehicleId) ?? []), visit]);
  }
  return result;
}

function withReload(router: DraftRouter, draft: Draft, vehicleId: string, before: string): Draft {
  const { job, project } = router.context;
  const { type, name } = router.context.vehicle(vehicleId);
  const depots = reloadDepotsOf(job, project, type);
  const depot = depots.find((own) => own === startOf(type, project)) ?? depots.at(0);
  if (!depot) throw new UserError(`${name} does not reload.`);
  const visits = draft.get(vehicleId) ?? [];
  const at = Math.max(
    visits.findIndex(({ id }) => id === before),
    0,
  );
  return withRoute(
    draft,
    vehicleId,
    visits.toSpliced(at, 0, { id: `reload/${before}`, side: null, depotId: depot.id }),
    router.fixedCount(vehicleId),
  );
}
