import { UserError } from '../../base/user-error';
import { reloadDepotsOf, startOf } from '../../model/fleet';
import { isOrder, withoutStops, withRoute } from '../problem/draft';
import type { Draft, DraftStop } from '../problem/draft';
import type { DraftRouter } from '../problem/draft-router';
import { LegCache } from './leg-cache';
import { Placer } from './placer';
import { rerouted } from './reroute';

/** Where on a vehicle stops go. With neither field, each goes where it does best. */
export interface Target {
  vehicleId: string;
  /** The id of the stop that they go in front of, or null for the end. */
  before?: string | null;
  /** Just before or just after this stop, whichever is better. */
  beside?: string;
}

/** Something that the dispatcher does to the routes by hand. */
export type Change =
  /** With no target, the stops come off their routes. */
  | { kind: 'move'; ids: string[]; to: Target | null }
  | { kind: 'reverse'; vehicleId: string }
  | { kind: 'merge' | 'swap'; vehicleId: string; otherId: string }
  | { kind: 'reload'; vehicleId: string; before: string }
  /** Routes that were worked out already. None at all only brings the figures up to date. */
  | { kind: 'routes'; routes: [vehicleId: string, stops: DraftStop[]][] };

export function changed(router: DraftRouter, draft: Draft, change: Change): Draft {
  const stopsOf = (vehicleId: string): DraftStop[] => draft.get(vehicleId) ?? [];
  switch (change.kind) {
    case 'move':
      return moved(router, draft, router.site.workOf(change.ids), change.to);
    case 'reverse':
      return withRoute(draft, change.vehicleId, stopsOf(change.vehicleId).toReversed());
    case 'swap': {
      const { vehicleId, otherId } = change;
      return withRoute(withRoute(draft, vehicleId, stopsOf(otherId)), otherId, stopsOf(vehicleId));
    }
    case 'merge': {
      const ids = stopsOf(change.vehicleId).map(({ id }) => id);
      return moved(router, draft, ids, { vehicleId: change.otherId });
    }
    case 'reload':
      return withReload(router, draft, change.vehicleId, change.before);
    case 'routes':
      return new Map(
        [...new Map([...draft, ...change.routes])].filter(([, stops]) => stops.length > 0),
      );
  }
}

function moved(router: DraftRouter, draft: Draft, ids: string[], to: Target | null): Draft {
  if (router.site.project.job !== 'deliveries')
    return movedStreets(router, draft, ids, to?.vehicleId);
  const rest = withoutStops(draft, ids);
  if (to === null) return rest;
  const { vehicleId, before, beside } = to;
  // Stops keep the order that they had on their routes.
  const wanted = new Set(ids);
  const routed = [...draft.values()].flat().filter(({ id }) => wanted.delete(id));
  const moving = [...routed, ...[...wanted].map((id) => ({ id, side: null }))];
  const anchor = before === undefined ? beside : before;
  if (anchor === undefined) return eachAtBest(router, rest, moving, vehicleId);

  const own = draft.get(vehicleId) ?? [];
  const stays = ({ id }: DraftStop): boolean => !ids.includes(id);
  const at = own.findIndex(({ id }) => id === anchor);
  const inserted = (index: number): Draft =>
    withRoute(rest, vehicleId, [
      ...own.slice(0, index).filter(stays),
      ...moving,
      ...own.slice(index).filter(stays),
    ]);
  if (at < 0 || before !== undefined) return inserted(at < 0 ? own.length : at);
  const [ahead, behind] = [at, at + 1].map((index) => {
    const option = inserted(index);
    const { route, breaches } = router.audited(vehicleId, option.get(vehicleId) ?? []);
    return { option, breachCount: breaches.length, cost: route.cost ?? 0 };
  });
  const aheadIsWorseBy = ahead.breachCount - behind.breachCount || ahead.cost - behind.cost;
  return aheadIsWorseBy > 0 ? behind.option : ahead.option;
}

/** Streets have no place of their own in a round, so each round that gains or loses some is routed afresh. */
function movedStreets(
  router: DraftRouter,
  draft: Draft,
  ids: string[],
  toId: string | undefined,
): Draft {
  const present = new Set(draft.get(toId ?? '')?.map(({ id }) => id));
  const moving = new Set(ids.filter((id) => router.taskOf.has(id) && !present.has(id)));
  const result = new Map(draft);
  for (const vehicleId of new Set([...draft.keys(), ...(toId === undefined ? [] : [toId])])) {
    const stops = draft.get(vehicleId) ?? [];
    const kept = stops.filter(({ id }) => !moving.has(id));
    const added = vehicleId === toId ? [...moving].map((id) => ({ id, side: null })) : [];
    if (kept.length === stops.length && added.length === 0) continue;
    const routed = rerouted(router, router.site.vehicle(vehicleId), kept, added);
    if (routed.length > 0) result.set(vehicleId, routed);
    else result.delete(vehicleId);
  }
  return result;
}

function eachAtBest(
  router: DraftRouter,
  draft: Draft,
  stops: DraftStop[],
  vehicleId: string,
): Draft {
  const vehicle = router.site.vehicle(vehicleId);
  const result = new Map(draft);
  const book = new LegCache(
    router,
    stops.map(({ id }) => id),
    draft,
    [vehicle],
  );
  for (const stop of stops.filter(isOrder)) {
    const best = new Placer(router, stop.id, book).places(result, {}, [vehicle], () => 0).at(0);
    // Where there is no place at all, the router will say why.
    result.set(vehicleId, best?.stops ?? [...(result.get(vehicleId) ?? []), stop]);
  }
  return result;
}

function withReload(router: DraftRouter, draft: Draft, vehicleId: string, before: string): Draft {
  const { project } = router.site;
  const { type, name } = router.site.vehicle(vehicleId);
  const depots = reloadDepotsOf(type, project);
  const depot = depots.find((own) => own === startOf(type, project)) ?? depots.at(0);
  if (!depot) throw new UserError(`${name} does not reload.`);
  const stops = draft.get(vehicleId) ?? [];
  const at = Math.max(
    stops.findIndex(({ id }) => id === before),
    0,
  );
  return withRoute(
    draft,
    vehicleId,
    stops.toSpliced(at, 0, { id: `reload/${before}`, side: null, depotId: depot.id }),
  );
}
